import fs from "node:fs";
import path from "node:path";
import { Vault } from "@outline-sync/vault";
import { expect } from "vitest";
import { exportWiki } from "../../backup/src/index.js";
import { importBackup } from "../../import-planner/src/index.js";
import { target } from "./servers/target.js";
import { contentsOf, createWorld, needsImporter } from "./world.js";

const STRIDE = target ? 1 : 5;

export const TRAVEL = "Handbook/Travel.md";
export const TRAINS = "Handbook/Travel/Trains.md";
export const PAY = "Handbook/Pay.md";
export const WIKI = {
  "Handbook/Travel": "Book early.\n\nWork from home.",
  "Handbook/Travel/Trains": "Second class only.",
  "Handbook/Pay": "Paid each month.",
  "Other/Note": "Stays where it is.",
};

/** The two ways in which a restore writes a document's lineage. */
export const WITH_LINEAGE = [
  ["in bulk", { bulk: true }],
  ["one by one", { bulk: false }],
];

/** With a lineage and without. `npm run test:scenarios` has the time for both ways of the first. */
export const RESTORES = [
  ...WITH_LINEAGE.slice(target ? 0 : 1),
  ["from Markdown alone", { bulk: false, isPlain: true }],
];

export const addProperty = (vault, file, line) => vault.replace(file, "---\n", `---\n${line}\n`);

/** A synced vault whose notes have properties, a comment, a link and a picture. */
export async function livedIn(documents = WIKI, options = {}) {
  const w = await createWorld(documents, options);
  addProperty(w, TRAVEL, "tags: [mine]");
  addProperty(w, TRAINS, "rating: 5");
  w.write("Handbook/my map.png", "pixels");
  w.replace(PAY, "Paid each month.", "Paid each month. %%too little%%\n\nSee [[Trains]].");
  w.replace(TRAINS, "only.", "only.\n\n![[my map.png]]");
  w.replace("Other/Note.md", "it is.", "it is, near [[Travel]].");
  await w.sync();
  return w;
}

/** Exports the wiki, and returns the function that restores that backup, there or elsewhere. */
export async function backUp(w, { isPlain = false, ...way } = {}) {
  if (way.bulk) needsImporter();
  const source = fs.mkdtempSync(path.join(path.dirname(w.root), "backup-"));
  if (isPlain) await writePlainBackup(w, source);
  else await exportWiki({ client: w.outline, output: source });
  const restore = async (more = {}) => {
    const options = { client: w.outline, source, defaultPermission: "private", ...way, ...more };
    const { collections } = await importBackup(options);
    expect(collections.filter(({ status }) => status === "failed")).toEqual([]);
  };
  return Object.assign(restore, { source });
}

/** As older tools wrote one: titles and Markdown, with no address and no date. */
async function writePlainBackup({ outline }, folder) {
  for (const { id, name } of await outline.collections.list()) {
    fs.mkdirSync(path.join(folder, name));
    const write = (nodes, parent_id) =>
      Promise.all(
        nodes.map(async ({ id, title, children }) => {
          const { text } = await outline.documents.get(id, "text");
          fs.writeFileSync(path.join(folder, name, `${id}.md`), text);
          return {
            id,
            title,
            filename: `${id}.md`,
            parent_id,
            children: await write(children, id),
          };
        }),
      );
    const documents = await write(await outline.collections.tree(id), null);
    const metadata = JSON.stringify({ id, name, directory: name, documents });
    fs.writeFileSync(path.join(folder, name, "_collection_metadata.json"), metadata);
  }
}

export const collectionId = async (w, name = "Handbook") =>
  (await w.outline.collections.list()).find((one) => one.name === name).id;

export const lose = async (w, name) => w.outline.collections.delete(await collectionId(w, name));

/** The text of the document that is at this path of titles now. */
export const textAt = async (w, where) => w.text((await w.layout())[where]);

/** Each note of the vault names the document at its path, and Outline has no other. */
export async function expectPaired(vault, wiki = vault) {
  const notes = vault.list().filter((file) => file.endsWith(".md"));
  const named = notes.map((file) => [file.slice(0, -3), vault.note(file).sync.id]);
  expect(Object.fromEntries(named)).toEqual(await wiki.layout());
}

/**
 * Kills a job at one write to disk after another, each time in a copy of the vault, and runs it
 * again. `npm run test:scenarios` takes every write, and other runs every fifth.
 */
export async function expectKillsHarmless(w, job, options = {}) {
  for (let due = 1, writes = due; writes >= due - STRIDE; due += STRIDE) {
    const copy = w.anotherVault();
    fs.cpSync(w.root, copy.root, { recursive: true });
    writes = 0;
    const beforeChange = () => {
      if (++writes >= due) throw new Error("killed");
    };
    await copy[job]({ ...options, vault: new Vault(copy.root, { beforeChange }) }).catch(
      (error) => {
        if (writes < due) throw error;
      },
    );
    await copy[job](options);
    expect(contentsOf(copy)).toEqual(contentsOf(w));
    expect((await copy.status()).changes).toMatchObject([{ path: TRAVEL, action: "update" }]);
  }
}
