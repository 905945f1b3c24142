// Draws a rack one plate at a time, so that a hundred plates cost no more than one. The arrow keys move between wells.
import { button, el, fill } from "./dom.js";

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** With more columns than this, a well has no room for a name. */
const ROOMY_COLUMNS = 12;

export class PlateView {
  #rack;
  #title;
  #look;
  #onChoose;
  #plates;
  #menu;
  #table = el("div");

  /** The buttons of the plate that is shown, by row and column. */
  #grid = [];
  #chosen = null;
  #lit = new Set();

  /**
   * @param {(index: number) => {kind: string, text: string, meaning?: string}} look A well's class, sign and meaning.
   * @param {(index: number) => void} [onChoose]
   */
  constructor(rack, title, look, onChoose) {
    this.#rack = rack;
    this.#title = title;
    this.#look = look;
    this.#onChoose = onChoose;
    this.#plates = [...rack.byPlate.keys()];
    const options = this.#plates.map((plate) => el("option", plate));
    this.#menu = el("select", { "aria-label": `${title}: plate`, onchange: () => this.#draw() }, options);
    const head = el(
      "div.row.apart.plate-head",
      el("h3", title),
      this.#plates.length > 1 ? this.#pager() : el("p.hint", this.#plates[0]),
    );
    this.element = el("div.plate-view", head, this.#table);
    this.#draw();
  }

  /** Marks one well as chosen and others as lit, and turns to a plate that shows some of them. */
  mark({ chosen = null, lit = [] }) {
    this.#chosen = chosen;
    this.#lit = new Set(lit);
    const litOn = new Map();
    for (const index of lit) litOn.set(this.#rack.plates[index], (litOn.get(this.#rack.plates[index]) ?? 0) + 1);
    this.#plates.forEach((plate, at) => {
      this.#menu.options[at].textContent = litOn.has(plate) ? `${plate} (${litOn.get(plate)} marked)` : plate;
    });

    const marked = chosen === null ? lit : [chosen];
    const isInView = marked.length === 0 || marked.some((index) => this.#rack.plates[index] === this.#plate);
    if (isInView) this.#paint();
    else this.turnTo(this.#plates.indexOf(this.#rack.plates[marked[0]]));
  }

  /** Shows a plate, counted from 0. After the last comes the first. */
  turnTo(position) {
    this.#menu.selectedIndex = (position + this.#plates.length) % this.#plates.length;
    this.#draw();
  }

  /** Marks some wells, and stays on the plate that is shown. */
  light(lit) {
    this.#lit = new Set(lit);
    this.#paint();
  }

  get #plate() {
    return this.#plates[this.#menu.selectedIndex];
  }

  get #wells() {
    return this.#grid.flat().filter(Boolean);
  }

  #pager() {
    const turn = (sign, step, name) =>
      button("", sign, () => this.turnTo(this.#menu.selectedIndex + step), {
        "aria-label": `${this.#title}: ${name} plate`,
      });
    return el("div.row", turn("‹", -1, "previous"), this.#menu, turn("›", 1, "next"));
  }

  #draw() {
    const standing = this.#rack.byPlate.get(this.#plate);
    const letters = Array.from({ length: this.#rack.rows }, (_, row) => String.fromCharCode("A".charCodeAt(0) + row));
    const numbers = Array.from({ length: this.#rack.columns }, (_, column) => column + 1);
    this.#grid = letters.map((letter, row) =>
      numbers.map((number, column) => this.#well(standing.get(letter + number), row, column)),
    );

    const cells = (letter, row) =>
      this.#grid[row].map((well, column) => el("td", well ?? this.#emptyWell(letter + numbers[column])));
    const header = el(
      "tr",
      el("td"),
      numbers.map((number) => el("th", { scope: "col" }, number)),
    );
    const rows = letters.map((letter, row) => el("tr", el("th", { scope: "row" }, letter), cells(letter, row)));
    const table = el("table.plate", { role: "grid", "aria-label": `${this.#title} on ${this.#plate}` }, header, rows);
    table.classList.toggle("dense", this.#rack.columns > ROOMY_COLUMNS);
    fill(this.#table, table);
    this.#paint();
  }

  #emptyWell(name) {
    const control = this.#rack.controls.find(({ well }) => well === name);
    if (!control) return el("span.no-well");
    const [text, title] = control.isPositive ? ["PC", "Positive control"] : ["NC", "Negative control"];
    return el("abbr.no-well.control", { title }, text);
  }

  #well(index, row, column) {
    if (index === undefined) return null;
    const { kind, text } = this.#look(index);
    const attributes = { "data-index": index, onkeydown: (event) => this.#move(event, row, column) };
    return button(`.well.${kind}`, text, () => this.#onChoose?.(index), attributes);
  }

  #paint() {
    const wells = this.#wells;
    for (const well of wells) {
      const index = Number(well.dataset.index);
      const isLit = this.#lit.has(index);
      const facts = [
        this.#rack.title(index),
        `well ${this.#rack.wells[index]}`,
        this.#look(index).meaning,
        isLit && "marked",
      ];
      well.title = facts.filter(Boolean).join(", ");
      well.setAttribute("aria-label", well.title);
      well.setAttribute("aria-pressed", index === this.#chosen);
      well.classList.toggle("lit", isLit);
    }
    this.#makeTabStop(wells.find((well) => Number(well.dataset.index) === this.#chosen) ?? wells[0]);
  }

  /** A plate is one stop for the Tab key, not hundreds. */
  #makeTabStop(stop) {
    for (const well of this.#wells) well.tabIndex = well === stop ? 0 : -1;
  }

  #move(event, row, column) {
    if (!Object.hasOwn(MOVES, event.key) || event.altKey) return;
    event.preventDefault();
    const next = this.#nextWell(row, column, MOVES[event.key]);
    this.#makeTabStop(next);
    next.focus();
  }

  /** The nearest well in a direction. Past the end of a row or column comes the next one, so every well can be reached. */
  #nextWell(row, column, [down, across]) {
    const byColumns = this.#grid[0].flatMap((_, at) => this.#grid.map((line) => line[at]));
    const wells = (down === 0 ? this.#grid.flat() : byColumns).filter(Boolean);
    const here = this.#grid[row][column];
    return wells[wells.indexOf(here) + down + across] ?? here;
  }
}
