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
