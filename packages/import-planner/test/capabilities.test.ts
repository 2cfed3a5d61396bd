import { expect, it } from "vitest";
import { exported } from "./exported-wiki.js";
import { scene } from "./scene.js";

it.each([
  ["latest", "token", "bulk", true],
  ["latest", "memberToken", "single", true],
  ["1.0", "token", "single", true],
  ["1.8.1", "token", "bulk", true],
  ["1.5", "key without templates", "single", true],
  ["1.9.2", "key without templates", "single", false],
])("a dry run on %s with the %s knows what a real run finds", async (version, key, kind, ok) => {
  const source = await exported();
  const { run, connect, fake } = scene({}, { version, listingLag: false });
  const areas = ["auth", "collections", "documents", "comments", "attachments", "files", "users"];
  const token = fake[key] ?? fake.keyWithScopes(areas.map((area) => `${area}:write`));
  // A client keeps its answers, so each run gets its own.
  const choices = () => ({ source, client: connect({ token }) });
  const preview = await run({ ...choices(), dryRun: true });
  expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
  const report = await run(choices());
  expect(report).toMatchObject({ ok, way: { kind } });
  expect(preview).toMatchObject({ ok, way: report.way, counts: report.counts });
});
