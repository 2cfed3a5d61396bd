import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient } from "@outline-sync/outline-client";
import { createClock } from "./clock.js";
import { createOutlineEditor } from "./outline-editor.js";
import { createRandom } from "./random.js";
import { VAULTS } from "./scenario.js";
import { createTypist } from "./typist.js";
import { createVaultUser } from "./vault-user.js";

/** Linux keeps this folder in memory, where a flush to disk costs nothing. */
const IN_MEMORY = "/dev/shm";

/** The Outline, the vaults and the people that a scenario is played with. */
export function createStage(scenario, { server, tamper = (send) => send, vaults = VAULTS }) {
  const { seed, version } = scenario;
  const randomOf = (...names) => createRandom(seed, ...names);
  const clock = createClock(server ? Date.now() : Date.UTC(2026, 0, 1));
  const outline =
    server ?? createFakeOutline({ version, now: clock.now, random: randomOf("outline").next });
  const { url, token } = outline;
  const connection = { url, token, fetch: outline.fetch ?? fetch, retryDelay: 0 };
  const client = createClient(connection);
  // On a real server, an id that an earlier run used is taken for good.
  const idsOf = (n) => (server ? randomUUID : randomOf(n, "ids").uuid);

  const lines = [];
  const trace = (line) => void lines.push(line);
  const parent = fs.existsSync(IN_MEMORY) ? IN_MEMORY : os.tmpdir();
  const folder = fs.mkdtempSync(path.join(parent, "outline-sync-simulation-"));
  const editor = createOutlineEditor({ client, browser: outline.editor, trace });
  const users = Object.fromEntries(
    vaults.map((name) => [name, createVaultUser({ root: path.join(folder, name), clock, trace })]),
  );
  const owed = new Set();
  const toolsOf = (n) => {
    const random = randomOf(n);
    return { random, typist: createTypist(n, random, owed), newId: idsOf(n) };
  };

  return {
    ...{ scenario, clock, connection, client, tamper, editor, users, owed, lines, trace },
    ...{ randomOf, idsOf, toolsOf },
    counts: { jobs: 0, kills: 0, faults: 0, conflicts: 0, imports: 0 },
    /** A move in a vault is over when this returns. One in Outline must be awaited. */
    act: ({ n, who, does }) => (users[who] ?? editor).act(does, toolsOf(n)),
    remove: () => removeFolder(folder),
  };
}

/** Twice as fast as `fs.rmSync`, which looks at each file first. */
function removeFolder(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    (entry.isDirectory() ? removeFolder : fs.unlinkSync)(folder + path.sep + entry.name);
  }
  fs.rmdirSync(folder);
}
