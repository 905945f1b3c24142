// The fields of the Ct model, which the Plan and Decode forms share. The style sheet shows them while their switch is on.
import { el, field } from "./dom.js";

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
  label: "Or paste past positives' Cts",
  hint: "At least ten, one a line. They replace the mean and the spread.",
};

/** The step's name starts its hint's id. */
export function ctFields(step, title) {
  const fieldOf = ({ name, label, hint, value }, tag, attributes) =>
    field(label, el(tag, { name, ...(value && { value }), ...attributes }), hint);
  const hintId = `${step}-cts-hint`;
  const hint =
    "For qPCR. A weak sample can drop out of all its pools at once. The sensitivity is then how often a well works, " +
    "and the specificity how often it has no stray Ct.";
  return el(
    "div.ct-fields",
    el("label.switch", el("input", { type: "checkbox", name: "usesCts", "aria-describedby": hintId }), title),
    el("p.hint", { id: hintId }, hint),
    el(
      "div.field-row",
      FIGURES.map((figure) => fieldOf(figure, "input", { type: "number", step: "any" })),
      fieldOf(PAST, "textarea", { rows: 2, spellcheck: "false" }),
    ),
  );
}
