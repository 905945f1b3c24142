// The word and the sign for each result and each call, so that none is told by its colour alone.
import { el } from "../parts/dom.js";

export const RESULTS = {
  positive: { sign: "+", word: "positive" },
  negative: { sign: "−", word: "negative" },
  noResult: { sign: "?", word: "no result" },
};

export const CALLS = {
  positive: { sign: "+", word: "Positive" },
  unresolved: { sign: "?", word: "To retest" },
  negative: { sign: "−", word: "Negative" },
};

export function callChip(call) {
  return el(`span.chip.${call}`, el("span", { "aria-hidden": "true" }, `${CALLS[call].sign} `), CALLS[call].word);
}

/** A name with the sign of a result or of a call. */
export function signedChip(name, kind, { sign, word }) {
  return el(`li.chip.${kind}`, name, el("span", { "aria-hidden": "true" }, ` ${sign}`), el("span.unseen", ` ${word}`));
}

/** A sample's pools with their results, and its own retest. */
export function evidenceChips(sample, design, result) {
  const chip = (name, kind) => signedChip(name, kind, RESULTS[kind]);
  const pools = design.poolsOf[sample].map((pool) => chip(design.pools.names[pool], result.pools[pool].result));
  const { retest } = result.samples[sample];
  return el("ul.chips", pools, retest && chip("Retest", retest));
}
