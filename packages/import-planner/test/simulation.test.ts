import { expect, it } from "vitest";
import { play } from "./simulation/play.js";

it("these lives of a wiki restore the backup's text, double nothing and leak nothing", async () => {
  const counts = {};
  for (const seed of [
    19, 1109, 1148, 2097, 4008, 4034, 2003294983, 844252363, 1423259504, 1874811463, 1615725396,
  ]) {
    const result = await play(seed);
    expect(result.failure, result.trace.join("\n")).toBeNull();
    Object.assign(counts, result.counts);
  }
  expect(Object.keys(counts)).toEqual(
    expect.arrayContaining(["kills", "document-elsewhere", "earlier-backup"]),
  );
});

/** Changes the body of each call, or answers it. */
const tampering = (change) => (send) => async (request, init) => {
  const whole = new Request(request, init);
  if (!whole.headers.get("content-type")?.includes("json")) return send(whole);
  const body = change(whole.url.split("/api/")[1], await whole.text());
  if (body instanceof Response) return body;
  return send(new Request(whole.url, { method: "POST", headers: whole.headers, body }));
};

it.each([
  [
    "opens a private collection",
    /can read/,
    (_, body) => body.replace('"permission":null', '"permission":"read"'),
  ],
  [
    "writes another text",
    /was restored, and the backup has/,
    (_, body) => body.replace(/Text d\d+v/, (start) => `${start}9`),
  ],
  [
    "keeps what it replaces",
    /is there 2 times/,
    (method, body) => (method === "collections.delete" ? Response.json({ ok: true }) : body),
  ],
])("notices a restore that %s", async (_, finding, change) => {
  const failures = [];
  for (let seed = 1; seed < 6 && !failures.some((it) => finding.test(it)); seed++) {
    failures.push((await play(seed, { tamper: tampering(change) })).failure);
  }
  expect(failures.at(-1)).toMatch(finding);
});
