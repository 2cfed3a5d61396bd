import { expect, test } from "vitest";
import { createWorld } from "./world.js";

test("a job takes its time and its new ids from the given sources", async () => {
  const w = await createWorld({ "Handbook/Travel": "Text." });
  const time = "2031-05-06T07:08:09.000Z";
  const id = "00000000-0000-4000-8000-000000000001";
  w.write("Handbook/New.md", "Words.\n");

  const report = await w.sync({ now: () => Date.parse(time), newId: () => id });

  expect(report.durationMs).toBe(0);
  expect(w.note("Handbook/New.md").sync.id).toBe(id);
  expect(await w.status()).toMatchObject({ lastPull: time, lastPush: time });
  expect(w.read("_sync_log.md")).toContain("| 2031-05-0");
});
