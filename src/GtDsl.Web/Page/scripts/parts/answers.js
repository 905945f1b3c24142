// The settings of one file, or of the bench. An answer to a question lands here, where it can be seen and changed.
import { settingsOf } from "./catalogue.js";
import { button, el, field, fill } from "./dom.js";

export class Answers {
  #settings;
  #onChange;
  #values = {};

  /** A protocol's answers, which hold for every file. */
  #standing = {};
  #controls = new Map();
  #tags = el("ul.tags");
  #summary;

  constructor(subject, title, onChange) {
    this.#settings = settingsOf(subject);
    this.#onChange = onChange;
    this.#summary = el("summary", title);
    const fields = (settings) =>
      el(
        "div.field-row",
        settings.map((setting) => this.#field(setting)),
      );
    const common = this.#settings.filter((setting) => setting.isCommon);
    const rare = this.#settings.filter((setting) => !setting.isCommon);
    this.element = el(
      "div.answers",
      common.length > 0 && fields(common),
      this.#tags,
      rare.length > 0 && el("details", this.#summary, fields(rare)),
    );
  }

  /** By option. The object is replaced, never changed, so a caller may keep it. */
  get values() {
    return this.#values;
  }

  set values(values) {
    this.#values = values;
    for (const [option, control] of this.#controls) control.value = values[option] ?? "";
    const tagged = this.#settings.filter((setting) => !setting.isCommon && setting.option in values);
    fill(
      this.#tags,
      tagged.map((setting) => this.#tag(setting)),
    );
  }

  /** An empty value takes the answer back. */
  set(option, value) {
    const values = { ...this.#values, [option]: value };
    if (value === "") delete values[option];
    else delete values[this.#settings.find((setting) => setting.option === option)?.replaces];
    this.values = values;
    this.#onChange();
  }

  /** What was said of one file is not taken to hold for the next, unless it is about the assay. */
  forgetFile() {
    const lasting = this.#settings.filter((setting) => setting.outlastsFile && setting.option in this.#values);
    const values = { ...this.#standing };
    for (const { option, replaces } of lasting) {
      delete values[replaces];
      values[option] = this.#values[option];
    }
    this.values = values;
  }

  /** Takes one answer back, unless a protocol gives it. */
  forget(option) {
    const { [option]: _, ...others } = this.#values;
    this.values = option in this.#standing ? { ...others, [option]: this.#standing[option] } : others;
  }

  /** Null when the protocol is removed, which leaves the answers as they are. */
  useProtocol(values) {
    this.#standing = values ?? {};
    if (values) this.values = values;
  }

  #field(setting) {
    const control = setting.choices.length > 0 ? menu(setting) : box(setting);
    control.addEventListener("change", () => {
      if (control.reportValidity()) this.set(setting.option, control.value.trim());
    });
    this.#controls.set(setting.option, control);
    return field(setting.label, control);
  }

  #tag(setting) {
    const value = this.#values[setting.option];
    const shown = setting.choices.find((choice) => choice.value === value)?.label ?? value;
    const remove = () => {
      this.#summary.focus();
      this.set(setting.option, "");
    };
    return el(
      "li.tag",
      `${setting.label}: ${shown}`,
      button("", "×", remove, { "aria-label": `Remove ${setting.label}` }),
    );
  }
}

function menu(setting) {
  const options = setting.choices.map((choice) => el("option", { value: choice.value }, choice.label));
  return el("select", el("option", { value: "" }, setting.unset), options);
}

function box(setting) {
  const type = setting.isNumber ? "number" : "text";
  return el("input", { type, step: "any", placeholder: setting.unset, autocomplete: "off", spellcheck: "false" });
}
