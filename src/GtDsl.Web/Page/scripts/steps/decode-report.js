// Draws the report: reasons for doubt first, then the calls, the plate, and what was understood.
import { button, count, el, fill } from "../parts/dom.js";
import { download } from "../parts/files.js";
import { message, questionBox, sentences, understood, warnings } from "../parts/messages.js";
import { PlateView } from "../parts/plate-view.js";
import { CallTable, callRows } from "./call-table.js";
import { CALLS, RESULTS, callChip, ctBandOf, ctKeys, evidenceChips, signedChip } from "./signs.js";

const NAMES_ON_A_TILE = 8;
const MOST_PRINTED_ROWS = 300;

/** More names than this are one text, since an element for each would slow the page. */
const MOST_UNBROKEN_NAMES = 1000;

export function headline({ byCall, alarms }) {
  const counts = Object.keys(CALLS).map((call) => `${count(byCall[call].length)} ${CALLS[call].word.toLowerCase()}`);
  return `${counts.join(", ")}. ${alarms.join(" ")}`;
}

/** The page counts and lists under "To retest" all that the retest list has, even a negative sample of an unexplained pool. */
export function withRetestList(result) {
  const listed = new Set(result.toRetest);
  const negative = result.byCall.negative.filter((sample) => !listed.has(sample));
  return {
    ...result,
    byCall: { ...result.byCall, unresolved: result.toRetest, negative },
    samples: result.samples.map((sample, at) => (listed.has(at) ? { ...sample, call: "unresolved" } : sample)),
  };
}

export function report(result, design, actions) {
  const status = el("div.screen-only");
  const title = result.batch ? `Report on batch ${result.batch}` : "Report";

  // The style sheet prints it at the foot of every sheet.
  document.documentElement.style.setProperty("--report-title", `"${CSS.escape(title)}"`);
  const plate = resultPlate(result, design);
  const table = new CallTable(result, design, (sample) => {
    plate.chooseSample(sample);
    plate.element.scrollIntoView({ block: "nearest" });
  });
  return [
    el(
      "div.row.apart.result-head",
      el(
        "div",
        el("h2", { tabindex: -1 }, title),
        el("p.hint", result.basis),
      ),
      exports(result.files),
    ),
    el("div.card.print-only", record(result)),
    result.alarms.map((alarm) => message("problem", "Read this before you use the calls", el("p", alarm))),
    warnings(result.warnings),
    result.notTested.length > 0 &&
      message("warning", `Not tested (${count(result.notTested.length)})`, sentences(result.notTested)),
    offerOfProbabilities(result, actions.allowForErrors),
    result.question && optionalQuestion(result.question, actions.answer),
    el(
      "div.tiles",
      Object.keys(CALLS).map((call) => tile(call, result, design, actions)),
    ),
    result.needsRetests && retestFiles(result.files, () => actions.saveRetestWorklist(status)),
    status,
    printedCalls(result, design),
    result.retested.length > 0 &&
      el("div.card", el("h2", `Retested alone (${count(result.retested.length)})`), plainList(result.retested)),
    el("div.pair.wide", plate.element, understood(result)),
    table.element,
    poolValues(result, design),
    el("div.card.screen-only", el("h2", "For the record"), record(result)),
    el("div.card.print-only", el("p.signature", el("span", "Checked by"), el("span", "Signature"), el("span", "Date"))),
  ];
}

function record(result) {
  return el(
    "dl.record",
    result.record.map(({ label, value }) => [el("dt", label), el("dd", value)]),
  );
}

function plainList(lines) {
  return el(
    "ul.pool-values",
    lines.map((line) => el("li", line)),
  );
}

/** The screen lists the pools of one plate. Paper has them all. */
function poolValues({ pools }, design) {
  const line = ({ result, value }, pool) =>
    el(
      `li.${result}`,
      `${design.shortNames[pool]} (${design.pools.place(pool)}): ${RESULTS[result].word}${value && `, ${value}`}`,
    );
  const kind = design.pools.byPlate.size > 1 ? ".print-only" : "";
  return el(
    `div.card${kind}`,
    el("h2", `Each pool's result (${count(pools.length)})`),
    el("ul.pool-values", pools.map(line)),
  );
}

function offerOfProbabilities({ hasProbabilities, savedAssay, hasUnexplainedPools }, accept) {
  if (!savedAssay && (hasProbabilities || !hasUnexplainedPools)) return null;
  const cts = savedAssay?.usesCts ? " It uses the Ct values." : "";
  const reason = savedAssay
    ? `The design file remembers an assay with a sensitivity of ${savedAssay.sensitivity}% and a specificity of ${savedAssay.specificity}%.${cts}`
    : "Some test is wrong. With your assay's figures, each sample gets a probability, and fewer may need a retest.";
  const offer = button("", hasProbabilities ? "Use that assay" : "Give probabilities", accept);
  const box = message("note", null, el("p", reason), el("div.row", offer));
  box.classList.add("screen-only");
  return box;
}

function exports(files) {
  return el(
    "div.row",
    button("", "Download the calls (CSV)", () => download(files.csv)),
    button("", "Download exact names (JSON)", () => download(files.json)),
    button("", "Download the report", () => download(files.text)),
    button(".primary", "Print", () => print()),
  );
}

function retestFiles(files, saveWorklist) {
  return el(
    "div.row.retest-files.screen-only",
    button("", "Download the retest list", () => download(files.retestList)),
    button("", "Download the retests' worklist", saveWorklist),
  );
}

function optionalQuestion(question, onAnswer) {
  const decline = button("", "None of these", () => box.remove());
  const box = questionBox(question, null, (value) => onAnswer(question.option, value), [decline]);
  box.classList.add("screen-only");
  return box;
}

/** A barcode is not broken at its hyphen, and a name with a comma is told from two names. */
function unbrokenNames(names) {
  const mark = names.some((name) => name.includes(",")) ? ";" : ",";
  if (names.length > MOST_UNBROKEN_NAMES) return names.join(`${mark} `);
  return names.map((name, at) => [at > 0 && " ", el("span.name", at < names.length - 1 ? name + mark : name)]);
}

function tile(call, result, design, { showRetests }) {
  const samples = result.byCall[call];
  const names = samples.slice(0, NAMES_ON_A_TILE).map((sample) => design.samples.names[sample]);
  const rest = samples.length - names.length;
  const weak = result.weakPositives ? ` Weak positives to expect among them: ${result.weakPositives}.` : "";
  const listed = [unbrokenNames(names), rest > 0 && ` and ${count(rest)} more`];
  const settled = result.notTested.length > 0 ? "Every pooled sample has a call." : "Every sample has a call.";
  const texts = {
    positive: samples.length > 0 ? listed : "No sample is called positive.",
    unresolved: samples.length > 0 ? ["The pools can't settle these. Test each alone: ", listed] : settled,
    negative: samples.length > 0 ? `All the other samples.${weak}` : "No sample is called negative.",
  };
  const figure = el("p.figure", el("b", count(samples.length)), ` ${CALLS[call].word.toLowerCase()}`);
  const link = call === "unresolved" && result.needsRetests && button(".link", "Add the retests' results", showRetests);
  return el(`div.card.tile.${call}${samples.length > 0 ? ".some" : ""}`, figure, el("p.hint", texts[call]), link);
}

function resultPlate(result, design) {
  function look(pool) {
    const { result: call, doubt, ct, value } = result.pools[pool];
    const hasCt = ct !== undefined;
    const kind = hasCt ? `${call}.ct.${ctBandOf(ct)}` : call;
    const sign = hasCt ? String(Math.floor(ct)) : RESULTS[call].sign;
    const word = RESULTS[call].word + (hasCt ? ` at Ct ${ct.toFixed(1)}` : value && `, ${value}`);
    return { kind, text: doubt ? `${sign}!` : sign, meaning: doubt ? `${word}, ${doubt}` : word };
  }

  function chooseSample(sample) {
    const { call, percent } = result.samples[sample];
    view.mark({ lit: design.poolsOf[sample] });
    const chance = percent ? ` Its chance of being positive is ${percent}.` : "";
    const sentence = el(
      "p",
      el("b", design.samples.title(sample)),
      " ",
      callChip(call),
      `${chance} Its pools are drawn as squares:`,
    );
    fill(choice, sentence, evidenceChips(sample, design, result));
  }

  function choosePool(pool) {
    const calls = Object.keys(CALLS);
    const callOf = (sample) => result.samples[sample].call;
    const members = design.samplesIn[pool].toSorted((a, b) => calls.indexOf(callOf(a)) - calls.indexOf(callOf(b)));
    const chips = members.map((sample) =>
      signedChip(design.samples.names[sample], callOf(sample), CALLS[callOf(sample)]),
    );
    view.mark({ chosen: pool });
    const facts = `, in ${design.pools.place(pool)}: ${look(pool).meaning}. It holds ${count(members.length, "sample")}:`;
    fill(choice, el("p", el("b", design.pools.title(pool)), facts), el("ul.chips", chips));
  }

  const view = new PlateView(design.pools, "Pools", look, choosePool);
  const choice = el(
    "div.choice",
    { role: "status" },
    el("p", "Choose a pool to see its samples, or a sample in the table to see its pools."),
  );
  const keys = Object.entries(RESULTS).map(([kind, { sign, word }]) => el(`li.chip.${kind}`, `${sign} ${word}`));
  if (result.pools.some((pool) => pool.ct !== undefined)) keys.unshift(...ctKeys());
  const doubtKey = result.pools.some((pool) => pool.doubt) && el("li.chip", "! in doubt");
  const element = el("div.card", view.element, el("ul.chips", { "aria-label": "Key" }, keys, doubtKey), choice);
  return { element, chooseSample };
}

/** Paper has no pages to turn, so it lists every sample: in a table if it needs attention, and otherwise by its name alone. */
function printedCalls(result, design) {
  const { positive, unresolved } = result.byCall;
  const notable = [...positive, ...unresolved];
  const fitsTable = notable.length <= MOST_PRINTED_ROWS;
  const list = (call) => [
    el("h2", `${CALLS[call].word} (${count(result.byCall[call].length)})`),
    el("p.names", unbrokenNames(result.byCall[call].map((sample) => design.samples.names[sample]))),
  ];
  const table = () => notable.length > 0 && [el("h2", "Positive, or to retest"), callRows(notable, result, design)];
  return el("div.card.print-only", fitsTable ? table() : [list("positive"), list("unresolved")], list("negative"));
}
