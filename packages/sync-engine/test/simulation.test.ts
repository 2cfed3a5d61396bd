import { describe, expect, it } from "vitest";
import { describeResult, spell } from "./simulation/describe.js";
import { play } from "./simulation/play.js";
import { scenarioOf } from "./simulation/scenario.js";
import { shrink } from "./simulation/shrink.js";

describe.each([false, true])("in bulk: %s", (isBulk) => {
  it("these seeds converge, lose no word and double nothing", async () => {
    let imports = 0;
    for (const seed of [1, 2, 3, 4]) {
      const result = await play(scenarioOf(seed, { isBulk }));
      expect(result.failure, describeResult(result)).toBeNull();
      expect(result.counts.jobs).toBeGreaterThan(5);
      imports += result.counts.imports;
    }
    expect(imports > 0).toBe(isBulk);
  });
});

/** Plays a scenario, and adds to the result every call that the product made. */
async function record(scenario, delayOf = () => 0) {
  const calls = [];
  const tamper = (send) => async (request, init) => {
    const delay = delayOf(calls.length);
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    calls.push(String(request.url ?? request).split("?")[0]);
    return send(request, init);
  };
  return { ...(await play(scenario, { tamper })), calls };
}

it("a seed repeats exactly: on a slow machine, beside another, and from its printed form", async () => {
  const seeds = [2, 7];
  const first = [];
  for (const seed of seeds) first.push(await record(scenarioOf(seed)));
  expect(first.every(({ counts }) => counts.kills > 0 && counts.faults > 0)).toBe(true);

  const slow = seeds.map((seed) => record(scenarioOf(seed), (call) => (call % 7 ? 0 : 25)));
  expect(await Promise.all(slow)).toEqual(first);
  for (const result of first)
    expect(await record(JSON.parse(spell(result.played)))).toEqual(result);
});

it("notices a push that drops a word, and shrinks the seed to the move that matters", async () => {
  const tamper = (send) => async (request, init) => {
    if (!String(request.url ?? request).endsWith("documents.create")) return send(request, init);
    const whole = new Request(request, init);
    const body = (await whole.text()).replace(/Last w\d+/, "Last");
    return send(new Request(whole.url, { method: "POST", headers: whole.headers, body }));
  };
  const failed = await play(scenarioOf(2, { isBulk: false }), { tamper });
  expect(failed.failure?.kind).toBe("words were lost");

  const { played } = await shrink(failed, { tamper });
  expect(played.moves).toHaveLength(1);
  expect((await play(played, { tamper })).failure?.kind).toBe("words were lost");
  expect((await play(played)).failure).toBeNull();
});

it("owes no word of a version that reached the vault, was overwritten there and then deleted", async () => {
  const moves = [
    "outline create",
    "A pull",
    "A goOffline",
    "outline edit",
    "A pull",
    "A upload",
    "A remove",
  ].map((move, at) => ({ n: at + 1, who: move.split(" ")[0], does: move.split(" ")[1] }));
  const result = await play({ seed: 1, version: "latest", moves });
  expect(result.trace.join("\n")).toMatch(/A: upload .*outline_id.*\nA: remove/);
  expect(result.failure, describeResult(result)).toBeNull();
});
