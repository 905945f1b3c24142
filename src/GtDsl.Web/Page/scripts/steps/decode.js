// The Decode step: a design and its pools' results go in, and a call for each sample comes out.
import { ctFields } from "../parts/ct-fields.js";
import { Design } from "../parts/design.js";
import { announce, button, byId, el, fill } from "../parts/dom.js";
import { FileSlot } from "../parts/file-slot.js";
import { readForm, writeForm } from "../parts/forms.js";
import { Job } from "../parts/job.js";
import { message } from "../parts/messages.js";
import { headline, report } from "./decode-report.js";
import { RetestList } from "./retest-list.js";
import { RetestRounds } from "./retest-rounds.js";

export class DecodeStep {
  #assay = byId("decode-assay");
  #output = byId("decode-result");
  #retestCard = byId("decode-retests");
  #usePooled = byId("decode-use-pooled");
  #nextRound = byId("decode-next-round");
  #job = new Job(byId("decode-status"), this.#output);
  #slots;
  #typed;
  #earlier;

  /** The design file of the Pool step, if it has one. */
  #pooled = null;
  #lastAccepted = null;

  /** The design file and the results file that were last known to go together. */
  #pair = {};
  #isPending = false;
  #isAssayEntered = false;

  constructor() {
    const onChange = () => this.#run();
    const onNewFile = () => this.#forgetRetests();
    const slot = (id, options) => new FileSlot(byId(id), { onChange, ...options });
    this.#slots = {
      design: slot("decode-design", {
        subject: "design",
        label: "Design file",
        prompt: "Drop in the design",
        hint: "The file from the Pool step, or your own matrix.",
        onNewFile,
      }),
      results: slot("decode-results", {
        subject: "results",
        label: "Results file",
        prompt: "Drop in the instrument's export",
        hint: "Just as it was saved, or your own table of pools and results.",
        onNewFile,
      }),
      retests: slot("decode-retest-file", {
        subject: "retests",
        label: "Retests file",
        prompt: "Drop in the retests' results",
        hint: "An export, or the retest list with its last column filled in.",
      }),
    };
    byId("decode-accuracy").append(ctFields("decode", "Use the Ct values"));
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
      typedRetests: this.#typed.values,
      earlierRounds: this.#earlier.values,
      assay: readForm(this.#assay),
      isAssayEntered: this.#isAssayEntered,
    };
  }

  restore(inputs) {
    for (const [name, slot] of Object.entries(this.#slots)) slot.upload = inputs[name];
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

  offerDesign(file) {
    this.#pooled = file;
    this.#showOffer();
  }

  useDesign(file) {
    if (this.#slots.design.file?.content !== file.content) this.#slots.design.use(file);
  }

  #showOffer() {
    this.#usePooled.hidden = !this.#pooled || this.#pooled.content === this.#slots.design.file?.content;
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
    if (!inputs.design || !inputs.results) return this.#job.clear();
    if (this.#mayBeAnotherRun(inputs)) return this.#askAboutResults(inputs);
    if (allowsForErrors && !this.#assay.checkValidity())
      return this.#job.clear(
        message("note", null, el("p", "Complete the assay's figures above, as percentages, to see the calls.")),
      );

    this.#job.run("decode", inputs, allowsForErrors ? "Weighing the results" : "Decoding", {
      onResult: (result) => this.#show(result, inputs),
      onAnswer: (subject, option, value) => this.#slots[subject].answers.set(option, value),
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

  #show(result, inputs) {
    this.#lastAccepted = inputs;
    this.#pair = { design: inputs.design.file, results: inputs.results.file };
    const design = new Design(result.design);
    const actions = {
      answer: (option, value) => this.#slots.results.answers.set(option, value),
      showRetests: () => this.#retestCard.querySelector("h2").focus(),
    };
    const uploads = [inputs.design, inputs.results, ...[...inputs.earlierRounds, inputs].map((round) => round.retests)];
    const files = uploads.filter(Boolean).map((upload) => upload.file.name);
    fill(this.#output, report(result, design, files, actions));
    this.#typed.show(design, result);
    this.#nextRound.hidden = !inputs.retests && inputs.typedRetests.length === 0;
    this.#retestCard.hidden = false;
    announce(headline(result));
  }
}
