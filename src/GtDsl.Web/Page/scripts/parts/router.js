// Shows one step at a time, by the address's fragment. A hidden step keeps all that was entered in it.
import { byId } from "./dom.js";

let steps;
let shown;

export function startRouter(allSteps) {
  steps = allSteps;
  addEventListener("hashchange", () => show({ movesFocus: true }));
  show({ movesFocus: false });
}

export function go(name) {
  location.hash = name;
  show({ movesFocus: true });
}

export function currentStep() {
  return shown;
}

/** Brings the step that is shown up to date, after its inputs were replaced. */
export function reenter() {
  steps[shown].enter();
}

function show({ movesFocus }) {
  const asked = location.hash.slice(1);
  const current = Object.hasOwn(steps, asked) ? asked : "plan";
  if (current === shown) return;

  shown = current;
  for (const name of Object.keys(steps)) {
    byId(`${name}-step`).hidden = name !== current;
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === current ? "step" : null;
  }

  if (movesFocus) {
    byId(`${current}-title`).focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  steps[current].enter();
}
