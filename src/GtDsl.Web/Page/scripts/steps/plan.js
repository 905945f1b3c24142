// The Plan step: a batch and an assay go in, and ways to test it come out.
import { CtFields } from "../parts/ct-fields.js";
import { announce, byId, fill } from "../parts/dom.js";
import { readForm, writeForm } from "../parts/forms.js";
import { Job } from "../parts/job.js";
import { comparison } from "./plan-comparison.js";

export class PlanStep {
  #form = byId("plan-form");
  #output = byId("plan-result");
  #job = new Job(byId("plan-status"), this.#output);
  #cts = new CtFields("plan", "Plan for weak samples");
  #onChoose;
  #isPending = false;

  constructor({ onChoose }) {
    this.#onChoose = onChoose;
    this.#form.querySelector(".form-columns").after(this.#cts.element);
    this.#form.addEventListener("change", () => this.#showExpectation());
    this.#form.addEventListener("input", () => this.#job.clear());
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#run({ takesFocus: true });
    });
  }

  enter() {
    if (this.#isPending) this.#run({ takesFocus: false });
  }

  save() {
    return { form: readForm(this.#form), isCompared: this.#isPending || !this.#output.hidden };
  }

  restore({ form, isCompared }) {
    writeForm(this.#form, form);
    this.#showExpectation();
    this.#job.clear();
    this.#isPending = isCompared;
  }

  planFor(samples) {
    writeForm(this.#form, { samples });
    this.#run({ takesFocus: true });
  }

  #showExpectation() {
    const { expect } = readForm(this.#form);
    for (const part of this.#form.querySelectorAll("[data-expect]")) {
      part.hidden = part.dataset.expect !== expect;
      for (const input of part.querySelectorAll("input")) input.disabled = part.hidden;
    }
  }

  #run({ takesFocus }) {
    this.#isPending = false;
    this.#job.run("plan", readForm(this.#form), "Comparing plans", {
      onAnswer: (_, option, value) => {
        this.#cts.answers.set(option, value);
        this.#run({ takesFocus: true });
      },
      onResult: (plans) => {
        const choose = (plan) => this.#onChoose({ ...plan, assay: plans.assay });
        fill(this.#output, comparison(plans, choose));
        announce(plans.summary);
        if (!takesFocus) return;
        this.#output.querySelector("h2").focus({ preventScroll: true });
        this.#output.scrollIntoView({ block: "start" });
      },
    });
  }
}
