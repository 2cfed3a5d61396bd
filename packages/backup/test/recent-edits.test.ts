import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { exportWiki } from "../src/index.js";
import { folderWith, outline } from "./scene.js";

const FUTURE = "2099-01-01T00:00:00.000Z";
const HOUR = 3_600_000;

describe.each([
  ["latest", undefined],
  ["1.9.2", undefined],
  ["1.9.2", ["Home"]],
])("a second export from %s, of %s", (version, collections) => {
  function scene() {
    const clock = { time: Date.UTC(2020, 0, 1) };
    const { editor, client } = outline({ version, now: () => clock.time });
    const other = editor.createCollection("Other").id;
    clock.time += HOUR;
    const collectionId = editor.createCollection("Home").id;
    const { id } = editor.createDocument({ collectionId, title: "A", text: "Old." });
    const output = folderWith();
    return {
      clock,
      output,
      run: () => exportWiki({ client, output, collections, skipVerify: true }),
      edit: () => editor.setContent(id, "Edited."),
      saved: () => readFileSync(join(output, "Home/A.md"), "utf8"),
      addOthers(count, fields = {}) {
        for (let made = 0; made < count; made++) {
          editor.createDocument({ collectionId: other, title: `T${made}`, ...fields });
        }
      },
    };
  }

  it.each([
    ["behind documents dated 2099", HOUR, FUTURE],
    ["behind documents dated after Outline's clock, but before ours", HOUR, "2021-01-01T00:00:00Z"],
    ["within ten seconds of its collection's creation", 1000, undefined],
  ])("saves an edit %s", async (_, age, updatedAt) => {
    const s = scene();
    s.addOthers(21, { updatedAt });
    s.clock.time += age;
    await s.run();
    s.edit();
    s.addOthers(20);
    await s.run();
    expect(s.saved()).toContain("Edited.");
  });

  it("saves an edit made after Outline's clock was set back", async () => {
    const s = scene();
    s.clock.time += 2 * HOUR;
    s.addOthers(21);
    await s.run();
    s.clock.time -= HOUR;
    s.edit();
    await s.run();
    expect(s.saved()).toContain("Edited.");
  });

  it("saves an edit that a stored date had already passed over", async () => {
    const s = scene();
    s.clock.time += HOUR;
    await s.run();
    s.edit();
    s.addOthers(21);
    const file = join(s.output, ".outline-sync-cache/checkpoints.json");
    const spoil = (key, value) => (key === "through" ? FUTURE : value);
    writeFileSync(file, JSON.stringify(JSON.parse(readFileSync(file, "utf8"), spoil)));
    await s.run();
    expect(s.saved()).toContain("Edited.");
  });
});
