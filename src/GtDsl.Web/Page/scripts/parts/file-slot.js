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
  #options;
  #text = el("div.drop-text");
  #problem = el("div");
  #input;
  #choose;
  #remove;
  #zone;

  /**
   * @param {object} options subject, which names its settings; label, for a screen reader; prompt and hint, shown while it
   *   is empty; onChange(); and onNewFile(), which comes first when the file is replaced or removed.
   */
  constructor(root, options) {
    this.#options = options;
    this.answers = new Answers(options.subject, "How this file is read", options.onChange);
    const id = `${root.id}-file`;
    this.#input = el("input.unseen", {
      id,
      type: "file",
      "aria-label": options.label,
      onchange: () => this.#takeChosen(),
    });
    this.#choose = el("label.button", { for: id });
    this.#remove = button(".link", "Remove", () => this.#empty(), {
      "aria-label": `Remove the ${options.label.toLowerCase()}`,
    });
    this.#zone = el("div.drop", this.#text, this.#input, this.#choose, this.#remove);
    this.#acceptDrops();
    root.classList.add("slot");
    fill(root, this.#zone, this.#problem, this.answers.element);
    this.#show();
  }

  get file() {
    return this.#file;
  }

  /** The file and its answers, as the server takes them; null if there is no file. */
  get upload() {
    return this.#file && { file: this.#file, answers: this.answers.values };
  }

  set upload(upload) {
    this.#file = upload?.file ?? null;
    this.answers.values = upload?.answers ?? {};
    this.#show();
  }

  use(file) {
    this.#file = file;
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
      this.#take([...event.dataTransfer.files]);
    });
  }

  async #takeChosen() {
    await this.#take([...this.#input.files]);

    // Choosing the same file again, perhaps after mending it, must count as a change.
    this.#input.value = "";
  }

  async #take(files) {
    if (files.length === 0) return;
    if (files.length > 1) return this.#decline("Drop one file here at a time.");
    const [chosen] = files;
    if (chosen.size > maxFileBytes)
      return this.#decline(`${chosen.name} is past the page's limit of ${count(maxFileBytes / MEGABYTE)} MB.`);

    const file = await readFile(chosen).catch(() => null);
    if (!file)
      return this.#decline(`${chosen.name} can't be opened. It may be a folder, or in use by another program.`);
    this.#zone.dispatchEvent(new CustomEvent("filearriving", { bubbles: true, detail: this.#options.subject }));
    this.use(file);
  }

  #decline(reason) {
    fill(this.#problem, message("problem", null, el("p", reason)));
  }

  #show() {
    const file = this.#file;
    const { prompt, hint } = this.#options;
    fill(this.#text, el("p", el("b", file?.name ?? prompt)), !file && el("p.hint", hint));
    fill(this.#problem);
    this.#choose.textContent = file ? "Replace" : "Choose a file";
    this.#remove.hidden = !file;
    this.answers.element.hidden = !file;
    this.#zone.classList.toggle("filled", Boolean(file));
  }
}
