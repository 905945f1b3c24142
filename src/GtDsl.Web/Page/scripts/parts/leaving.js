// Nothing is stored, not even by the browser, so leaving the page loses what was entered. This stops that happening by accident.

export function guardWork(holdsWork) {
  addEventListener("beforeunload", (event) => {
    if (holdsWork()) event.preventDefault();
  });

  // A browser opens a file that is dropped beside its target, in place of the page.
  for (const type of ["dragover", "drop"]) {
    addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
  }
}
