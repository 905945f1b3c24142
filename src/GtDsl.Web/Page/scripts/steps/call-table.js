// Every sample's call, a page at a time, with a filter and a search.
import { button, count, el, fill, searchBox } from "../parts/dom.js";
import { CALLS, callChip, evidenceChips } from "./signs.js";

const PAGE_ROWS = 12;

/** A table of these samples. With onChoose, each name is a button. */
export function callRows(samples, result, design, onChoose) {
  const headings = [
    "Sample",
    "Well",
    "Call",
    result.hasProbabilities && "Probability",
    "Its pools and their results",
  ].filter(Boolean);
  function row(sample) {
    const { call, percent, ct } = result.samples[sample];
    const name = design.samples.names[sample];
    return el(
      "tr",
      el("th", { scope: "row" }, onChoose ? button(".link", name, () => onChoose(sample)) : name),
      el("td.tight.place", design.samples.place(sample)),
      el("td.tight", callChip(call), ct && ` ${ct}`),
      result.hasProbabilities && el("td.tight", percent),
      el("td", evidenceChips(sample, design, result)),
    );
  }

  const head = el(
    "thead",
    el(
      "tr",
      headings.map((heading) => el("th", { scope: "col" }, heading)),
    ),
  );
  return el("div.scrolls", el("table.calls", head, el("tbody", samples.map(row))));
}

export class CallTable {
  #result;
  #design;
  #onChoose;
  #rows = el("div");
  #position = el("p.hint", { role: "status" });
  #previous = button("", "Previous", () => this.#turn(-1));
  #next = button("", "Next", () => this.#turn(1));
  #calls = Object.keys(CALLS);
  #search = "";
  #page = 0;

  constructor(result, design, onChoose) {
    this.#result = result;
    this.#design = design;
    this.#onChoose = onChoose;
    const foot = el("div.row.apart", this.#position, el("div.row", this.#previous, this.#next));
    const head = el("div.row.apart", el("h2", "Samples"), this.#filter(), this.#searchBox());
    this.element = el("div.card.screen-only", head, this.#rows, foot);
    this.#draw();
  }

  #filter() {
    const option = (label, calls, checked) => {
      const choose = () => {
        this.#calls = calls;
        this.#page = 0;
        this.#draw();
      };
      return el("label", el("input", { type: "radio", name: "call-filter", checked, onchange: choose }), label);
    };
    const options = Object.entries(CALLS).map(([call, { word }]) => option(word, [call], false));
    return el("div.segments", { role: "radiogroup", "aria-label": "Show" }, option("All", this.#calls, true), options);
  }

  #searchBox() {
    const search = (event) => {
      this.#search = event.target.value.trim().toLowerCase();
      this.#page = 0;
      this.#draw();
    };
    return searchBox(search);
  }

  #turn(step) {
    this.#page += step;
    this.#draw();

    // A button that has just been disabled would drop the focus.
    if (step > 0 && this.#next.disabled) this.#previous.focus();
    if (step < 0 && this.#previous.disabled) this.#next.focus();
  }

  #draw() {
    const { names } = this.#design.samples;
    const called = this.#calls.flatMap((call) => this.#result.byCall[call]);
    const found = called.filter((sample) => names[sample].toLowerCase().includes(this.#search));
    const first = this.#page * PAGE_ROWS;
    const shown = found.slice(first, first + PAGE_ROWS);
    const last = first + shown.length;

    fill(this.#rows, shown.length > 0 && callRows(shown, this.#result, this.#design, this.#onChoose));
    this.#position.textContent =
      shown.length > 0 ? `${count(first + 1)} to ${count(last)} of ${count(found.length)}` : "No sample matches.";
    this.#previous.disabled = first === 0;
    this.#next.disabled = last === found.length;
  }
}
