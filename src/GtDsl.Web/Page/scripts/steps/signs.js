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

/** A pool's colour by its Ct: the lower, the stronger and the darker. */
const CT_BANDS = [
  { below: 25, kind: "ct-strong", words: "Ct under 25" },
  { below: 30, kind: "ct-medium", words: "25 to 30" },
  { below: 35, kind: "ct-weak", words: "30 to 35" },
  { below: Infinity, kind: "ct-faint", words: "35 and over" },
];

export function ctBandOf(ct) {
  return CT_BANDS.find((band) => ct < band.below).kind;
}

export function ctKeys() {
  return CT_BANDS.map(({ kind, words }) => el(`li.chip.ct.${kind}`, words));
}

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
  const pools = design.poolsOf[sample].map((pool) => chip(design.shortNames[pool], result.pools[pool].result));
  const { retest } = result.samples[sample];
  return el("ul.chips", pools, retest && chip("Retest", retest));
}
