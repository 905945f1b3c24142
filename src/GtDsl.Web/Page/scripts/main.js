// Starts the page, and passes each step's product on to the next.
import { guardWork } from "./parts/leaving.js";
import { go, startRouter } from "./parts/router.js";
import { DecodeStep } from "./steps/decode.js";
import { offerExample } from "./steps/example.js";
import { PlanStep } from "./steps/plan.js";
import { PoolStep } from "./steps/pool.js";
import { offerProtocol } from "./steps/protocol.js";

const plan = new PlanStep({
  onChoose(choice) {
    pool.usePlan(choice);
    decode.suggestAssay(choice.assay);
    go("pool");
  },
});

const pool = new PoolStep({
  onDesign(file, namesSamples) {
    decode.offerDesign(file, namesSamples);
  },
  onContinue(file) {
    decode.useDesign(file);
    go("decode");
  },
  onReplan(samples) {
    go("plan");
    plan.planFor(samples);
  },
});

const decode = new DecodeStep({
  onEnter: () => pool.handOut(),
  bench: () => pool.save().bench,
});

const steps = { plan, pool, decode };
offerProtocol(steps);
const example = offerExample(steps);
guardWork(() => example.hidesWork() ?? (pool.holdsWork() || decode.holdsWork()));
startRouter(steps);
