// Draws the plans side by side, their chart, and the declaration.
import { announce, button, el } from "../parts/dom.js";

export function comparison(plans, onChoose) {
  return [
    el("div.result-head", el("h2", { tabindex: -1 }, "Four ways to test this batch"), el("p.lead", plans.summary)),
    el(
      "div.plans",
      plans.strategies.map((strategy) => card(strategy, onChoose)),
    ),
    plans.weakSamples.map((sentence) => el("p.hint.weak-samples", sentence)),
    plans.lostShares.length > 0 && lostShares(plans.lostShares),
    chart(plans.chart),
    declaration(plans.declaration),
  ];
}

function card({ title, about, plan, whyNot }, onChoose) {
  if (!plan) return el("div.card.plan", el("div.cost", el("h3", title), el("p", whyNot)), fact("How it goes", about));

  const bar = el("div");
  bar.style.width = `${100 * plan.shareOfIndividual}%`;
  const cost = el(
    "div.cost",
    el("h3", title),
    plan.hasFewestTests && el("span.badge", "Fewest tests within your error"),
    el("p.figure", el("b", plan.tests), ` ${plan.testsUnit}`),
    el("div.bar", { "aria-hidden": "true" }, bar),
    el("p.hint", plan.saving),
  );
  const caution = !plan.meetsTarget && el("p.caution", "That is more error than you accept.");
  const use = () => onChoose({ title, pooling: plan.pooling, recipe: plan.recipe });
  return el(
    plan.hasFewestTests ? "div.card.plan.fewest" : "div.card.plan",
    cost,
    fact("How it goes", about),
    fact("At the bench", plan.pooling),
    fact("What to expect", plan.outcome, caution),
    button(plan.hasFewestTests ? ".primary" : "", `Use ${title.toLowerCase()}`, use),
  );
}

function fact(name, ...content) {
  return el("dl", el("dt", name), el("dd", content));
}

function lostShares(losses) {
  const row = (heading, cells) => el("tr", el("th", { scope: "row" }, heading), cells);
  const sizes = losses.map((loss) => el("td", loss.poolSize));
  const shares = losses.map((loss) => el("td", loss.percent));
  return el(
    "div.card",
    el("h2", "What dilution costs"),
    el("p.hint", "The larger a pool, the more of your positives are too weak to show in it. The plans allow for this."),
    el("div.scrolls", el("table.calls.losses", row("Samples in a pool", sizes), row("Positives too weak", shares))),
  );
}

function chart(svg) {
  const alt =
    "A chart of tests against the share of positives that are not identified, with a point for each plan above.";
  const caption = el(
    "figcaption.stack",
    el("h2", "What more tests buy"),
    el("p", "Each large mark is one of the plans above. Further left is cheaper, and lower is safer."),
    el(
      "p",
      "The line shows other one-stage designs within your limits. With too few pools, so many read positive that they no longer tell the samples apart.",
    ),
  );
  return el(
    "figure.card.chart",
    el("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt, width: 720, height: 440 }),
    caption,
  );
}

function declaration(code) {
  async function copy(event) {
    await navigator.clipboard.writeText(code);
    event.target.textContent = "Copied";
    announce("Copied");
  }

  return el(
    "div.card",
    el("h2", "For programmers"),
    el("p.hint", "This C# declaration gives a program the very same one-stage design, with its decoders."),
    el("div", el("pre", el("code", code)), button("", "Copy the declaration", copy)),
  );
}
