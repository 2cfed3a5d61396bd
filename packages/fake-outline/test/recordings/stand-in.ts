import { applyIn, type Dialect, parseIn, serializeIn } from "../../src/content/index.js";
import { type Case, editOf, type Outcome, outcomeOf, TREES } from "./recording.js";

/** What the stand-in's content layer makes of a case. */
export function replay(each: Case, dialect: Dialect): Outcome {
  const planted = TREES.get(each.tree ?? "");
  const before = planted ?? parseIn(each.from ?? "", dialect);
  try {
    const after = each.sent === undefined ? before : applyIn(before, editOf(each), dialect);
    return after ? outcomeOf(serializeIn(after, dialect), after) : { status: 404 };
  } catch (error) {
    if (error instanceof RangeError) return { status: 500 };
    throw error;
  }
}
