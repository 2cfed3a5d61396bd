import fs from "node:fs";
import path from "node:path";
import { createClient, OutlineError } from "@outline-sync/outline-client";
import { pull, push, sync, Vault } from "../../src/index.js";
import { OPTIONS } from "./checks.js";
import { createInterruptions } from "./interruptions.js";

export const JOBS = { pull, push, sync };

/** Too short for the client to set a timer, which would let the machine's load order the calls. */
const RETRY_AT_ONCE = { "retry-after": "1e-9" };

class Killed extends Error {}

/** Runs one job through its interruptions. Returns its report, unless they stopped it. */
export async function runJob(stage, move, onStart = (_met) => {}) {
  const { scenario, clock, counts, trace } = stage;
  const user = stage.users[move.who];
  const interruptions = createInterruptions(move, stage.randomOf(move.n, "risks"));
  onStart(interruptions.met);
  // Once it has ended, a job can neither write nor call, however its error handling goes on.
  let hasEnded = false;
  const reach = (...moment) => {
    if (hasEnded) throw new Killed();
    clock.advance(1);
    const events = interruptions.at(...moment);
    for (const { at, fault, who } of events) trace(`  at ${at}: ${fault ?? `${who} works`}`);
    hasEnded = events.some(({ fault }) => fault === "killed");
    if (hasEnded) throw new Killed();
    return events;
  };

  async function send(request, init) {
    const method = new URL(request.url ?? request).pathname.split("/").pop();
    // Without `lastRevision`, no client can see an edit between its last look and its write.
    const isBlind =
      method === "documents.delete" ||
      (method === "documents.update" && scenario.version !== "latest");
    const events = reach("call", method, { outline: !isBlind, vault: true });
    for (const event of events) if (!event.fault) await stage.act(event);
    const fault = events.find((event) => event.fault)?.fault;
    if (fault) counts.faults++;
    if (fault === "dropped") throw new TypeError("fetch failed");
    if (typeof fault === "number") {
      const refusal = { ok: false, error: "injected" };
      return Response.json(refusal, { status: fault, headers: RETRY_AT_ONCE });
    }
    const response = await stage.connection.fetch(request, init);
    counts.imports += Number(method === "imports.create" && response.ok);
    reach("reply", method);
    if (fault === "lost") throw new TypeError("fetch failed");
    return response;
  }

  // A file is checked and replaced under a lock that uploads respect.
  const lock = path.join(user.root, ".git/outline-sync/write.lock");
  const canEdit = {
    get vault() {
      return !stage.editsByRequest && !fs.existsSync(lock);
    },
  };
  const beforeChange = (file) => {
    const name = kindOf(file.slice(user.root.length + 1));
    for (const event of reach("write", name, canEdit)) stage.act(event);
  };

  counts.jobs++;
  trace(`${move.who}: ${move.does}`);
  try {
    const report = await JOBS[move.does]({
      vault: new Vault(user.root, { beforeChange, clock }),
      client: createClient({ ...stage.connection, fetch: stage.tamper(send), concurrency: 1 }),
      ...OPTIONS,
      confirmDeletions: true,
      bulkAbove: scenario.isBulk ? 0 : Infinity,
      now: clock.now,
      sleep: async (seconds) => clock.advance(Math.ceil(seconds * 1000)),
      newId: stage.idsOf(move.n),
      ...stage.jobOptions,
    });
    for (const item of report.items) trace(`  ${Object.values(item).slice(1).join(" ")}`);
    for (const warning of report.warnings) trace(`  warning ${warning.path}: ${warning.message}`);
    user.afterJob();
    return report;
  } catch (error) {
    const isExpected = error instanceof Killed || error instanceof OutlineError;
    if (!isExpected || !(move.risks || move.meets?.length)) throw error;
    if (error instanceof Killed) counts.kills++;
    else trace(`  stopped: ${error.message}`);
    return undefined;
  } finally {
    hasEnded = true;
  }
}

/** Leaves out what changes when other moves are removed: a note's path, an object's hash. */
function kindOf(file) {
  const [top, ...names] = file.split(path.sep);
  if (top !== ".git") return top === "_sync_log.md" ? top : "note";
  if (names[0] === "outline-sync") return names[1];
  return names[0] === "objects" ? names[0] : names.join("/");
}
