import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient, OutlineError } from "@outline-sync/outline-client";
import { pull, push, sync, Vault } from "../../src/index.js";
import { checkOutcome, OPTIONS } from "./checks.js";
import { createOutlineEditor } from "./outline-editor.js";
import { createRandom } from "./random.js";
import { createTypist } from "./typist.js";
import { createVaultUser } from "./vault-user.js";

const STEPS = 40;
const MAX_SETTLING_ROUNDS = 12;

class Killed extends Error {}

/**
 * Two vaults and an Outline editor work at random, then sync until nothing changes. With `server`
 * (an empty workspace of a real Outline) there are no faults. `tamper` wraps the product's `fetch`.
 * With `isBulk`, every new collection goes through the bulk import.
 */
export async function simulate(seed, { server, isBulk = false, tamper = (send) => send } = {}) {
  const random = createRandom(seed);
  const typist = createTypist(random);
  const steps = [];
  const trace = (line) => steps.push(line);
  let clock = Date.UTC(2026, 0, 1);
  const version = random.pick(["latest", "latest", "1.9.2", "1.5"]);
  const outline =
    server ??
    createFakeOutline({ version, now: () => clock, random: createRandom(seed + 1e6).next });
  const connection = {
    url: outline.url,
    token: outline.token,
    fetch: outline.fetch ?? fetch,
    retryDelay: 0,
  };
  const client = createClient(connection);
  const collectionIds = new Set((await client.collections.list()).map(({ id }) => id));
  if (collectionIds.size > 0) throw new Error("The simulation needs an empty workspace.");
  const editor = createOutlineEditor({ client, collectionIds, random, typist, trace });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "outline-sync-simulation-"));
  const users = ["A", "B"].map((name) =>
    createVaultUser({ root: path.join(folder, name), random, typist, trace }),
  );
  const counts = { jobs: 0, kills: 0, faults: 0, conflicts: 0, imports: 0 };

  async function runJob(user, job, isCalm) {
    // Once killed, a job can neither write nor call, however its error handling goes on.
    let life = !isCalm && random.chance(0.3) ? random.below(random.pick([15, 60, 120])) : Infinity;
    const spend = () => {
      if (life-- <= 0) throw new Killed();
    };
    const isStormy = !isCalm && random.chance(0.4);
    const isBusy = !isCalm && random.chance(0.3);
    const send = async (request, init) => {
      spend();
      const method = new URL(request.url ?? request).pathname.split("/").pop();
      // Without `lastRevision`, no client can see an edit between its last look and its write.
      const isBlind =
        method === "documents.delete" || (method === "documents.update" && version !== "latest");
      if (isBusy && !isBlind && random.chance(0.1))
        await editor.act(random.pick(["edit", "create"]));
      if (isBusy && random.chance(0.1)) user.act("edit");
      const fault =
        isStormy && random.chance(0.15) ? random.pick([429, 500, "dropped", "lost"]) : undefined;
      if (fault) {
        counts.faults++;
        trace(`  ${method}: ${fault}`);
      }
      if (fault === "dropped") throw new TypeError("fetch failed");
      if (typeof fault === "number") {
        const headers = { "retry-after": "0.001" };
        return Response.json({ ok: false, error: "injected" }, { status: fault, headers });
      }
      const response = await connection.fetch(request, init);
      counts.imports += Number(method === "imports.create" && response.ok);
      spend();
      if (fault === "lost") throw new TypeError("fetch failed");
      return response;
    };
    const vault = new Vault(user.root, {
      beforeChange() {
        spend();
        // A file is checked and replaced under a lock that uploads respect.
        const isLocked = fs.existsSync(path.join(user.root, ".git/outline-sync/write.lock"));
        if (isBusy && !isLocked && random.chance(0.02)) user.act("edit");
      },
    });
    counts.jobs++;
    trace(`${path.basename(user.root)}: ${job.name}`);
    try {
      const product = createClient({ ...connection, fetch: tamper(send), concurrency: 1 });
      const report = await job({
        vault,
        client: product,
        ...OPTIONS,
        confirmDeletions: true,
        bulkAbove: isBulk ? 0 : Infinity,
      });
      for (const item of report.items) trace(`  ${Object.values(item).slice(1).join(" ")}`);
      for (const warning of report.warnings) trace(`  warning ${warning.path}: ${warning.message}`);
      await user.rememberSynced();
      return report;
    } catch (error) {
      if (isCalm || !(error instanceof Killed || error instanceof OutlineError)) throw error;
      counts.kills += Number(error instanceof Killed);
      trace(`  stopped: ${error instanceof Killed ? "killed" : error.message}`);
      life = 0;
      return undefined;
    }
  }

  try {
    trace(`Outline ${version}`);
    for (const name of ["Handbook", "Projects"]) await client.collections.create({ name });
    for (let count = 0; count < 3; count++) await editor.act("create");
    for (const user of users) await runJob(user, pull, true);
    for (let step = 0; step < STEPS; step++) {
      clock += random.below(4000);
      const user = random.pick(users);
      const roll = random.next();
      if (roll < 0.42) user.act();
      else if (roll < 0.6) await editor.act();
      else if (roll < 0.68) counts.conflicts += Number(await resolveAfterRecovery(user));
      else await runJob(user, random.pick([pull, push, sync]), server !== undefined);
    }

    for (let round = 0, isQuiet = false; !isQuiet; round++) {
      if (round === MAX_SETTLING_ROUNDS) throw new Error("The sides do not converge.");
      isQuiet = true;
      for (const user of users) {
        const { items } = await runJob(user, sync, true);
        isQuiet &&= items.every(({ status }) => status === "skipped");
        for (; await user.resolve(); counts.conflicts++) isQuiet = false;
      }
    }
    await checkOutcome({ editor, users, typist });
    return counts;
  } catch (error) {
    throw new Error(`Seed ${seed}: ${error.message}\n\n${steps.join("\n")}`, { cause: error });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The user reads the note as it is once a killed job's last step has been finished. */
async function resolveAfterRecovery(user) {
  await new Vault(user.root).withJobLock(async () => {});
  return user.resolve();
}
