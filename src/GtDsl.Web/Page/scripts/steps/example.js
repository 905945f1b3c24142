// Fills all three steps with an invented run, and puts the user's own work back afterwards.
import { byId } from "../parts/dom.js";
import { Job } from "../parts/job.js";
import { currentStep, go, reenter } from "../parts/router.js";

export function offerExample(steps) {
  const open = byId("example-open");
  const job = new Job(byId("example-status"));

  /** What was entered before the example was opened; null while it is closed. */
  let setAside = null;

  function restore(inputs, step) {
    for (const [name, each] of Object.entries(steps)) each.restore(inputs[name]);
    byId("example-banner").hidden = setAside === null;
    go(step);
    reenter();
  }

  function show(example) {
    setAside ??= {
      inputs: Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, step.save()])),
      step: currentStep(),
      holdsWork: steps.pool.holdsWork() || steps.decode.holdsWork(),
    };
    restore(example, "decode");
  }

  function leave(step) {
    const { inputs } = setAside;
    setAside = null;
    restore(inputs, step);
  }

  open.addEventListener("click", () => job.run("example", {}, "Preparing the example", { onResult: show }));
  byId("example-close").addEventListener("click", () => {
    open.focus();
    leave(setAside.step);
  });

  // A lab's own run must not be read with the example's cutoff and assay. Retests of the example are still the example's.
  addEventListener("filearriving", (event) => {
    if (setAside && event.detail !== "retests") leave(currentStep());
  });

  return {
    /** Whether the user's own work is behind the example; undefined while the example is closed. */
    hidesWork: () => setAside?.holdsWork,
  };
}
