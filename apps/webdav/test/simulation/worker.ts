import { answerWith } from "../../../../packages/sync-engine/test/simulation/answer.js";
import { play } from "./play.js";
import { scenarioOf } from "./scenario.js";

answerWith({ play, scenarioOf, script: "simulate:phones" });
