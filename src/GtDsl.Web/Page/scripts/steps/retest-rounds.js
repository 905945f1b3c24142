// The rounds of retests that are finished. Each still counts, and can be taken back.
import { button, count, el, fill } from "../parts/dom.js";

export class RetestRounds {
  #root;
  #onChange;
  #rounds = [];

  constructor(root, onChange) {
    this.#root = root;
    this.#onChange = onChange;
  }

  /** Each has its file and its typed results, as the server takes them. The array is replaced, never changed. */
  get values() {
    return this.#rounds;
  }

  set values(rounds) {
    this.#rounds = rounds;
    fill(
      this.#root,
      rounds.map((round, at) => this.#tag(round, at + 1)),
    );
  }

  #tag(round, number) {
    const typed = round.typedRetests.length;
    const parts = [round.retests?.file.name, typed > 0 && `${count(typed)} entered by hand`];
    const remove = () => {
      this.values = this.#rounds.filter((other) => other !== round);
      this.#onChange();
    };
    return el(
      "li.tag",
      `Round ${number}: ${parts.filter(Boolean).join(", and ")}`,
      button("", "×", remove, { "aria-label": `Remove round ${number}` }),
    );
  }
}
