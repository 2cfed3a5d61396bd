import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { createPhoneWorld, expectEverywhere, PLAN, WIKI } from "./world.js";

const DAY = 86_400_000;
const ADVICE = 'set the remote base directory to "vault"';

describe.each([
  ["is missing", false],
  ["an earlier try has left empty", true],
])("a wrong base directory that %s", (_, isLeft) => {
  it("fails Check and every sync, and the phone's notes arrive once it is right", async () => {
    const w = await createPhoneWorld();
    if (isLeft) fs.mkdirSync(w.at("Notes"));
    const check = await w.dav().send("MKCOL", "/Notes/rs-test-folder-1/");
    expect(check).toMatchObject({ status: 403, text: expect.stringContaining(ADVICE) });
    await expect(w.addPhone({ base: "Notes" })).rejects.toThrow(ADVICE);
    const lost = w.phones[1];
    lost.write("Team/Idea.md", "Hats.\n");
    await expect(lost.sync()).rejects.toThrow(ADVICE);
    expect(w.has("Notes")).toBe(isLeft);

    lost.moveTo({ base: "vault" });
    await expectEverywhere(w, { ...WIKI, "Team/Idea": "Hats." });
    expect(await w.outline.collections.list()).toMatchObject([{ name: "Team" }]);
  });
});

it("`/` keeps true times, while the base directory shows early ones", async () => {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "One.", "One, more.");
  await w.round();
  const timesAt = async (href) => {
    const { text } = await w.dav().send("PROPFIND", href, { Depth: "0" });
    const { headers } = await w.dav().send("HEAD", href);
    return [/<getlastmodified>(.*?)</.exec(text)[1], headers["last-modified"]].map(Date.parse);
  };
  const time = Math.floor(fs.statSync(w.at(PLAN)).mtimeMs / 1000) * 1000;
  expect(await timesAt(`/${PLAN}`)).toEqual([time, time]);
  for (const early of await timesAt(`/vault/${PLAN}`))
    expect(early).toBeLessThanOrEqual(time - 365 * DAY);
});
