// Results entered by hand: a plate whose wells are clicked, and the same positive pools as a list.
import { Design } from "../parts/design.js";
import { button, el, field, fill } from "../parts/dom.js";
import { Job } from "../parts/job.js";
import { PlateView } from "../parts/plate-view.js";

const NONE = "none";

export class TypedPools {
  #root;
  #onChange;
  #list = el("textarea", { rows: 2, spellcheck: "false", autocomplete: "off" });
  #plate = el("div");
  #job;
  #upload = null;
  #design = null;
  #view = null;

  /** The list that was last entered; null while there is none, or while it is being changed. */
  #entered = null;

  constructor(root, onChange) {
    this.#root = root;
    this.#onChange = onChange;
    const status = el("div");
    this.#job = new Job(status);
    this.#list.addEventListener("input", () => this.#edit(this.#list.value));
    root.addEventListener("toggle", () => this.#load());
    fill(
      root.querySelector("div"),
      status,
      this.#plate,
      field(
        "Positive pools",
        this.#list,
        "Click their wells, or type their names or wells. All the others are negative.",
      ),
      el(
        "div.row",
        button(".primary", "Decode these pools", () => this.#enter(this.#list.value)),
        button("", "No pool is positive", () => this.#enter(NONE)),
      ),
    );
  }

  get value() {
    return this.#entered;
  }

  set value(list) {
    this.#entered = list ?? null;
    this.#show(list ?? "");
  }

  /** The design whose pools are drawn. */
  useDesign(upload) {
    this.#root.hidden = !upload;
    if (upload?.file === this.#upload?.file && upload?.answers === this.#upload?.answers) return;
    this.#upload = upload;
    this.#design = this.#view = null;
    this.#job.clear();
    fill(this.#plate);
    this.#load();
  }

  #load() {
    if (!this.#root.open || !this.#upload || this.#design) return;
    const draw = (result) => {
      this.#design = new Design(result);
      const look = (pool) => ({ kind: "plain", text: this.#design.shortNames[pool].slice(-3) });
      this.#view = new PlateView(this.#design.pools, "Positive wells", look, (pool) => this.#toggle(pool));
      fill(this.#plate, this.#view.element);
      this.#show(this.#list.value);
    };
    this.#job.run("pools", this.#upload, "Drawing the plate", { onResult: draw, onAnswer: () => {} });
  }

  get #entries() {
    const entries = this.#list.value.split(/[\n,;]/).map((entry) => entry.trim());
    return entries.filter((entry) => entry && entry !== NONE);
  }

  /** Only to mark the plate: the server reads the list. */
  #poolOf(entry) {
    const { pools, shortNames } = this.#design;
    const among = (names, text) => names.findIndex((name) => name.toLowerCase() === text.toLowerCase());
    const found = [
      among(pools.names, entry),
      among(shortNames, entry),
      among(shortNames, `P${entry}`),
      among(pools.wells, entry),
    ];
    return found.find((pool) => pool >= 0);
  }

  #toggle(pool) {
    const others = this.#entries.filter((entry) => this.#poolOf(entry) !== pool);
    const wasListed = others.length < this.#entries.length;
    this.#edit((wasListed ? others : [...others, this.#design.shortNames[pool]]).join(", "));
  }

  /** A report on half a list would clear samples that the rest convicts. */
  #edit(list) {
    const wasEntered = this.#entered !== null;
    this.#entered = null;
    this.#show(list);
    if (wasEntered) this.#onChange();
  }

  #enter(list) {
    this.value = list;
    this.#onChange();
  }

  #show(list) {
    if (this.#list.value !== list) this.#list.value = list;
    this.#view?.light(this.#entries.map((entry) => this.#poolOf(entry)));
  }
}
