import { connect } from "./connection.js";
import { decide, isOverLimit } from "./decide.js";

export class OverLimit extends Error {}

const foldersOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));

/**
 * A phone with Remotely Save. `now` is its own clock, and `address` is what a proxy says of it.
 * Its files are in memory, as `{ text, size, time }`.
 */
export function createPhone({ now = Date.now, isDeep = true, syncsUnderscores = true, ...target }) {
  const files = new Map();
  const known = new Map();
  const knownFolders = new Set();
  const hooks = {
    around: (_name, send) => send(),
    order: (steps) => steps,
    onStep(_step, _text) {},
    onRename(_from, _to) {},
  };
  const around = (name, send) => hooks.around(name, send);
  let connection = null;
  let isStarted = false;
  let lastEdit = 0;
  const moveTo = (changes) => {
    connection?.close();
    const { address } = Object.assign(target, changes);
    const headers = address ? { "X-Forwarded-For": address } : {};
    connection = connect({ base: "vault", ...target, headers, around });
    isStarted = false;
  };
  moveTo({});
  const fileOf = (text, time) => ({ text, time, size: Buffer.byteLength(text) });
  const isSynced = (path) => !/(^|\/)\./.test(path) && (syncsUnderscores || !/(^|\/)_/.test(path));

  const actions = {
    async upload({ path, local }, folders) {
      for (const folder of foldersOf(path).filter((it) => !folders.has(it))) {
        await connection.makeFolder(folder);
        folders.add(folder);
      }
      const text = files.get(path)?.text;
      if (text !== undefined)
        known.set(path, { local, remote: await connection.upload(path, text) });
    },
    async download(step) {
      const { path, remote } = step;
      const text = await connection.download(path);
      hooks.onStep(step, text);
      files.set(path, fileOf(text, remote.time));
      known.set(path, { local: files.get(path), remote });
    },
    async delete({ path }) {
      await connection.remove(path);
      known.delete(path);
    },
    trash({ path }) {
      files.delete(path);
      known.delete(path);
    },
    forget: ({ path }) => known.delete(path),
  };

  const phone = {
    files,
    known,
    hooks,
    moveTo,
    isSynced,
    /** The paths that the running sync has yet to overwrite or remove. */
    doomed: new Set(),
    close: () => connection.close(),
    has: (path) => files.has(path),
    read: (path) => files.get(path).text,
    list: () => [...files.keys()].sort(),
    write(path, text) {
      lastEdit = Math.max(lastEdit + 1, now());
      files.set(path, fileOf(text, lastEdit));
    },
    replace(path, from, to) {
      if (!phone.read(path).includes(from))
        throw new Error(`${path} lacks "${from}":\n${phone.read(path)}`);
      phone.write(path, phone.read(path).replace(from, to));
    },
    /** A file keeps its time. */
    rename(from, to) {
      files.set(to, files.get(from));
      files.delete(from);
      hooks.onRename(from, to);
    },
    remove: (path) => files.delete(path),

    /** Returns what it did, such as "upload A/b.md". With `isLimited: false`, its owner has raised the limit. */
    async sync({ isLimited = true } = {}) {
      if (!isStarted) await connection.start();
      isStarted = true;
      const listed = (await connection.list(isDeep)).filter(({ path }) => isSynced(path));
      const remotes = new Map(
        listed.flatMap((it) => (it.path.endsWith("/") ? [] : [[it.path, it]])),
      );
      const folders = new Set(listed.flatMap(({ path }) => (path.endsWith("/") ? path : [])));
      const paths = new Set(
        [...files.keys(), ...remotes.keys(), ...known.keys()].filter(isSynced).sort(),
      );
      const all = [...paths].map((path) => {
        const [local, remote] = [files.get(path), remotes.get(path)];
        return { path, local, remote, action: decide(local, remote, known.get(path)) };
      });
      if (isLimited && isOverLimit(all)) throw new OverLimit("It would change half of the files.");
      const steps = hooks.order(all.filter(({ action }) => action !== "nothing"));
      phone.doomed = new Set(
        steps.flatMap((it) => (/download|trash/.test(it.action) ? it.path : [])),
      );
      try {
        for (const step of steps) {
          if (step.action !== "download") hooks.onStep(step);
          await actions[step.action](step, folders);
          phone.doomed.delete(step.path);
        }
      } finally {
        phone.doomed.clear();
      }
      // A folder goes once its last file has been deleted or moved here.
      const used = new Set([...files.keys(), ...known.keys()].flatMap(foldersOf));
      const emptied = [...folders].filter((it) => knownFolders.has(it) && !used.has(it));
      for (const folder of emptied.sort().reverse()) await connection.remove(folder);
      knownFolders.clear();
      for (const folder of used) knownFolders.add(folder);
      return steps.flatMap(({ action, path }) => (action === "forget" ? [] : `${action} ${path}`));
    },
  };
  return phone;
}
