import { parseNote } from "@outline-sync/markdown";
import { expect, onTestFinished } from "vitest";
import { RenameWatch } from "../../../../packages/sync-engine/src/auto/rename-watch.js";
import { createWorld } from "../../../../packages/sync-engine/test/world.js";
import { startWebdav } from "../../src/index.js";
import { createPhone } from "../phone/phone.js";
import { connect, optionsFor, PASSWORD } from "../world.js";

export const NOTICE = "Outline sync problems.md";
export const PLAN = "Team/Plan.md";
export const WIKI = { "Team/Plan": "One.\n\nTwo.\n\nThree." };

const RENAME_GRACE = 600;
/** Listings have whole seconds. With this, what the server writes after an edit is always later. */
const LEAST_LAG = 1000;

/**
 * An Outline with these documents, a vault that has pulled them, its WebDAV server, and a phone
 * that has synced. `padding` adds files that are no notes, since in a tiny vault even wanted changes
 * are over the phone's 50% limit. `allowDeletions` is for the jobs, and the rest for the phone.
 */
export async function createPhoneWorld(
  documents = WIKI,
  { padding = 6, allowDeletions = false, ...phoneOptions } = {},
) {
  const w = await createWorld(documents, { pulled: false });
  const errors = [];
  const onEvent = ({ type, error }) => type === "error" && errors.push(error);
  const start = () => startWebdav({ ...optionsFor(w.root), onEvent });
  let server = await start();
  const phones = [];
  const stop = () => {
    for (const phone of phones) phone.close();
    return server.close();
  };
  onTestFinished(stop);
  await w.pull();
  for (let number = 0; number < padding; number++) w.write(`${number}.txt`, "Padding.");

  const renames = new RenameWatch(RENAME_GRACE);
  let waited = 0;
  const world = {
    ...w,
    status: () => w.status({ allowDeletions }),
    errors,
    phones,
    /** `lag` is how many milliseconds its clock is slow. */
    async addPhone({ lag = LEAST_LAG, ...options } = {}) {
      const address = `100.64.0.${phones.length + 1}`;
      const now = () => Date.now() - lag;
      const phone = createPhone({ url: server.url, password: PASSWORD, address, now, ...options });
      phones.push(phone);
      await phone.sync();
      return phone;
    },
    /** Raw requests, as another WebDAV client makes them. */
    dav: () => connect(server.url),
    /** One run of automatic sync. */
    job: (more) =>
      w.sync({
        isAutomatic: true,
        allowDeletions,
        hold: (changes) => renames.hold(changes, Date.now() + waited),
        ...more,
      }),
    /** Lets the time pass for which a job holds back what may be half of a rename. */
    outwaitRenames() {
      waited += (RENAME_GRACE + 1) * 1000;
    },
    /** The phones sync in turn, and a job runs. Returns what they all did. */
    async round(more) {
      const done = [];
      for (const phone of phones) done.push(...(await phone.sync()));
      const { items } = await world.job(more);
      return [...done, ...items.map(({ status, path }) => `${status} ${path}`)];
    },
    /** A colleague's edit. */
    async edit(where, from, to) {
      const text = await w.text(where);
      expect(text).toContain(from);
      await w.setText(where, text.replace(from, to));
    },
    /** For phones that sync `/`, which shows files as the earlier release did everywhere. */
    async upgrade() {
      await stop();
      w.remove(".git/outline-sync/devices");
      server = await start();
      for (const phone of phones) phone.moveTo({ url: server.url, base: "vault" });
    },
  };
  return { ...world, phone: await world.addPhone(phoneOptions) };
}

/** The text of each note of a vault or a phone, by its path without `.md`. */
export const notesOf = (side) =>
  Object.fromEntries(
    side
      .list()
      .filter((file) => file.endsWith(".md") && file !== "_sync_log.md")
      .map((file) => [file.slice(0, -3), parseNote(side.read(file)).body.trim()]),
  );

/** The text of each document, by its path of titles. */
export async function documentsOf(w) {
  const documents = {};
  for (const [where, id] of Object.entries(await w.layout()))
    documents[where] = (await w.text(id)).trim();
  return documents;
}

/** Syncs until nothing moves any more. */
export async function settle(w) {
  let done = [];
  for (let round = 0; round < 5; round++) {
    done = await w.round();
    if (done.length === 0) break;
    w.outwaitRenames();
  }
  expect(done).toEqual([]);
  expect(w.errors).toEqual([]);
}

/** Once all has settled, Outline, the vault and each phone have these notes and no others. */
export async function expectEverywhere(w, notes, inOutline = notes) {
  await settle(w);
  expect(await documentsOf(w), "in Outline").toEqual(inOutline);
  expect(notesOf(w), "in the vault").toEqual(notes);
  for (const phone of w.phones) expect(notesOf(phone), "on a phone").toEqual(notes);
  expect((await w.status()).state).toBe("clean");
}

/** Deletes a conflict's marker lines on the phone, and keeps the text of both sides. */
export function removeMarkers(phone, file) {
  expect(phone.read(file)).toMatch(/^<{7}/m);
  const text = phone.read(file).replace(/^(<{7}|>{7}).*\n/gm, "");
  phone.write(file, text.replace(/^={7}$/gm, ""));
}
