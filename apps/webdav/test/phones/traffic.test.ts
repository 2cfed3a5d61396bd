import { once } from "node:events";
import net from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { sampleText } from "../../../../benchmark/sample-text.js";
import { createPhone } from "../phone/phone.js";
import { createWorld, PASSWORD } from "../world.js";
import { createPhoneWorld, expectEverywhere, NOTICE, removeMarkers } from "./world.js";

const THREE = { "Team/A": "First.", "Team/B": "Second.", "Team/C": "Third." };

it.each([
  ["syncs", true],
  ["leaves out", false],
])("one edit in three notes is within the limit of a phone that %s the log", async (_, hasLog) => {
  const w = await createPhoneWorld(THREE, { padding: 0, syncsUnderscores: hasLog });
  expect(w.phone.list()).toHaveLength(hasLog ? 4 : 3);
  w.phone.replace("Team/A.md", "First.", "First, from the phone.");
  await w.round();
  expect(await w.phone.sync()).toEqual([]);

  await w.edit("Team/B", "Second.", "Second, from Outline.");
  await w.job();
  expect(await w.phone.sync()).toEqual(["download Team/B.md"]);
  await expectEverywhere(w, {
    ...THREE,
    "Team/A": "First, from the phone.",
    "Team/B": "Second, from Outline.",
  });
});

// The log, which does not change, makes up for the notice in the plugin's count.
it("the notice's going does not put one edit in three notes over the limit", async () => {
  const w = await createPhoneWorld(THREE, { padding: 0, syncsUnderscores: true });
  w.phone.replace("Team/A.md", "First.", "Mine.");
  await w.edit("Team/A", "First.", "Theirs.");
  await w.round();
  expect(await w.phone.sync()).toContain(`download ${NOTICE}`);
  removeMarkers(w.phone, "Team/A.md");
  await w.round();
  w.phone.replace("Team/B.md", "Second.", "Second, from the phone.");
  await expectEverywhere(w, {
    ...THREE,
    "Team/A": "Mine.\n\nTheirs.",
    "Team/B": "Second, from the phone.",
  });
});

/** Stands before a server, and counts every byte that comes from it. */
async function startMeter(url) {
  const { hostname, port } = new URL(url);
  const meter = { bytes: 0 };
  const relay = net.createServer({ noDelay: true }, (client) => {
    const server = net.connect({ host: hostname, port, noDelay: true });
    server.on("data", ({ length }) => {
      meter.bytes += length;
    });
    client.on("error", () => server.destroy()).pipe(server);
    server.on("error", () => client.destroy()).pipe(client);
  });
  await once(relay.listen(0, hostname), "listening");
  onTestFinished(() => void relay.close());
  return Object.assign(meter, { url: `http://${hostname}:${relay.address().port}` });
}

// Outline has no part in an idle sync, so the notes are put straight into the vault.
it("an idle sync of 1,000 notes downloads under 60 kB, at either depth", async ({ annotate }) => {
  const w = await createWorld();
  for (let number = 0; number < 1000; number++) {
    // Titles and sizes differ, or gzip would flatter the listing.
    const text = sampleText(number);
    w.write(`Collection ${number % 50}/${text.slice(3, text.indexOf("\n"))} ${number}.md`, text);
  }
  const meter = await startMeter(w.url);
  const [deep, shallow] = [true, false].map((isDeep) => {
    const phone = createPhone({ url: meter.url, password: PASSWORD, isDeep });
    onTestFinished(phone.close);
    return phone;
  });
  expect(await deep.sync()).toHaveLength(1000);
  // The same phone with the other setting, which saves a second download.
  for (const [path, file] of deep.files) shallow.files.set(path, file);
  for (const [path, seen] of deep.known) shallow.known.set(path, seen);

  for (const [depth, phone] of Object.entries({ infinity: deep, 1: shallow })) {
    // As after a start of Obsidian, with the plugin's opening requests.
    phone.moveTo({});
    meter.bytes = 0;
    expect(await phone.sync()).toEqual([]);
    await annotate(`Depth: ${depth} downloaded ${meter.bytes} bytes.`);
    expect(meter.bytes).toBeGreaterThan(0);
    expect(meter.bytes).toBeLessThan(60_000);
  }
});
