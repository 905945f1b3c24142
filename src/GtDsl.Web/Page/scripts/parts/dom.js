// Builds elements. A string only ever becomes a text node or an attribute's value, so no name can become markup.

/**
 * @param {string} selector A tag and any classes, as in "p.hint".
 * @param {...any} parts Children, lists of them, and objects of attributes. "onclick" and the like add listeners.
 *   Null, undefined and false stand for nothing.
 */
export function el(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const part of present(parts)) {
    if (part.constructor === Object) setAttributes(element, part);
    else element.append(part);
  }
  return element;
}

/** Replaces an element's children. */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

export function button(selector, text, onclick, attributes = {}) {
  return el(`button${selector}`, { type: "button", onclick, ...attributes }, text);
}

export function byId(id) {
  return document.getElementById(id);
}

let lastId = 0;

/** A control under its label, and above any hint. */
export function field(label, control, hint) {
  control.id = `field-${++lastId}`;
  const hintId = `${control.id}-hint`;
  if (hint) control.setAttribute("aria-describedby", hintId);
  return el(
    "div.field",
    el("label", { for: control.id }, label),
    control,
    hint ? el("p.hint", { id: hintId }, hint) : null,
  );
}

export function searchBox(oninput) {
  const label = "Find a sample";
  const attributes = {
    type: "search",
    placeholder: label,
    "aria-label": label,
    autocomplete: "off",
    spellcheck: "false",
  };
  return el("div.search", el("input", attributes, { oninput }));
}

/** Tells a screen reader what has changed. */
export function announce(text) {
  byId("announcer").textContent = text;
}

/** "1,024 samples". */
export function count(number, noun) {
  const digits = number.toLocaleString("en-US");
  if (!noun) return digits;
  return `${digits} ${noun}${number === 1 ? "" : "s"}`;
}

function present(parts) {
  return parts.flat(Infinity).filter((part) => !isNothing(part));
}

function isNothing(value) {
  return value === null || value === undefined || value === false;
}

function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (isNothing(value)) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
}
