import { isLeftAtRoot, type SyncItem, type SyncReport } from "@outline-sync/sync-engine";
import { counted } from "../terminal/quantities.js";
import { dim, type Line, red, yellow } from "../terminal/text.js";
import { dryRunClosing, heading, sections, summary } from "./layout.js";
import { syncWarningLines } from "./sync-warnings.js";
import { nodesByPath, treeLines } from "./tree.js";

export function syncLines(
  title: string,
  place: { outline: string; vault: string },
  report: SyncReport,
  isVerbose = false,
  sendsOthers = false,
): Line[] {
  const pulled = report.items.filter(({ direction }) => direction === "pull");
  // One warning speaks for all the notes at the root.
  const pushed = report.items.filter(
    (item) => item.direction === "push" && (isVerbose || !isLeftAtRoot(item)),
  );
  const isOneWay = title === "Push" ? pulled.length === 0 : title !== "Sync";
  const part = (caption: string, items: SyncItem[]): Line[] =>
    items.length === 0 ? [] : [...(isOneWay ? [] : [dim(caption)]), ...itemLines(items)];
  return sections(
    heading(title, { Outline: place.outline, Vault: place.vault }, report.dryRun),
    part("From Outline", pulled),
    part("To Outline", pushed),
    syncWarningLines(report.warnings, isVerbose),
    summary({ Result: report.summary }, report.durationMs),
    conflictLines(report.conflicts, sendsOthers),
    heldDeletionLines(report.unconfirmedDeletions),
    waitingLines(report.items),
    dryRunClosing(report.dryRun),
  );
}

/** @param sendsOthers Whether automatic sync goes on sending the other notes. */
export function conflictLines(paths: readonly string[], sendsOthers: boolean): Line[] {
  if (paths.length === 0) return [];
  const need = sendsOthers
    ? "to resolve. Automatic sync keeps sending the other notes"
    : "must be resolved before the next push";
  return [
    red(`${counted(paths.length, "conflict")} ${need}:`),
    ...paths.map((path) => `  ${path}`),
    "Edit the markers away, or run outline-sync resolve PATH --accept local|remote.",
    ...(paths.length > 1 ? ["It takes several paths, or --all."] : []),
  ];
}

function heldDeletionLines(paths: readonly string[]): Line[] {
  if (paths.length === 0) return [];
  return [
    yellow(`${counted(paths.length, "deletion")} held back, as a large share of the documents:`),
    ...paths.map((path) => `  ${path}`),
    "To go ahead, push with --confirm-deletions.",
  ];
}

function waitingLines(items: readonly SyncItem[]): Line[] {
  const advice = (cause: SyncItem["waitsFor"], state: string, next: string): Line[] => {
    const count = items.filter(({ waitsFor }) => waitsFor === cause).length;
    return count > 0 ? [[yellow(`${counted(count, "note")} ${state}.`), ` ${next}`]] : [];
  };
  return [
    ...advice("quiet", "not sent while people are typing", "Push again in a minute."),
    ...advice(
      "consent",
      "held back for the losses above",
      "To go ahead, push with --accept-losses.",
    ),
  ];
}

function itemLines(items: readonly SyncItem[]): Line[] {
  const entries = items.map(({ path, status, from, reason }) => ({
    path,
    status,
    detail: [from && `from ${from}`, reason].filter(Boolean).join("; "),
  }));
  return treeLines(nodesByPath(entries));
}
