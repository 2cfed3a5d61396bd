import { isDeepStrictEqual } from "node:util";
import {
  BrokenPromise,
  check,
  checkOutcome,
} from "../../../../packages/sync-engine/test/simulation/checks.js";
import { runJob } from "../../../../packages/sync-engine/test/simulation/job.js";
import { nameIn, wordsIn } from "../../../../packages/sync-engine/test/simulation/typist.js";
import { isNote } from "./phone-moves.js";
import { createPhoneStage } from "./stage.js";
import { syncPhone, withoutKeys } from "./sync-phone.js";

const MAX_SETTLING_ROUNDS = 12;

/** Makes a scenario's moves, lets all sync until nothing changes, and checks the result. */
export async function play(scenario, options = {}) {
  const stage = await createPhoneStage(scenario, options);
  const played = { ...scenario, moves: [] };
  let failure = null;
  try {
    const { moves: _, ...setUp } = scenario;
    stage.trace(JSON.stringify(setUp));
    for (const name of ["Handbook", "Projects"]) await stage.client.collections.create({ name });
    // Shrinking may remove any move, but a vault and the upgrade must be there.
    await runJob(stage, { n: 0, who: "A", does: "sync" });
    for (const move of scenario.moves) {
      const { risks: _, meets: __, ...plain } = move;
      played.moves.push(plain);
      stage.clock.advance(stage.randomOf(move.n, "pause").below(4000));
      if (move.n > (scenario.upgradeAfter ?? Infinity)) await stage.upgrade();
      const run =
        move.does === "sync" ? (move.who === "A" ? runJob : syncPhone) : (_, it) => stage.act(it);
      await run(stage, options.server && move.who === "A" ? plain : move, (met) => {
        plain.meets = met;
      });
    }
    await stage.upgrade();
    await settle(stage);
    await checkOutcome(stage);
    checkPhones(stage);
  } catch (error) {
    const isCheck = error instanceof BrokenPromise;
    const cause = stage.errors[0] ?? error;
    failure = {
      kind: error.kind ?? error.constructor.name,
      message: isCheck ? error.message : cause.stack,
    };
  } finally {
    await stage.remove();
  }
  return { failure, played, counts: stage.counts, trace: stage.lines };
}

/** Conflicts are settled on a phone, as nobody watches the server. */
async function settle(stage) {
  const { phones } = stage.scenario;
  stage.trace("(settling)");
  stage.editor.storeTyping();
  for (let round = 0, isQuiet = false; !isQuiet; round++) {
    if (round === MAX_SETTLING_ROUNDS) throw new BrokenPromise("the sides do not converge");
    const n = 1000 + round * 20;
    const { items, conflicts } = await runJob(stage, { n, who: "A", does: "sync" });
    isQuiet = conflicts.length === 0 && !items.some(isUnderWay);
    for (const [at, who] of phones.entries()) {
      if ((await syncPhone(stage, { n: n + at, who })).length > 0) isQuiet = false;
    }
    // One that leaves out underscores does not have every note.
    const who = phones.find((it) => stage.phones[it].isSynced("_folder.md")) ?? phones[0];
    for (let at = 2; stage.onPhone({ n: n + at, who, does: "resolve" }); at++) {
      isQuiet = false;
      await syncPhone(stage, { n: n + at, who });
    }
    stage.wait();
  }
}

const isUnderWay = ({ status, reason = "" }) =>
  status !== "skipped" || /half of a rename|is typing/.test(reason);

function checkPhones({ phones, users, scenario, counts, takenBack }) {
  const inVault = users.A.notes().map(({ file, text }) => [file, withoutKeys(text)]);
  const names = inVault.flatMap(([, text]) => nameIn(text) ?? []);
  counts.keptBoth = names.length - new Set(names).size;
  for (const [name, phone] of Object.entries(phones)) {
    const held = phone
      .list()
      .filter(isNote)
      .map((file) => [file, withoutKeys(phone.read(file))]);
    check(
      isDeepStrictEqual(
        held,
        inVault.filter(([file]) => phone.isSynced(file)),
      ),
      "a phone differs from the vault",
      {
        name,
        held,
        inVault,
      },
    );
    check(
      !phone.has("Outline sync problems.md"),
      "a problem is still shown",
      phone.files.get("Outline sync problems.md"),
    );
  }
  // A conflict, a copy or a doubt about who sent what may rightly keep such a word.
  const isPlain = scenario.isCalm && !scenario.isUpgrade && scenario.phones.length === 1;
  const hasCopies = scenario.moves.some(({ does }) => does === "copy");
  if (!isPlain || hasCopies || counts.conflicts + counts.keptBoth > 0) return;
  const back = inVault.flatMap(([, text]) => wordsIn(text)).filter((word) => takenBack.has(word));
  check(back.length === 0, "a removed word came back", back);
}
