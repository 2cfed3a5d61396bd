import fs from "node:fs";
import path from "node:path";
import { Vault } from "@outline-sync/vault";
import { RenameWatch } from "../../../../packages/sync-engine/src/auto/rename-watch.js";
import { createStage } from "../../../../packages/sync-engine/test/simulation/stage.js";
import { startWebdav } from "../../src/index.js";
import { createPhone } from "../phone/phone.js";
import { createDoubts } from "./doubts.js";
import { phoneMoves } from "./phone-moves.js";
import { syncPhone } from "./sync-phone.js";

const RENAME_GRACE = 600;
const MINUTE = 60_000;

/** The sync's stage with one vault, a WebDAV server on it, and phones. */
export async function createPhoneStage(scenario, options) {
  const stage = createStage(scenario, { ...options, vaults: ["A"] });
  const { clock, trace, users, randomOf } = stage;
  const { root } = users.A;
  const login = {
    host: "127.0.0.1",
    port: 0,
    user: "obsidian",
    password: "secret",
    baseDir: "vault",
  };
  const errors = [];
  const onEvent = ({ type, error }) => type === "error" && errors.push(error);
  const start = () => startWebdav({ ...login, vault: new Vault(root, { clock }), onEvent });
  let server = await start();

  const phones = Object.fromEntries(
    scenario.phones.map((name, at) => {
      const random = randomOf(name, "phone");
      const skew = random.pick([0, 0, -5 * MINUTE, 5 * MINUTE, -180 * MINUTE]);
      const phone = createPhone({
        ...{ url: server.url, password: login.password, now: () => clock.now() + skew },
        // `/` shows the files as the earlier release showed them everywhere.
        base: scenario.isUpgrade ? "" : "vault",
        address: `100.64.0.${scenario.isShared ? 1 : at + 1}`,
        isDeep: random.chance(0.75),
        syncsUnderscores: random.chance(0.7),
      });
      return [name, phone];
    }),
  );
  let isOld = scenario.isUpgrade;
  const restart = async (meanwhile = () => {}) => {
    for (const phone of Object.values(phones)) phone.close();
    await server.close();
    meanwhile();
    server = await start();
    for (const phone of Object.values(phones))
      phone.moveTo({ url: server.url, base: isOld ? "" : "vault" });
  };
  const onServer = {
    restart: () => restart(),
    wait: () => clock.advance((RENAME_GRACE + 1) * 1000),
    async resolve(tools) {
      await users.A.finishKilledJob();
      stage.counts.conflicts += Number(await users.A.resolve(tools));
    },
  };

  const renames = new RenameWatch(RENAME_GRACE);
  const { act, remove } = stage;
  const undecided = new Set();
  Object.assign(stage.counts, { syncs: 0, refusals: 0, lostRequests: 0, keptBoth: 0 });
  return Object.assign(stage, {
    phones,
    errors,
    wait: onServer.wait,
    async upgrade() {
      if (!isOld) return;
      trace("server: upgrade");
      isOld = false;
      await restart(() =>
        fs.rmSync(path.join(root, ".git/outline-sync/devices"), { recursive: true }),
      );
    },
    syncing: new Set(),
    /** Words that were removed on a phone, each with the name of its note. */
    takenBack: new Map(),
    /** Files whose upload has arrived, though the phone may not have heard so. */
    delivered: new WeakSet(),
    /** Fetched after an upload that may have changed them, and so perhaps newer than they were listed. */
    fetchedEarly: new Set(),
    /** The names of the copies that have got keys of their own. */
    rekeyed: new Set(),
    undecided,
    doubts: Object.fromEntries(
      scenario.phones.map((it) => [
        it,
        createDoubts(phones[it], undecided, scenario.isCalm && !scenario.isShared),
      ]),
    ),
    editsByRequest: true,
    jobOptions: {
      isAutomatic: true,
      sendsDuringConflicts: scenario.sendsDuringConflicts,
      hold: (changes) => renames.hold(changes, clock.now()),
    },
    /** Returns whether a phone's move found a note to do it to. */
    onPhone({ n, who, does }) {
      const result = phoneMoves({ ...stage.toolsOf(n), ...stage, phone: phones[who] })(does);
      if (result) trace(`${who}: ${result}`);
      return result !== undefined;
    },
    async act(move) {
      const { n, who, does } = move;
      if (who === "outline") return act(move);
      if (who === "server") trace(`server: ${does}`);
      if (who === "server") return onServer[does](stage.toolsOf(n));
      if (who !== "A") return stage.onPhone(move);
      // An edit in the vault while a job runs is a phone's.
      const name = randomOf(n, "who").pick(scenario.phones);
      if (stage.syncing.has(name)) return;
      stage.onPhone({ n, who: name, does });
      await syncPhone(stage, { n, who: name });
    },
    async remove() {
      for (const phone of Object.values(phones)) phone.close();
      await server.close();
      remove();
    },
  });
}
