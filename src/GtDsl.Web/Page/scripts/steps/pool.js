// The Pool step: a design and samples go in, and plates and files for the bench come out.
import { Answers } from "../parts/answers.js";
import { announce, button, byId, count, el, fill } from "../parts/dom.js";
import { FileSlot } from "../parts/file-slot.js";
import { download } from "../parts/files.js";
import { Job } from "../parts/job.js";
import { message } from "../parts/messages.js";
import { BatchName } from "./batch-name.js";
import { layout } from "./pool-layout.js";

/** Milliseconds without typing, after which the names are read. */
const TYPING_PAUSE = 600;

export class PoolStep {
  #names = byId("pool-names");
  #output = byId("pool-result");
  #job = new Job(byId("pool-status"), this.#output);
  #listeners;
  #design;
  #samples;
  #pasted;
  #bench;
  #batch;
  #typing;

  /** The plan that was chosen. A design file takes its place, until the file is removed. */
  #plan = null;
  #lastAccepted = null;
  #isPending = false;

  constructor(listeners) {
    this.#listeners = listeners;
    const onChange = () => this.#run();
    const onNewFile = () => this.#batch.renewIfUsed();
    this.#design = new FileSlot(byId("pool-design"), {
      subject: "design",
      label: "Design file to pool",
      prompt: "Or drop in a design of your own",
      hint: "A design file, a 0/1 matrix, or lists of pools and samples.",
      onChange,
      onNewFile,
    });
    this.#samples = new FileSlot(byId("pool-samples"), {
      subject: "samples",
      label: "Rack scan or sample list",
      prompt: "Drop in a rack scan or sample list",
      hint: "Text or Excel. Tubes keep the wells that it gives.",
      onChange,
      onNewFile,
    });
    this.#pasted = new Answers("samples", "How the names are read", onChange);
    byId("pool-paste").append(this.#pasted.element);
    this.#bench = new Answers("bench", "More settings", onChange);
    this.#batch = new BatchName(this.#bench);
    fill(byId("pool-bench"), this.#bench.element);
    this.#names.addEventListener("input", () => {
      clearTimeout(this.#typing);
      this.#batch.renewIfUsed();
      this.#pasted.forget("--spare-places");
      this.#job.suspend();
      this.#listeners.onDesign(null);
      this.#typing = setTimeout(onChange, TYPING_PAUSE);
    });
    this.#showSources();
  }

  enter() {
    if (this.#isPending) this.#run();
  }

  holdsWork() {
    return Boolean(this.#design.file || this.#samples.file || this.#names.value);
  }

  save() {
    return {
      plan: this.#plan,
      design: this.#design.upload,
      samples: this.#samples.upload,
      names: this.#names.value,
      namesAnswers: this.#pasted.values,
      bench: this.#bench.values,
    };
  }

  restore({ plan, design, samples, names, namesAnswers, bench }) {
    this.#plan = plan;
    this.#design.upload = design;
    this.#samples.upload = samples;
    this.#names.value = names ?? "";
    this.#pasted.values = namesAnswers ?? {};
    this.#bench.values = bench ?? {};
    this.#lastAccepted = null;
    this.#isPending = true;
    this.#job.clear();
    this.#listeners.onDesign(null);
  }

  usePlan(plan) {
    this.#batch.renewIfUsed();
    this.restore({ ...this.save(), plan, design: null });
  }

  /** Null when the protocol is removed. */
  useProtocol(protocol) {
    this.#samples.answers.useProtocol(protocol?.samples);
    this.#pasted.useProtocol(protocol?.samples);
    if (!protocol) return;

    const name = this.#batch.value;
    this.#bench.values = protocol.bench;
    this.#batch.value = name;
    this.#design.use(protocol.design.file);
  }

  /** The batch has left this step, as a file or for Decode. */
  handOut() {
    if (this.#lastAccepted) this.#batch.markUsed();
  }

  /** The inputs, as the server takes them. */
  request() {
    const { plan, ...rest } = this.save();
    return { ...rest, recipe: plan?.recipe, assay: plan?.assay, isBatchProposed: this.#batch.isProposed };
  }

  #showSources() {
    const plan = this.#plan;
    const chosen = plan && el("div.chosen", el("p", el("b", plan.title)), el("p.hint", plan.pooling));
    const invitation = el("p", "No design yet. ", el("a", { href: "#plan" }, "Choose one in the Plan step"), ".");
    fill(byId("pool-plan"), !this.#design.file && (chosen ?? invitation));
    byId("pool-paste").hidden = Boolean(this.#samples.file);
    this.#pasted.element.hidden = !this.#names.value;
  }

  #run() {
    this.#isPending = false;
    this.#showSources();
    this.#listeners.onDesign(null);
    const inputs = this.save();
    if (!inputs.plan && !inputs.design) return this.#job.clear();

    const request = this.request();
    this.#job.run("pool", request, "Laying out the plates", {
      onResult: (result) => this.#show(result, inputs, request),
      onAnswer: (subject, option, value) => this.#answersOf(subject).set(option, value),
      otherWays: (refusal) => this.#otherWays(refusal),
    });
  }

  #answersOf(subject) {
    const samples = this.#samples.file ? this.#samples.answers : this.#pasted;
    return { design: this.#design.answers, samples, bench: this.#bench }[subject];
  }

  #otherWays({ samplesListed }) {
    const accepted = this.#lastAccepted;
    const undo = () => {
      this.restore(accepted);
      this.#run();
    };
    return [
      samplesListed &&
        button("", `Plan for ${count(samplesListed, "sample")}`, () => this.#listeners.onReplan(samplesListed)),
      accepted && button("", "Undo my last change", undo),
    ];
  }

  #askAboutName() {
    const choice = (kind, text, settle) =>
      button(kind, text, () => {
        settle();
        this.#run();
      });
    const reason = el(
      "p",
      `The name ${this.#batch.value} was used with other samples or other pools, whose results would be taken for these. `,
      "Keep it only to correct that batch, so that it shows what was really pipetted.",
    );
    const choices = [
      choice(".primary", "Give it a new name", () => this.#batch.propose()),
      choice("", "Keep the name", () => this.#batch.release()),
    ];
    this.#job.clear(message("question", "Is this a new batch?", reason, el("div.row", choices)));
    byId("pool-status").querySelector("h3").focus();
  }

  #show(result, inputs, request) {
    if (result.batch && result.batch !== this.#batch.value) {
      this.#batch.value = result.batch;
      this.#batch.markUsed();
    }
    if (!this.#batch.claim(result.design)) return this.#askAboutName();

    this.#lastAccepted = inputs;
    const save = (file) => {
      this.handOut();
      download(file);
    };
    const status = el("div");
    const writing = new Job(status);
    const write = (job, label) => writing.run(job, request, label, { onResult: save });
    const actions = {
      saveDesign: () => save(result.designFile),
      saveWorklist: () => write("worklist", "Writing the worklist"),
      saveMap: () => write("plate-map", "Drawing the map"),
      saveNames: () => write("pool-names", "Listing the pools"),
      proceed: () => this.#listeners.onContinue(result.designFile),
    };
    fill(this.#output, layout(result, actions, status));
    announce(result.summary);
    this.#listeners.onDesign(result.designFile, Boolean(inputs.samples || inputs.names));
  }
}
