import { expect, it } from "vitest";
import { createPhoneWorld, expectEverywhere, PLAN } from "./world.js";

it("a client that saves by an upload and a move keeps the phone's edit", async () => {
  const w = await createPhoneWorld();
  const [dav, url] = [w.dav(), `/vault/${PLAN}`];
  const { text } = await dav.send("GET", url);
  w.phone.replace(PLAN, "Three.", "Three, by phone.");
  await w.phone.sync();
  await dav.put(`${url}.tmp`, text.replace("One.", "One, by desk."));
  expect(await dav.status("MOVE", `${url}.tmp`, { Destination: url })).toBe(204);
  await expectEverywhere(w, { "Team/Plan": "One, by desk.\n\nTwo.\n\nThree, by phone." });
});
