// A menu for each sample that is to be retested, for labs that enter those results by hand.
import { count, el, field, fill } from "../parts/dom.js";

/** Nobody enters more than this by hand. */
const MOST_LISTED = 200;

export class RetestList {
  #root;
  #onChange;
  #results = new Map();

  /** A sample stays listed once it is settled, so that the menus don't move while they are being filled in. */
  #listed = new Set();
  #fields = el("div.retests");

  constructor(root, onChange) {
    this.#root = root;
    this.#onChange = onChange;
  }

  /** The results that were entered, as the server takes them. */
  get values() {
    return [...this.#results].map(([sample, result]) => ({ sample, result }));
  }

  reset(values = []) {
    this.#results = new Map(values.map(({ sample, result }) => [sample, result]));
    this.#listed.clear();
    fill(this.#fields);
    fill(this.#root);
  }

  show(design, result) {
    const { unresolved } = result.byCall;
    const wanted = [...this.#results.keys(), ...unresolved.slice(0, MOST_LISTED)];
    for (const sample of wanted) {
      if (this.#listed.has(sample)) continue;
      this.#listed.add(sample);
      this.#fields.append(this.#field(design, sample));
    }

    if (this.#listed.size > 0 && !this.#fields.isConnected) this.#root.append(this.#fields);
    this.#root.querySelector(":scope > .hint")?.remove();
    if (unresolved.length > MOST_LISTED)
      this.#root.append(
        el(
          "p.hint",
          `These are the first ${count(MOST_LISTED)}. For the others, fill in the retest list and drop it in.`,
        ),
      );
  }

  #field(design, sample) {
    const options = { "": "Not entered", positive: "Positive", negative: "Negative" };
    const menu = el(
      "select",
      Object.entries(options).map(([value, text]) => el("option", { value }, text)),
    );
    menu.value = this.#results.get(sample) ?? "";
    menu.addEventListener("change", () => {
      if (menu.value) this.#results.set(sample, menu.value);
      else this.#results.delete(sample);
      this.#onChange();
    });
    return field(`${design.samples.names[sample]} (${design.samples.place(sample)})`, menu);
  }
}
