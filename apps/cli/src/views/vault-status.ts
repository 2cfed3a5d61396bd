import { type Change, staysAtRoot, type VaultStatus } from "@outline-sync/sync-engine";
import { ago, counted } from "../terminal/quantities.js";
import { dim, green, type Line, red, yellow } from "../terminal/text.js";
import { heading, sections } from "./layout.js";
import { conflictLines } from "./sync-report.js";
import { statusSpan } from "./tree.js";

export function statusLines(vault: string, status: VaultStatus, sendsOthers = false): Line[] {
  const pending = status.changes.filter(({ action }) => action !== "skip");
  const atRoot = status.changes.filter(staysAtRoot);
  const skipped = status.changes.filter((one) => one.action === "skip" && !atRoot.includes(one));
  const hint = `${counted(atRoot.length, "note")} at the root will not be sent. Set sync.root_collection to change that.`;
  const state = { clean: green("clean"), dirty: yellow("dirty"), conflicts: red("conflicts") };
  const list = (caption: string, changes: Change[]): Line[] =>
    changes.length > 0 ? [caption, ...changes.map(changeLine)] : [];
  return sections(
    heading("Status", {
      Vault: vault,
      State: state[status.state],
      "Last pull": ago(status.lastPull),
      "Last push": ago(status.lastPush),
    }),
    list(`${counted(pending.length, "change")} to push:`, pending),
    list("A push will skip:", skipped),
    atRoot.length > 0 ? [dim(hint)] : [],
    conflictLines(
      status.conflicts.map(({ path }) => path),
      sendsOthers,
    ),
    status.state !== "conflicts" && pending.length === 0 ? ["Nothing to push."] : [],
  );
}

function changeLine({ path, status, from, reason, newCollection, losses }: Change): Line {
  const held = losses && `held until you push with --accept-losses. ${losses.join(" ")}`;
  const detail = reason ?? held ?? (newCollection && `in a new collection, ${newCollection}`);
  return [
    "  ",
    statusSpan(status, 10),
    from ? `${from} → ${path}` : path,
    ...(detail ? [dim(` · ${detail}`)] : []),
  ];
}
