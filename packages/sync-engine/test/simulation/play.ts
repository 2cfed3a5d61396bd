import fs from "node:fs";
import { BrokenPromise, checkOutcome } from "./checks.js";
import { JOBS, runJob } from "./job.js";
import { VAULTS } from "./scenario.js";
import { createStage } from "./stage.js";

const MAX_SETTLING_ROUNDS = 12;

/**
 * Makes a scenario's moves, syncs until nothing changes, and checks the result. Returns the
 * `failure` if there is one, and as `played` the scenario with all that its jobs met.
 *
 * With `server` (an empty workspace of a real Outline) there are no faults. `tamper` wraps the
 * product's `fetch`.
 */
export async function play(scenario, { server, tamper } = {}) {
  const stage = createStage(scenario, { server, tamper });
  const played = { ...scenario, moves: [] };
  let failure = null;
  try {
    await begin(stage);
    for (const [at, move] of scenario.moves.entries()) {
      const { risks: _, meets: __, ...plain } = move;
      played.moves.push(plain);
      const report = await makeMove(stage, server ? plain : move, (met) => {
        plain.meets = met;
      });
      const later = scenario.moves.slice(at);
      if (report && later.some(({ who, does }) => who === move.who && does === "upload"))
        await stage.users[move.who].rememberSynced();
    }
    await settle(stage);
    await checkOutcome(stage);
  } catch (error) {
    const isCheck = error instanceof BrokenPromise;
    failure = { kind: error.kind ?? error.name, message: isCheck ? error.message : error.stack };
  } finally {
    stage.remove();
  }
  return { failure, played, counts: stage.counts, trace: stage.lines };
}

async function begin({ client, scenario, trace }) {
  if ((await client.collections.list()).length > 0)
    throw new Error("The simulation needs an empty workspace.");
  trace(`Outline ${scenario.version}${scenario.isBulk ? ", in bulk" : ""}`);
  for (const name of ["Handbook", "Projects"]) await client.collections.create({ name });
}

async function makeMove(stage, move, onStart) {
  const { n, who, does } = move;
  const user = stage.users[who];
  stage.clock.advance(stage.randomOf(n, "pause").below(4000));
  // Shrinking may have removed the pull that creates the vault.
  if (user && !fs.existsSync(user.root) && (does !== "pull" || move.meets?.length))
    await runJob(stage, { n: `${who} begins`, who, does: "pull" });
  if (does in JOBS) return runJob(stage, move, onStart);
  if (does === "resolve") {
    await user.finishKilledJob();
    stage.counts.conflicts += Number(await user.resolve(stage.toolsOf(n)));
  } else {
    await stage.act(move);
  }
}

async function settle(stage) {
  stage.trace("(settling)");
  stage.editor.storeTyping();
  for (let round = 0, isQuiet = false; !isQuiet; round++) {
    if (round === MAX_SETTLING_ROUNDS) throw new BrokenPromise("the sides do not converge");
    isQuiet = true;
    for (const who of VAULTS) {
      const n = `${who} settles ${round}`;
      const { items } = await runJob(stage, { n, who, does: "sync" });
      isQuiet &&= items.every(({ status }) => status === "skipped");
      const tools = stage.toolsOf(n);
      for (; await stage.users[who].resolve(tools); stage.counts.conflicts++) isQuiet = false;
    }
  }
}
