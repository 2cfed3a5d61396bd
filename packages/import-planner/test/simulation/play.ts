import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exportWiki } from "@outline-sync/backup";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient } from "@outline-sync/outline-client";
import { createRandom } from "../../../sync-engine/test/simulation/random.js";
import { importBackup } from "../../src/index.js";
import { callAs } from "./api.js";
import { findDouble, findLeak, findUnnamedLoss, findWrongText } from "./checks.js";
import { Ledger } from "./ledger.js";
import { look } from "./look.js";
import { MOVES, peopleOf } from "./people.js";
import { dropCopies, dropLeftovers } from "./tidy.js";

const STEPS = 30;
const WEIGHTS = { ...MOVES, export: 6, restore: 10 };
const MERGE = { onCollectionExists: "merge" };
const RESTORES = {
  plain: () => ({}),
  force: () => ({ force: true }),
  "force, atomic": () => ({ force: true, atomic: true }),
  merge: () => MERGE,
  "merge, force": () => ({ ...MERGE, force: true }),
  only: (title) => ({ only: [title] }),
  "only, force": (title) => ({ only: [title], force: true }),
  single: () => ({ single: true }),
  renamed: () => ({ isRenamed: true }),
};

function standIn(random) {
  let time = Date.UTC(2026, 0, 1);
  const version = random.pick(["1.5", "1.8.1", "1.9.2", "1.9.2", "latest"]);
  const fake = createFakeOutline({
    version,
    now: () => time,
    random: createRandom(random.next()).next,
  });
  const tokens = { admin: fake.token, member: fake.memberToken, viewer: fake.viewerToken };
  const pause = () => {
    time += 20_000;
  };
  return { url: fake.url, fetch: fake.fetch, tokens, version, pause };
}

/**
 * Plays the life of a wiki, and checks it around each restore.
 *
 * @param real An empty real Outline, with the keys of an admin, a member and a viewer.
 * @param tamper Changes what a restore sends, for a test that the checks can fail.
 */
export async function play(seed, { real = undefined, tamper = (send) => send } = {}) {
  const root = mkdtempSync(join(tmpdir(), "outline-sync-life-"));
  const random = createRandom("life", seed);
  const life = new Life(real ?? standIn(random), random, root, tamper);
  try {
    await life.run();
    return { seed, failure: null, trace: life.trace, counts: life.counts };
  } catch (error) {
    return {
      seed,
      failure: error.isFinding ? error.message : error.stack,
      trace: life.trace,
      counts: life.counts,
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

class Life {
  trace = [];
  counts = {};
  /** The marks of what the manual says cannot be told, and may so be there twice. */
  excused = new Set();
  /** Those of the collections that were exported. */
  lineages = new Set();
  /** The marks of the collections that a restore has made without a lineage. */
  unmarked = new Set();

  constructor(
    readonly wiki,
    readonly random,
    readonly root,
    readonly tamper,
  ) {
    this.people = peopleOf(wiki, random);
    this.ledgers = ["nightly", "other"].map((name) => new Ledger(join(root, name)));
    this.keyOwner = random.chance(0.8) ? "admin" : "member";
  }

  async run() {
    const { wiki, random } = this;
    this.trace.push(`Outline ${wiki.version}, with the key of the ${this.keyOwner}`);
    wiki.userIds = {};
    for (const [who, token] of Object.entries(wiki.tokens))
      wiki.userIds[who] = (await callAs(wiki, token, "auth.info")).user.id;
    // Outline never deletes the last collection.
    await callAs(wiki, wiki.tokens.admin, "collections.create", {
      name: "General",
      permission: "read",
    });
    const moves = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));
    const opening = ["found", "found", "found", ...Array(7).fill("write"), "export"];
    for (const name of [...opening, ...Array.from({ length: STEPS }, () => random.pick(moves))]) {
      await (this[name] ? this[name]() : this.#act(name));
    }
  }

  async export(ledger = this.ledgers[Number(this.random.chance(0.2))]) {
    const now = await this.#look();
    const includePrivate = this.keyOwner === "admin" && this.random.chance(0.25);
    const run = (connection) => exportWiki({ ...connection, output: ledger.path, includePrivate });
    ledger.note(now, this.keyOwner, includePrivate);
    for (const { urlId } of now.collections) this.lineages.add(urlId.slice(0, 8));
    const killAt = this.random.chance(0.15) ? this.random.below(25) : undefined;
    this.#log(
      includePrivate ? "export with private" : "export",
      `${ledger.path.slice(this.root.length + 1)} ${killAt === undefined ? "" : `killed at ${killAt}`}`,
    );
    if (killAt !== undefined) await this.#kill(run, killAt, () => true);
    const report = await run(this.#connect());
    // Outline has no way to export a collection that is both closed and archived.
    const failed = report.collections.filter(
      ({ reason }) => reason && !/does not export an archived/.test(reason),
    );
    const isExplained = report.ok || report.counts.collections.failed > 0;
    if (failed.length > 0 || !isExplained)
      this.#fail(`The export failed: ${JSON.stringify(failed)}`);
  }

  async restore() {
    const { random } = this;
    const ledger = random.pick(this.ledgers.filter((it) => it.read().size > 0));
    if (!ledger) return;
    const kind = random.pick(Object.keys(RESTORES));
    const choices = {
      ...RESTORES[kind](random.pick([...ledger.read().values()]).title ?? "Notes"),
      bulk: random.chance(0.4) ? false : undefined,
    };
    const { source, folder } = choices.isRenamed ? this.#renamed(ledger) : { source: ledger.path };
    const run = (connection) => importBackup({ ...connection, ...choices, source });
    const isCopy = choices.single || choices.isRenamed;
    const killAt = random.chance(0.3) ? random.below(12) : undefined;
    this.#log(
      `restore ${kind}`,
      `${ledger.path.slice(this.root.length + 1)} ${folder ?? choices.only ?? ""} ${choices.bulk === false ? "singly" : ""} ${killAt === undefined ? "" : `killed at ${killAt}`}`,
    );

    const first = await this.#look();
    const scene = {
      before: first,
      ledger,
      isCopy,
      choices,
      keyOwner: this.keyOwner,
      excused: this.excused,
    };
    this.#excuseHidden(first, ledger);
    const lineages = new Set(this.lineages);
    let [last, wasKilled] = [first, false];
    if (killAt !== undefined) {
      wasKilled = await this.#kill(
        run,
        killAt,
        (url) => !/\.(list|info|documents|drafts|archived|deleted|\w*memberships)$/.test(url),
      );
      last = await this.#look();
      this.#check(findLeak({ ...scene, after: last, ownerMayRead: true }));
      if (!choices.single && !choices.isRenamed && random.chance(0.2)) {
        // By the night's export, Outline has finished the job that the killed run gave it.
        const { client } = this.#connect();
        if ((await client.imports.support()).available) await client.imports.idle();
        await this.export(ledger);
      }
    }
    // Once it has ended, `single` makes another copy.
    const hasEnded =
      killAt !== undefined &&
      choices.single &&
      last.collections.every((it) => !it.isUnfinished) &&
      last.collections.length > first.collections.length;
    if (!hasEnded) {
      const preview = await importBackup({ ...this.#connect(), ...choices, source, dryRun: true });
      const report = await run(this.#connect(this.tamper));
      let after = await this.#look();
      if (await dropLeftovers(after, report, this.#asOwner)) after = await this.#look();
      this.trace.push(
        ...report.collections.map((it) => `    ${it.name}: ${it.status} ${it.reason ?? ""}`),
        ...report.warnings
          .filter((it) => !/-lost$/.test(it.code))
          .map((it) => `    ! ${it.message}`),
      );
      const backup = ledger.read(folder);
      const saysSo = report.warnings.some(({ message }) =>
        /owner can read the private|closed to the key's owner in the backup/.test(message),
      );
      if (saysSo) this.#count("owner stays");
      this.#check(findLeak({ ...scene, after, ownerMayRead: isCopy || saysSo }));
      this.#check(findWrongText({ ...scene, before: last, after, backup, report }));
      this.#check(findUnnamedLoss({ before: last, after, backup, report }));
      const isNew = (it) => !first.collections.some(({ id }) => id === it.id);
      const copy = {
        documents: after.documents.filter((it) => it.collection && isNew(it.collection)),
        collections: after.collections.filter(isNew),
      };
      this.#check(
        findDouble(
          isCopy
            ? { before: { documents: [], collections: [] }, after: copy, excused: this.excused }
            : { before: first, after, unmarked: this.unmarked, excused: this.excused },
        ),
      );
      for (const { mark, urlId } of isCopy ? [] : copy.collections) {
        if (!lineages.has(urlId.slice(0, 8))) this.unmarked.add(mark);
      }
      if (JSON.stringify(preview.counts) !== JSON.stringify(report.counts))
        this.#fail("The dry run did not foretell the run");
      if (report.collections.some((it) => it.shortfalls))
        this.#fail(
          `The restore is not whole: ${JSON.stringify(report.collections.filter((it) => it.reason))}`,
        );
      for (const { code } of report.warnings) this.#count(code);
      if (!report.ok) this.#count("refused");
    }
    if (wasKilled) this.#count("kills");
    if (isCopy) await dropCopies(first, await this.#look(), this.#asOwner);
  }

  /** Outline answers alike for the trash of a closed collection, and for what was moved from it to another. */
  #excuseHidden(now, ledger) {
    const isClosed = ({ readers }) => !readers.includes(this.keyOwner);
    for (const it of ledger.read().values()) {
      const isLost = it.collection && !now.collections.some(({ id }) => id === it.collection.id);
      const livesOn = now.documents.some((other) => other.mark === it.mark && isClosed(other));
      if (!isClosed(it) || !isLost || !livesOn || this.excused.has(it.mark)) continue;
      this.excused.add(it.mark);
      this.#count("excused");
    }
  }

  /** A backup of one folder under a new name. */
  #renamed({ path }) {
    const folder = this.random.pick(
      readdirSync(path)
        .filter((name) => !/^[._]/.test(name))
        .sort(),
    );
    const source = mkdtempSync(join(this.root, "renamed-"));
    cpSync(join(path, folder), join(source, `Copy ${this.trace.length}`), { recursive: true });
    return { source, folder };
  }

  #asOwner = (method, id) => callAs(this.wiki, this.wiki.tokens[this.keyOwner], method, { id });

  async #act(name) {
    // Outline refuses some moves, such as one of a document below itself.
    const did = await this.people[name](await this.#look()).catch((error) => {
      if (![400, 403].includes(error.status)) throw error;
    });
    if (did !== undefined) this.#log(name, did);
  }

  /** Stops a job right after that many counted calls and one more, whose reply is lost. True if it did. */
  async #kill(run, calls, counts) {
    const kill = new AbortController();
    let left = calls;
    const cut = (send) => async (request, init) => {
      kill.signal.throwIfAborted();
      const response = await send(request, init);
      if (counts(request.url ?? String(request)) && left-- <= 0) kill.abort(new Error("killed"));
      kill.signal.throwIfAborted();
      return response;
    };
    await run({ ...this.#connect(cut), signal: kill.signal }).catch((error) => {
      if (!kill.signal.aborted) throw error;
    });
    return kill.signal.aborted;
  }

  #connect(wrap = (send) => send) {
    const { url, tokens, fetch } = this.wiki;
    return {
      client: createClient({
        url,
        token: tokens[this.keyOwner],
        fetch: wrap(fetch),
        retryDelay: 0,
      }),
    };
  }

  async #look() {
    await this.wiki.pause();
    return look(this.wiki);
  }

  #log(name, detail) {
    this.#count(name);
    this.trace.push(`${name} ${detail}`.trim());
  }

  #count(name) {
    this.counts[name] = (this.counts[name] ?? 0) + 1;
  }

  #check(finding) {
    if (finding) this.#fail(finding);
  }

  #fail(message) {
    throw Object.assign(new Error(message), { isFinding: true });
  }
}
