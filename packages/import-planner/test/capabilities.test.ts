import { expect, it } from "vitest";
import { exported } from "./exported-wiki.js";
import { scene } from "./scene.js";

it.each([
  ["latest", "token", "bulk", true],
  ["latest", "memberToken", "single", true],
  ["1.0", "token", "single", false],
])("a dry run on %s with the %s knows what a real run finds", async (version, key, kind, ok) => {
  const source = await exported();
  const { run, connect, fake } = scene({}, { version, listingLag: false });
  // A client keeps its answers, so each run gets its own.
  const choices = () => ({ source, client: connect({ token: fake[key] }) });
  const preview = await run({ ...choices(), dryRun: true });
  expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
  const report = await run(choices());
  expect(report).toMatchObject({ ok, way: { kind } });
  expect(preview).toMatchObject({ ok, way: report.way, counts: report.counts });
});
