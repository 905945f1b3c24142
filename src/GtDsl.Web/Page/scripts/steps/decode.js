// The Decode step: a design and its pools' results go in, and a call for each sample comes out.
import { CtFields } from "../parts/ct-fields.js";
import { Design } from "../parts/design.js";
import { announce, button, byId, el, fill } from "../parts/dom.js";
import { FileSlot } from "../parts/file-slot.js";
import { download } from "../parts/files.js";
import { readForm, writeForm } from "../parts/forms.js";
import { Job } from "../parts/job.js";
import { message, sentences } from "../parts/messages.js";
import { headline, report, withRetestList } from "./decode-report.js";
import { RetestList } from "./retest-list.js";
import { RetestRounds } from "./retest-rounds.js";
import { TypedPools } from "./typed-pools.js";

export class DecodeStep {
  #assay = byId("decode-assay");
  #output = byId("decode-result");
  #retestCard = byId("decode-retests");
  #usePooled = byId("decode-use-pooled");
  #nextRound = byId("decode-next-round");
  #job = new Job(byId("decode-status"), this.#output);
  #operator = byId("decode-operator");
  #cts = new CtFields("decode", "Use the Ct values");
  #listeners;
  #slots;
  #pools;
  #typed;
  #earlier;

  /** The design file of the Pool step, if it has one. */
  #pooled = null;

  /** Whether the design here came from the Pool step, and so follows it; and whether that step has changed and has none yet. */
  #followsPool = false;
  #awaitsPool = false;
  #lastAccepted = null;

  /** The design file and the results file that were last known to go together. */
  #pair = {};
  #isPending = false;
  #isAssayEntered = false;

  constructor(listeners) {
    this.#listeners = listeners;
    const onChange = () => this.#run();
    const onNewFile = () => {
      this.#job.clear();
      this.#pools.value = null;
      this.#forgetRetests();
    };
    const slot = (id, options) => new FileSlot(byId(id), { onChange, ...options });
    this.#slots = {
      design: slot("decode-design", {
        subject: "design",
        label: "Design file",
        prompt: "Drop in the design",
        hint: "The file from the Pool step, or your own matrix.",
        onNewFile: () => {
          this.#followsPool = this.#awaitsPool = false;
          onNewFile();
        },
      }),
      results: slot("decode-results", {
        subject: "results",
        label: "Results file",
        prompt: "Drop in the instrument's export",
        hint: "Just as it was saved, or your own table of pools and results.",
        several: true,
        onNewFile,
      }),
      retests: slot("decode-retest-file", {
        subject: "retests",
        label: "Retests file",
        prompt: "Drop in the retests' results",
        hint: "An export, or the retest list with its last column filled in.",
      }),
    };
    byId("decode-accuracy").append(this.#cts.element);
    this.#pools = new TypedPools(byId("decode-typed"), () => this.#useTypedPools());
    this.#operator.addEventListener("change", onChange);
    this.#typed = new RetestList(byId("decode-retest-list"), onChange);
    this.#earlier = new RetestRounds(byId("decode-retest-rounds"), onChange);
    this.#nextRound.addEventListener("click", () => this.#startRound());
    this.#usePooled.addEventListener("click", () => this.useDesign(this.#pooled));
    this.#assay.addEventListener("submit", (event) => event.preventDefault());
    this.#assay.addEventListener("change", () => {
      this.#isAssayEntered = true;
      this.#run();
    });
  }

  enter() {
    this.#listeners.onEnter();
    if (this.#isPending) this.#run();
  }

  holdsWork() {
    return Boolean(this.#slots.design.file || this.#slots.results.file);
  }

  save() {
    const { design, results, retests } = this.#slots;
    return {
      design: design.upload,
      results: results.upload,
      retests: retests.upload,
      positivePools: this.#pools.value,
      operator: this.#operator.value,
      followsPool: this.#followsPool,
      typedRetests: this.#typed.values,
      earlierRounds: this.#earlier.values,
      assay: readForm(this.#assay),
      isAssayEntered: this.#isAssayEntered,
    };
  }

  restore(inputs) {
    for (const [name, slot] of Object.entries(this.#slots)) slot.upload = inputs[name];
    this.#pools.value = inputs.positivePools;
    this.#operator.value = inputs.operator ?? "";
    this.#followsPool = inputs.followsPool ?? true;
    this.#awaitsPool = false;
    this.#typed.reset(inputs.typedRetests);
    this.#earlier.values = inputs.earlierRounds ?? [];
    writeForm(this.#assay, inputs.assay);
    this.#isAssayEntered = inputs.isAssayEntered;
    this.#retestCard.hidden = !inputs.retests && this.#earlier.values.length === 0;
    this.#lastAccepted = null;
    this.#pair = { design: inputs.design?.file, results: inputs.results?.file };
    this.#isPending = true;
    this.#job.clear();
  }

  /** The plan's assay is a fair start, unless one was entered here. */
  suggestAssay(assay) {
    if (this.#isAssayEntered) return;
    writeForm(this.#assay, assay);
    this.#isPending = true;
  }

  /** Null when the protocol is removed. */
  useProtocol(protocol) {
    this.#slots.results.answers.useProtocol(protocol?.results);
    if (protocol) this.#useAssay(protocol.assay ?? { allowsForErrors: false });
  }

  forProtocol() {
    return {
      design: this.#slots.design.upload,
      results: this.#slots.results.answers.values,
      assay: readForm(this.#assay),
      isAssayEntered: this.#isAssayEntered,
    };
  }

  /** The Pool step's design; null from the moment that its inputs change. One with no samples' names is not taken unasked. */
  offerDesign(file, namesSamples) {
    this.#pooled = file;
    const isWanted = this.#slots.design.file ? this.#followsPool : namesSamples;
    if (file && isWanted) this.useDesign(file);
    else if (isWanted && !this.#awaitsPool) {
      this.#awaitsPool = true;
      this.#run();
    }
    this.#showOffer();
  }

  useDesign(file) {
    const { design, results } = this.#slots;
    const isNew = design.file?.content !== file.content;
    const wasAwaited = this.#awaitsPool;

    // A file's name has its batch's, and the last batch's results go with the last batch.
    if (isNew && this.#followsPool && design.file && design.file.name !== file.name) results.use(null);
    if (isNew) design.use(file);
    this.#followsPool = true;
    this.#awaitsPool = false;
    if (wasAwaited && !isNew) this.#run();
  }

  #showOffer() {
    const { file } = this.#slots.design;
    const notice = byId("decode-other-design");
    notice.hidden = !this.#pooled || this.#pooled.content === file?.content;
    notice.classList.toggle("warning", Boolean(file));
    notice.firstChild.textContent = file ? "This is not the design that the Pool step holds. " : "";
  }

  #useAssay(assay) {
    writeForm(this.#assay, assay);
    this.#isAssayEntered = true;
    this.#run();
  }

  /** Typed results take the place of a file. */
  #useTypedPools() {
    const { results } = this.#slots;
    const answers = results.answers.values;
    results.upload = null;
    results.answers.values = answers;
    this.#job.clear();
    this.#forgetRetests();
    this.#run();
  }

  #writeRetestWorklist(inputs, status) {
    const save = ({ file, notes }) => {
      download(file);
      fill(status, message("note", "The retests' worklist", sentences(notes)));
    };
    const request = { ...inputs, bench: this.#listeners.bench() };
    new Job(status).run("retest-worklist", request, "Writing the worklist", { onResult: save });
  }

  /** Retests belong to one run. Those of the last would change the next one's calls, where samples are only numbered. */
  #forgetRetests() {
    this.#slots.retests.upload = null;
    this.#typed.reset();
    this.#earlier.values = [];
    this.#retestCard.hidden = true;
  }

  #startRound() {
    const { retests, typedRetests } = this.save();
    this.#earlier.values = [...this.#earlier.values, { retests, typedRetests }];
    this.#slots.retests.upload = null;
    this.#typed.reset();
    this.#retestCard.querySelector("h2").focus();
    this.#run();
  }

  #run() {
    this.#isPending = false;
    this.#nextRound.hidden = true;
    this.#showOffer();
    const inputs = this.save();
    const { allowsForErrors } = inputs.assay;
    byId("decode-accuracy").hidden = !allowsForErrors;
    byId("decode-prevalence").disabled = inputs.assay.estimatesPrevalence;
    this.#pools.useDesign(this.#awaitsPool ? null : inputs.design);
    if (this.#awaitsPool) {
      this.#retestCard.hidden = true;
      const advice = el("p", "Finish the batch there, or drop in the design file of the batch to decode.");
      return this.#job.clear(message("note", "The Pool step has changed", advice));
    }
    if (!inputs.design || (!inputs.results && inputs.positivePools === null)) return this.#job.clear();
    if (inputs.results && this.#mayBeAnotherRun(inputs)) return this.#askAboutResults(inputs);
    if (allowsForErrors && !this.#assay.checkValidity())
      return this.#job.clear(
        message("note", null, el("p", "Complete the assay's figures above, as percentages, to see the calls.")),
      );

    this.#job.run("decode", inputs, allowsForErrors ? "Weighing the results" : "Decoding", {
      onResult: (result) => this.#show(result, inputs),
      onAnswer: (subject, option, value) => (this.#slots[subject] ?? this.#cts).answers.set(option, value),
      otherWays: () => [this.#lastAccepted && this.#undoButton(this.#lastAccepted)],
    });
  }

  /** The next batch's design often has the same pools, so the last batch's results would fit it without any error. */
  #mayBeAnotherRun({ design, results }) {
    const pair = this.#pair;
    return Boolean(pair.design) && results.file === pair.results && design.file.content !== pair.design.content;
  }

  #askAboutResults({ design, results }) {
    const keep = () => {
      this.#pair = { design: design.file, results: results.file };
      this.#run();
    };
    const choices = [
      button("", "Yes, decode them", keep),
      button("", "No, remove them", () => this.#slots.results.use(null)),
      this.#lastAccepted && this.#undoButton(this.#lastAccepted),
    ];
    const reason = el("p", `${results.file.name} was last decoded with another design file.`);
    this.#job.clear(message("question", "Are these the results of the new design?", reason, el("div.row", choices)));
  }

  #undoButton(accepted) {
    return button("", "Undo my last change", () => {
      this.restore(accepted);
      this.#run();
    });
  }

  #show(decoded, inputs) {
    const result = withRetestList(decoded);
    this.#lastAccepted = inputs;
    this.#pair = { design: inputs.design.file, results: inputs.results?.file };
    const design = new Design(result.design);
    const actions = {
      answer: (option, value) => this.#slots.results.answers.set(option, value),
      showRetests: () => this.#retestCard.querySelector("h2").focus(),
      saveRetestWorklist: (status) => this.#writeRetestWorklist(inputs, status),
      allowForErrors: () => {
        this.#useAssay(result.savedAssay ?? { allowsForErrors: true });
        byId("decode-sensitivity").focus();
      },
    };
    fill(this.#output, report(result, design, actions));
    this.#typed.show(design, result);
    this.#nextRound.hidden = !inputs.retests && inputs.typedRetests.length === 0;
    this.#retestCard.hidden = false;
    announce(headline(result));
  }
}
