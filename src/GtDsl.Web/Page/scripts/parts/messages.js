// Problems, warnings, notes and questions.
import { button, el, field } from "./dom.js";

/** @param {"problem" | "warning" | "question" | "note"} kind */
export function message(kind, title, ...content) {
  const role = kind === "problem" ? "alert" : null;
  return el(`div.message.${kind}`, { role }, title ? el("h3", { tabindex: -1 }, title) : null, content);
}

export function sentences(list) {
  return el(
    "ul.notes",
    list.map((sentence) => el("li", sentence)),
  );
}

/** The notes to check, and under a heading that can be opened, those on the method. */
export function understood({ notes, method }) {
  const details = method.length > 0 && el("details.screen-only", el("summary", "Technical details"), sentences(method));
  return el("div.card", el("h2", "What was understood"), sentences(notes), details);
}

export function warnings(list) {
  return list.length > 0 && message("warning", "Check this", sentences(list));
}

/**
 * A question, with a button for each choice, or a field where the answer must be typed.
 * @param {string | null} reason Why it is asked.
 * @param {Element[]} otherWays Buttons that settle the matter without an answer.
 */
export function questionBox(question, reason, onAnswer, otherWays = []) {
  const choices = question.choices.map((choice) => button("", choice.label, () => onAnswer(choice.value)));
  const answering = choices.length > 0 ? el("div.row", choices, otherWays) : typedAnswer(question, onAnswer, otherWays);
  const help = question.help ? el("p.hint", question.help) : null;
  return message("question", question.prompt, reason ? el("p", reason) : null, help, answering);
}

function typedAnswer(question, onAnswer, otherWays) {
  const input = el("input", {
    type: question.isNumber ? "number" : "text",
    step: "any",
    required: true,
    spellcheck: "false",
  });
  function submit(event) {
    event.preventDefault();
    onAnswer(input.value);
  }

  const attributes = { onsubmit: submit, autocomplete: "off" };
  return el("form.row", attributes, field(question.label, input), el("button.primary", "Use this"), otherWays);
}
