import { answerWith } from "./answer.js";
import { play } from "./play.js";
import { scenarioOf } from "./scenario.js";

answerWith({ play, scenarioOf, script: "simulate" });
