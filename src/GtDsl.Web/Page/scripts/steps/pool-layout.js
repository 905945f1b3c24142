// Draws the plates of samples and of pools, and offers their files.
import { Design } from "../parts/design.js";
import { button, count, el, fill, searchBox } from "../parts/dom.js";
import { understood, warnings } from "../parts/messages.js";
import { PlateView } from "../parts/plate-view.js";

/** A well has room for this many characters. Barcodes differ at their ends. */
const WELL_LETTERS = 3;

export function layout(result, actions, writingStatus) {
  const design = new Design(result.design);
  return [
    el("div.result-head", el("h2", { tabindex: -1 }, "Your plates"), el("p.lead", result.summary)),
    warnings(result.warnings),
    plates(design),
    understood(result),
    el("div.card", el("h2", "Take to the bench"), downloads(actions), writingStatus),
    el("div.row", button(".primary", "Go on to Decode", actions.proceed)),
  ];
}

/** Whoever steers by voice says what a well shows, so that is part of its spoken name. */
function look(name) {
  const text = [...name].slice(-WELL_LETTERS).join("");
  return { kind: "plain", text, meaning: text === name ? undefined : `shown as ${text}` };
}

function plates(design) {
  const { samples, pools } = design;
  const sampleView = new PlateView(samples, "Samples", (sample) => look(samples.names[sample]), chooseSample);
  const poolView = new PlateView(pools, "Pools", (pool) => look(design.shortNames[pool]), choosePool);
  const choice = el("div.choice", { role: "status" });

  function describe(rack, index, verb, others, members) {
    const chips = members.map((member) => el("li.chip", el("b", others.names[member]), ` in ${others.place(member)}`));
    const many = count(members.length, others.noun.toLowerCase());
    const sentence = el(
      "p",
      el("b", rack.title(index)),
      `, in ${rack.place(index)}, ${verb} ${many}, drawn as squares:`,
    );
    fill(choice, sentence, el("ul.chips", chips));
  }

  function chooseSample(sample) {
    sampleView.mark({ chosen: sample });
    poolView.mark({ lit: design.poolsOf[sample] });
    describe(samples, sample, "goes into", pools, design.poolsOf[sample]);
  }

  function choosePool(pool) {
    poolView.mark({ chosen: pool });
    sampleView.mark({ lit: design.samplesIn[pool] });
    describe(pools, pool, "holds", samples, design.samplesIn[pool]);
  }

  function find(event) {
    const text = event.target.value.trim().toLowerCase();
    const names = samples.names.map((name) => name.toLowerCase());
    const found = names.includes(text) ? names.indexOf(text) : names.findIndex((name) => name.includes(text));
    if (found >= 0) return chooseSample(found);
    sampleView.mark({});
    poolView.mark({});
    fill(choice, el("p", "No sample has such a name."));
  }

  chooseSample(0);
  return el(
    "div.card",
    el("div.row.apart", el("p", "Choose a sample to see its pools, or a pool to see its samples."), searchBox(find)),
    el("div.pair.wide", sampleView.element, poolView.element),
    choice,
  );
}

function downloads({ saveDesign, saveWorklist, saveMap, saveNames }) {
  const offer = (kind, text, action, hint) => el("div", button(kind, text, action), el("p.hint", hint));
  return el(
    "div.downloads",
    offer(".primary", "Download the design", saveDesign, "Keep this file. The results can't be decoded without it."),
    offer("", "Download the worklist", saveWorklist, "Every transfer, for a person or for the robot that you chose."),
    offer("", "Download the map", saveMap, "A sheet for each plate, and a list to tick. Open it and print it."),
    offer("", "Download the pools' names", saveNames, "Each well's name, to paste into the instrument's plate setup."),
  );
}
