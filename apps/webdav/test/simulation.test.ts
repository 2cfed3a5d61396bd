import { expect, it } from "vitest";
import { describeResult } from "../../../packages/sync-engine/test/simulation/describe.js";
import { play } from "./simulation/play.js";
import { scenarioOf } from "./simulation/scenario.js";

it("these seeds of phones converge, lose no word and double nothing", async () => {
  for (const seed of [1, 2, 3, 4]) {
    const result = await play(scenarioOf(seed));
    expect(result.failure, describeResult(result, "simulate:phones")).toBeNull();
    expect(result.counts.syncs).toBeGreaterThan(5);
  }
});

it.each([
  [5172, "a new note is moved and edited while a job creates it"],
  [5289, "a note from before the upgrade is renamed twice"],
  [31951, "a new copy gets the name of a copy that was just moved"],
  [50017, "a note and its copy move together"],
  [52689, "two phones settle a conflict that changes meanwhile"],
  [63356, "a job runs between the halves of a new note's rename"],
  [70606, "a note that Outline has moved is moved again on the phone"],
  [81400, "a new copy gets the name of one that a job has moved"],
  [200093641, "a note is renamed to a title that Outline has just given another"],
  [200093691, "two phones settle the conflict of a deleted document"],
  [200093863, "a phone has one note under its old and its new name, and moves both"],
  [200093872, "a problem goes and comes back between two syncs"],
  [31635151, "both phones rename a note, and one moves it under both names"],
  [62567, "one address: a settled conflict meets the one for a deleted document"],
  [64097, "one address: a note is renamed as its conflict is settled"],
  [5389, "one address: an edit arrives between the halves of a rename"],
  [5457, "one address: a job creates a copy while it moves"],
  [6393, "one address: both rename to the same folder"],
  [10925, "one address: a copy is edited after it has moved"],
  [11689, "one address: one phone asks for the other's receipt"],
  [20489, "one address: both rename one note"],
  [40591, "one address: a new note arrives in a folder that is being emptied"],
  [42385, "one address: the delete of a rename takes the other's edit"],
  [45207, "one address: a job moves a note into a folder that is being deleted"],
  [51393, "one address: a late edit arrives where a new note is"],
  [52745, "one address: a collection is renamed twice"],
])("seed %i holds, in which %s", async (seed) => {
  const result = await play(scenarioOf(seed));
  expect(result.failure, describeResult(result, "simulate:phones")).toBeNull();
});

it("notices a lost edit, where the phone is shown true times", async () => {
  const moves = [
    "outline create",
    "A sync",
    "P sync",
    "P edit",
    "server wait",
    "outline edit",
    "A sync",
    "P sync",
  ];
  const scenario = {
    ...{ seed: 2, version: "latest", phones: ["P"], isUpgrade: true },
    moves: moves.map((move, at) => ({
      n: at + 1,
      who: move.split(" ")[0],
      does: move.split(" ")[1],
    })),
  };
  expect((await play(scenario)).failure?.kind).toBe("an unsent edit was overwritten");
  expect((await play({ ...scenario, isUpgrade: false })).failure).toBeNull();
});
