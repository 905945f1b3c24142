// The batch's name. A name that has left the Pool step never passes to other samples, who would get that batch's results.

const OPTION = "--batch";

/** No two of these look alike, and with no vowel they spell nothing. */
const LETTERS = "BCDFGHJKLMNPRSTVWXZ";

export class BatchName {
  #bench;
  #proposed;
  #used = new Set();

  /** @param {import("../parts/answers.js").Answers} bench Holds the name's field. */
  constructor(bench) {
    this.#bench = bench;
    this.#propose();
  }

  get value() {
    return this.#bench.values[OPTION];
  }

  set value(name) {
    if (name) this.#bench.values = { ...this.#bench.values, [OPTION]: name };
  }

  get isProposed() {
    return this.value === this.#proposed;
  }

  markUsed() {
    if (this.value) this.#used.add(this.value);
  }

  /** For a change of the samples or the design. */
  renewIfUsed() {
    if (this.#used.has(this.value)) this.#propose();
  }

  /** The date, and three letters that tell a day's batches apart. */
  #propose() {
    const today = new Date();
    const date = [today.getFullYear() % 100, today.getMonth() + 1, today.getDate()];
    const letters = [...crypto.getRandomValues(new Uint16Array(3))].map((number) => LETTERS[number % LETTERS.length]);
    this.#proposed = `${date.map((part) => String(part).padStart(2, "0")).join("")}-${letters.join("")}`;
    this.value = this.#proposed;
  }
}
