import { answerWith } from "../../../../packages/sync-engine/test/simulation/answer.js";
import { play } from "./play.js";
import { scenarioOf } from "./scenario.js";

/** Without a first document that every phone has fetched, nothing could show that two share an address. */
const isWhole = ({ moves, phones, firstSyncs }) =>
  moves.some(({ n }) => n === 1) &&
  moves.filter(({ n }) => firstSyncs.includes(n)).length > phones.length;

answerWith({
  play: (it, options) => (it.isShared && !isWhole(it) ? {} : play(it, options)),
  scenarioOf,
  script: "simulate:phones",
});
