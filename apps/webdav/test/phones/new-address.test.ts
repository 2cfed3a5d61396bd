import { it } from "vitest";
import { createPhone } from "../phone/phone.js";
import { PASSWORD } from "../world.js";
import { createPhoneWorld, expectEverywhere, PLAN, settle } from "./world.js";

it.each([
  ["removes", " Secret.", "", "One."],
  ["corrects", "Secret", "Public", "One. Public."],
])("a phone with a new address %s a word that it had sent", async (_, from, to, first) => {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "One.", "One. Secret.");
  await settle(w);

  // The same files and records, from an address that the server has never seen.
  const moved = createPhone({ url: await urlOf(w), password: PASSWORD, address: "100.64.0.77" });
  for (const [path, file] of w.phone.files) moved.files.set(path, file);
  for (const [path, record] of w.phone.known) moved.known.set(path, record);
  w.phones.splice(0, 1, moved)[0].close();

  moved.replace(PLAN, from, to);
  await expectEverywhere(w, { "Team/Plan": `${first}\n\nTwo.\n\nThree.` });
});

async function urlOf(w) {
  const { request, reply } = w.dav().begin("OPTIONS", "/");
  request.end();
  await reply;
  return `http://${request.getHeader("host")}`;
}
