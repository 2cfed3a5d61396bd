import { editNote, parseNote } from "@outline-sync/markdown";
import { check } from "../../../../packages/sync-engine/test/simulation/checks.js";
import { runJob } from "../../../../packages/sync-engine/test/simulation/job.js";
import { nameIn } from "../../../../packages/sync-engine/test/simulation/typist.js";
import { Offline, Refused } from "../phone/connection.js";
import { OverLimit } from "../phone/phone.js";

export const withoutKeys = (text) => editNote(text, { sync: {} });

/**
 * One sync of a phone. Requests and replies get lost, and between two requests its owner types,
 * a job runs, or the other phone syncs. Returns what it did, unless it failed.
 */
export async function syncPhone(stage, { n, who, risks, meets = [] }, onStart = (_met) => {}) {
  const { counts, trace, scenario, clock } = stage;
  const phone = stage.phones[who];
  const doubts = stage.doubts[who];
  const random = stage.randomOf(n, "risks");
  const met = [];
  onStart(met);
  const draw = (at) => {
    const next = n * 1000 + met.length + 1;
    if (risks.isStormy && random.chance(0.12))
      return [{ at, fault: random.pick(["dropped", "lost"]) }];
    if (!risks.isBusy || !random.chance(0.2)) return [];
    const other = random.pick(["A", "A", ...scenario.phones]);
    return [{ at, n: next, who: other, does: other === who ? "edit" : "sync" }];
  };
  const seen = new Map();
  phone.hooks.around = async (name, send) => {
    const [, method, file] = /^(\w+) (.*)/.exec(name);
    const sent = method === "PUT" && phone.files.get(file);
    clock.advance(20);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const at = `${name} ${seen.get(name)}`;
    const events = risks ? draw(at) : meets.filter((event) => event.at === at);
    met.push(...events);
    for (const event of events.filter((it) => !it.fault)) {
      trace(`  before ${at}:`);
      if (event.does === "edit") stage.onPhone(event);
      else await (event.who === "A" ? runJob : syncPhone)(stage, event);
    }
    const { fault } = events.find((event) => event.fault) ?? {};
    const reply = fault === "dropped" ? undefined : await send();
    if (reply) doubts.onArrived(method, file);
    if (sent && reply?.status < 300) stage.delivered.add(sent);
    if (fault) throw new Offline(`${name} was ${fault}`);
    return reply;
  };
  const rank = ({ path }) => stage.randomOf(n, path).next();
  // The plugin has several transfers under way, so they arrive in any order.
  phone.hooks.order = (steps) => steps.sort((a, b) => rank(a) - rank(b));
  const uploaded = new Set();
  phone.hooks.onStep = ({ action, path, local }, text) => {
    if (action !== "forget")
      trace(`  ${who} ${action} ${path} ${text ? JSON.stringify(text) : ""}`);
    doubts.onStep({ action, path }, text);
    if (action === "upload") uploaded.add(nameIn(local.text));
    if (action !== "download") return;
    const wasEarly = stage.fetchedEarly.delete(path);
    const isEarly = uploaded.has(nameIn(text));
    if (uploaded.size > 0) stage.fetchedEarly.add(path);
    if (!local) return;
    const isUnsent =
      local.time !== phone.known.get(path)?.local.time && !stage.delivered.has(local);
    check(
      !isUnsent || withoutKeys(local.text) === withoutKeys(text),
      "an unsent edit was overwritten",
      path,
    );
    const isPlain = scenario.isCalm && !scenario.isUpgrade && scenario.phones.length === 1;
    const [old, now] = [local.text, text].map(parseNote);
    const isSame =
      withoutKeys(local.text) === withoutKeys(text) && old.sync.title === now.sync.title;
    // A copy is fetched once, to be rid of its original's keys.
    const isCopy =
      / 1\.md$/.test(path) && stage.delivered.has(local) && !stage.rekeyed.has(nameIn(text));
    if (isCopy) stage.rekeyed.add(nameIn(text));
    check(
      !isPlain || !isSame || wasEarly || isEarly || isCopy,
      "a file was rewritten for no reason",
      path,
    );
  };

  counts.syncs++;
  trace(`${who}: sync`);
  stage.syncing.add(who);
  try {
    return await phone.sync().catch((error) => {
      if (!(error instanceof OverLimit)) throw error;
      // Only real changes can have caused it, as the check above sees to. Its owner lets them through.
      counts.refusals++;
      trace("  over the limit");
      return phone.sync({ isLimited: false });
    });
  } catch (error) {
    // A file may go or change between the listing and its turn.
    const isExpected = error instanceof Offline || (error instanceof Refused && met.length > 0);
    if (!isExpected) throw error;
    counts.lostRequests++;
    trace(`  stopped: ${error.message}`);
    return undefined;
  } finally {
    stage.syncing.delete(who);
    doubts.onEnd();
  }
}
