// The fields of the Ct model, which the Plan and Decode forms share. The style sheet shows them while their switch is on.
import { el, field } from "./dom.js";
import { FileSlot } from "./file-slot.js";

const FIGURES = [
  { name: "detectionLimit", label: "Detection limit (Ct)", hint: "The Ct at which 95% of wells still amplify." },
  { name: "meanCt", label: "Positives' mean Ct", hint: "Of your positives, each tested alone." },
  { name: "ctSpread", label: "Positives' spread (cycles)", hint: "The standard deviation of those Cts." },
  {
    name: "ctNoise",
    label: "Scatter between wells (cycles)",
    hint: "The standard deviation of one strong sample's Ct.",
    value: "0.5",
  },
];

const PAST = {
  name: "pastCts",
  label: "Or paste them",
  hint: "One a line. Past Cts replace the mean and the spread.",
};

/** What a control sends when its value changes. */
const EVENTS = ["input", "change"];

const HINT =
  "For qPCR, where a weak sample can drop out of all its pools at once. Leave dilution out of the sensitivity: give " +
  "how often a well works. For the specificity, give how often a well is free of a stray Ct.";

export class CtFields {
  /** The step's name starts the ids. */
  constructor(step, title) {
    const fieldOf = ({ name, label, hint, value }, tag, attributes) =>
      field(label, el(tag, { name, ...(value && { value }), ...attributes }), hint);
    const hintId = `${step}-cts-hint`;
    this.element = el(
      "div.ct-fields",
      el("label.switch", el("input", { type: "checkbox", name: "usesCts", "aria-describedby": hintId }), title),
      el("p.hint", { id: hintId }, HINT),
      el(
        "div.field-row",
        FIGURES.map((figure) => fieldOf(figure, "input", { type: "number", step: "any" })),
      ),
      el("div.field-row.past-cts", this.#fileControl(step), fieldOf(PAST, "textarea", { rows: 2, spellcheck: "false" })),
    );
  }

  /** To its form the file is one control, whose value is the upload. */
  #fileControl(step) {
    const name = "pastCtsFile";
    const root = el("div", { id: `${step}-past-cts` });
    const control = el("div.field", { name }, el("p.label", "Or your past positives' Cts"), root);
    const slot = new FileSlot(root, {
      subject: "pastCts",
      label: "File of past positives",
      prompt: "Drop in a list, a table or an export",
      hint: "At least ten positives, each tested alone.",
      onChange: () => EVENTS.forEach((type) => control.dispatchEvent(new Event(type, { bubbles: true }))),
    });
    for (const type of EVENTS) root.addEventListener(type, (event) => event.stopPropagation());
    Object.defineProperties(control, {
      name: { value: name },
      value: { get: () => slot.upload, set: (upload) => (slot.upload = upload) },
    });
    this.answers = slot.answers;
    return control;
  }
}
