// The settings that a file or the bench can have, in the server's words, and the server's limits.

const catalogue = await (await fetch("catalogue.json")).json();

export const maxFileBytes = catalogue.maxFileBytes;

/** The settings of "design", "samples", "bench", "results", "retests" or "pastCts". A protocol has none. */
export function settingsOf(subject) {
  return catalogue.settings[subject] ?? [];
}
