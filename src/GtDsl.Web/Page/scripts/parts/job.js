// Runs a step's work on the server, and shows its progress, or why it was refused.
import { announce, button, el, fill } from "./dom.js";
import { message, questionBox } from "./messages.js";
import { ask } from "./server.js";

export class Job {
  #status;
  #output;
  #running = null;

  /**
   * @param {Element} status Shows the progress, and then any refusal.
   * @param {Element} [output] Shows the result. It is hidden whenever it would not be the result of the inputs on the page.
   */
  constructor(status, output) {
    this.#status = status;
    this.#output = output;
  }

  /**
   * Replaces any work that is under way.
   * @param {object} handlers onResult(result); onAnswer(subject, option, value); otherWays(refusal), which gives buttons.
   */
  async run(name, request, label, handlers) {
    this.#running?.abort();
    const running = new AbortController();
    this.#running = running;
    const again = button("", "Try again", () => this.run(name, request, label, handlers));
    const cancel = () => {
      this.clear(message("note", "Cancelled", el("p", "Nothing that you entered is lost."), el("div.row", again)));
      again.focus();
    };

    const hadFocus = this.#status.contains(document.activeElement);
    const bar = el("progress", { "aria-label": label });
    fill(this.#status, el("div.working", el("p", `${label}…`), bar, button("", "Cancel", cancel)));
    this.#markBusy(true);
    announce(label);

    const reply = await ask(name, request, { signal: running.signal, onProgress: (share) => showShare(bar, share) });
    if (running.signal.aborted) return;
    if (reply.refusal) this.#refuse(reply.refusal, handlers, again);
    else this.#succeed(reply.result, handlers, hadFocus);
  }

  /** Ends any work, and shows a message in place of the result. */
  clear(shown = null) {
    this.#running?.abort();
    fill(this.#status, shown);
    if (!this.#output) return;
    this.#output.hidden = true;
    this.#markBusy(false);
  }

  /** Ends any work, while the inputs are being changed. */
  suspend() {
    this.#running?.abort();
    this.#markBusy(true);
  }

  /** A result that is about to be replaced gives no files. */
  #markBusy(isBusy) {
    if (!this.#output) return;
    this.#output.ariaBusy = isBusy ? "true" : null;
    this.#output.inert = isBusy;
  }

  #succeed(result, handlers, takesFocus) {
    fill(this.#status);
    if (this.#output) {
      this.#output.hidden = false;
      this.#markBusy(false);
    }
    handlers.onResult(result);

    // The question that had the focus is gone.
    if (takesFocus) this.#output?.querySelector("h2")?.focus();
  }

  #refuse(refusal, handlers, again) {
    const otherWays = [refusal.canRetry && again, ...(handlers.otherWays?.(refusal) ?? [])].filter(Boolean);
    const { question } = refusal;
    if (question) {
      const answer = (value) => handlers.onAnswer(question.subject, question.option, value);
      this.clear(questionBox(question, refusal.message, answer, otherWays));
      this.#status.querySelector("h3").focus({ preventScroll: true });
    } else {
      const title = refusal.fileName ? "This file can't be used" : "That didn't work";
      this.clear(message("problem", title, el("p", refusal.message), otherWays.length > 0 && el("div.row", otherWays)));
    }
    this.#status.scrollIntoView({ block: "nearest" });
  }
}

/** Work that can't say how far it is reports 0, and the bar then only shows that it goes on. */
function showShare(bar, share) {
  if (share > 0) bar.value = share;
}
