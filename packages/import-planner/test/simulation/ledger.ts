import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { markOf, versionOf } from "./look.js";

/** What one backup folder should give back, kept without our own reader. */
export class Ledger {
  /** Each document as an export last saw each of its versions, the latest last. */
  #seen = [];

  constructor(readonly path) {}

  /** @param now The wiki as the export found it. */
  note(now, keyOwner, includePrivate) {
    this.keyOwner = keyOwner;
    const documents = now.documents.filter(
      (it) =>
        it.mark && (it.readers.includes(keyOwner) || (includePrivate && it.state !== "draft")),
    );
    // An admin's export brings the members of a closed collection up to date, if not its documents.
    for (const { collection, readers } of keyOwner === "admin" ? this.#seen : []) {
      const same = now.collections.find(({ id }) => id === collection?.id);
      if (same && !same.readers.includes(keyOwner)) readers.push(...same.readers);
    }
    // A half-made copy does not outdate what it was made from.
    this.#seen = [
      ...documents.filter((it) => it.collection?.isUnfinished),
      ...this.#seen,
      ...documents.filter((it) => !it.collection?.isUnfinished),
    ];
  }

  /** By mark, the last state of each document that the folder's files still hold. */
  read(folder = "") {
    const root = join(this.path, folder);
    const files = existsSync(root) ? readdirSync(root, { recursive: true }) : [];
    // What an export saw of a half-made import counts only where the backup has nothing else.
    const halfMade = files
      .filter(
        (name) =>
          name.endsWith("collection.json") &&
          readFileSync(join(root, name), "utf8").includes('"isUnfinished"'),
      )
      .map((name) => name.slice(0, name.indexOf("_outline-sync")));
    const held = files
      .filter((name) => name.endsWith(".md") && !name.includes("_outline-sync/earlier"))
      .map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));
    for (const { name, text } of held) {
      const [mark, version] = [markOf(text), versionOf(text)];
      if (!mark || this.#seen.some((it) => it.version === version)) continue;
      // An export follows a document that someone else has unpublished, which no listing shows it.
      if (!name.includes("_outline-sync/documents")) throw new Error(`No export saw ${text}.`);
      this.#seen.push({ mark, version, state: "draft", readers: [this.keyOwner] });
    }
    // A rename keeps the version. Its title may have gone to `earlier`, while another folder has the old one.
    const isNamed = (name, { title }) => name.endsWith(`/${title}.md`);
    const hasFile = (state) =>
      held.some(({ name, text }) => isNamed(name, state) && versionOf(text) === state.version);
    const isSetAside = (state) =>
      !hasFile(state) &&
      files.some((name) => name.includes("_outline-sync/earlier") && isNamed(name, state)) &&
      held.every(
        ({ name, text }) => versionOf(text) !== state.version || !name.includes("_outline-sync"),
      ) &&
      this.#seen.some((it) => it.version === state.version && hasFile(it));
    const lastOf = (files) => {
      const versions = new Set(files.map(({ text }) => versionOf(text)));
      return this.#seen.filter((it) => versions.has(it.version) && !isSetAside(it));
    };
    const whole = held.filter(
      ({ name }) => !halfMade.some((start) => start && name.startsWith(start)),
    );
    const spare = lastOf(held).map((it) => ({ ...it, isHalfMade: true }));
    return new Map([...spare, ...lastOf(whole)].map((it) => [it.mark, it]));
  }

  /** Everyone who could read this text when an export saw it. */
  readersOf(version) {
    return this.#seen.filter((it) => it.version === version).flatMap((it) => it.readers);
  }

  readersOfAny(mark) {
    return this.#seen.findLast((it) => it.mark === mark)?.readers ?? [];
  }

  /** The marks of the collections in which an export saw a document. */
  homesOf(mark) {
    return this.#seen.filter((it) => it.mark === mark).map((it) => it.collection?.mark);
  }
}
