// The batch's name. A name that has left the Pool step never passes unasked to other samples or pools, which would get that batch's results.

const OPTION = "--batch";

/** No two of these look alike, and with no vowel they spell nothing. */
const LETTERS = "BCDFGHJKLMNPRSTVWXZ";

export class BatchName {
  #bench;
  #proposed;
  #used = new Set();

  /** For each name, which samples were last shown in which pools. */
  #poolings = new Map();

  /** @param {import("../parts/answers.js").Answers} bench Holds the name's field. */
  constructor(bench) {
    this.#bench = bench;
    this.propose();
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

  /** Names that differ only by letter case take each other's results. */
  get #key() {
    return this.value?.toLowerCase();
  }

  markUsed() {
    if (this.value) this.#used.add(this.#key);
  }

  /** For a change of the samples or the design. */
  renewIfUsed() {
    if (this.#used.has(this.#key)) this.propose();
    else this.release();
  }

  /** Gives the name to a design, as the server sends it. False if the name has left with other samples or pools. */
  claim({ samples, poolsOf }) {
    const pooling = JSON.stringify([samples.names, poolsOf]);
    const earlier = this.#poolings.get(this.#key) ?? pooling;
    if (this.#used.has(this.#key) && earlier !== pooling) return false;
    this.#poolings.set(this.#key, pooling);
    return true;
  }

  /** Lets the next design claim the name. */
  release() {
    this.#poolings.delete(this.#key);
  }

  /** The date, and three letters that tell a day's batches apart. */
  propose() {
    const today = new Date();
    const date = [today.getFullYear() % 100, today.getMonth() + 1, today.getDate()];
    const letters = [...crypto.getRandomValues(new Uint16Array(3))].map((number) => LETTERS[number % LETTERS.length]);
    this.#proposed = `${date.map((part) => String(part).padStart(2, "0")).join("")}-${letters.join("")}`;
    this.value = this.#proposed;
  }
}
