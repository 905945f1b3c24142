// A place to drop or choose one file, with the answers that say how to read it.
// A "filearriving" event, whose detail is the slot's subject, comes before it takes a file from the user.
import { Answers } from "./answers.js";
import { maxFileBytes } from "./catalogue.js";
import { button, count, el, fill } from "./dom.js";
import { readFile } from "./files.js";
import { message } from "./messages.js";

const MEGABYTE = 1_000_000;

export class FileSlot {
  #file = null;
  #moreFiles = [];
  #options;
  #text = el("div.drop-text");
  #problem = el("div");
  #input;
  #choose;
  #remove;
  #zone;
  #add;

  /**
   * @param {object} options subject, which names its settings; label, for a screen reader; prompt and hint, shown while it
   *   is empty; onChange(); and onNewFile(), which comes first when the file is replaced or removed. With several,
   *   it takes a file for each plate.
   */
  constructor(root, options) {
    this.#options = options;
    this.answers = new Answers(options.subject, "How this file is read", options.onChange);
    const id = `${root.id}-file`;
    this.#input = el("input.unseen", {
      id,
      type: "file",
      "aria-label": options.label,
      multiple: Boolean(options.several),
      onchange: () => this.#takeChosen(this.#input, []),
    });
    const another = el("input", {
      type: "file",
      hidden: true,
      multiple: true,
      onchange: () => this.#takeChosen(another, [this.#file, ...this.#moreFiles]),
    });
    this.#add =
      options.several &&
      el(
        "div",
        another,
        button(".link", "Add another plate's file", () => another.click()),
      );
    this.#choose = el("label.button", { for: id });
    this.#remove = button(".link", "Remove", () => this.#empty(), {
      "aria-label": `Remove the ${options.label.toLowerCase()}`,
    });
    this.#zone = el("div.drop", this.#text, this.#input, this.#choose, this.#remove);
    this.#acceptDrops();
    root.classList.add("slot");
    fill(root, this.#zone, this.#add, this.#problem, this.answers.element);
    this.#show();
  }

  get file() {
    return this.#file;
  }

  /** The file and its answers, as the server takes them; null if there is no file. */
  get upload() {
    return this.#file && { file: this.#file, moreFiles: this.#moreFiles, answers: this.answers.values };
  }

  set upload(upload) {
    this.#file = upload?.file ?? null;
    this.#moreFiles = upload?.moreFiles ?? [];
    this.answers.values = upload?.answers ?? {};
    this.#show();
  }

  use(file, moreFiles = []) {
    this.#file = file;
    this.#moreFiles = moreFiles;
    this.answers.forgetFile();
    this.#show();
    this.#options.onNewFile?.();
    this.#options.onChange();
  }

  #empty() {
    this.#input.focus();
    this.use(null);
  }

  #acceptDrops() {
    const zone = this.#zone;
    zone.addEventListener("dragover", () => zone.classList.add("over"));
    zone.addEventListener("dragleave", () => zone.classList.remove("over"));
    zone.addEventListener("drop", (event) => {
      zone.classList.remove("over");
      this.#take([...event.dataTransfer.files], []);
    });
  }

  async #takeChosen(input, kept) {
    await this.#take([...input.files], kept);

    // Choosing the same file again, perhaps after mending it, must count as a change.
    input.value = "";
  }

  /** Several files go in the order of their names, after those that are kept. */
  async #take(chosen, kept) {
    if (chosen.length === 0) return;
    if (chosen.length > 1 && !this.#options.several) return this.#decline("Drop one file here at a time.");

    const files = [...kept];
    for (const blob of chosen.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
      if (blob.size > maxFileBytes)
        return this.#decline(`${blob.name} is past the page's limit of ${count(maxFileBytes / MEGABYTE)} MB.`);
      const file = await readFile(blob).catch(() => null);
      if (!file)
        return this.#decline(`${blob.name} can't be opened. It may be a folder, or in use by another program.`);
      files.push(file);
    }
    this.#zone.dispatchEvent(new CustomEvent("filearriving", { bubbles: true, detail: this.#options.subject }));
    this.use(files[0], files.slice(1));
  }

  #decline(reason) {
    fill(this.#problem, message("problem", null, el("p", reason)));
  }

  #show() {
    const file = this.#file;
    const names = [file, ...this.#moreFiles].map((each) => each?.name);
    const { prompt, hint } = this.#options;
    fill(this.#text, el("p", el("b", file ? names.join(", ") : prompt)), !file && el("p.hint", hint));
    fill(this.#problem);
    this.#choose.textContent = file ? "Replace" : "Choose a file";
    this.#remove.hidden = !file;
    if (this.#add) this.#add.hidden = !file;
    this.answers.element.hidden = !file;
    this.#zone.classList.toggle("filled", Boolean(file));
  }
}
