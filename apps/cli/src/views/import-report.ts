import type {
  CollectionResult,
  DocumentResult,
  ImportReport,
  SourceFormat,
  Way,
} from "@outline-sync/import-planner";
import { counted, duration, elapsed } from "../terminal/quantities.js";
import { type Line, red, yellow } from "../terminal/text.js";
import {
  dryRunClosing,
  heading,
  sections,
  shortPath,
  summary,
  tally,
  warningLines,
} from "./layout.js";
import { nodesOf, treeLines } from "./tree.js";

const MODES: Record<ImportReport["mode"], string> = {
  collections: "one collection for each folder",
  single: "everything in one new collection",
};

const FORMATS: Record<SourceFormat, string> = {
  backup: "a backup",
  "markdown-folder": "a folder of Markdown",
  "obsidian-vault": "an Obsidian vault",
  "outline-json": "Outline's JSON export",
  "outline-markdown": "Outline's Markdown export",
};

export function importLines(report: ImportReport): Line[] {
  const { collections, documents } = report.counts;
  const facts = {
    Source: shortPath(report.source) + (report.format ? ` (${FORMATS[report.format]})` : ""),
    Target: report.target,
    Mode: MODES[report.mode],
    Way: wayOf(report.way),
    ...backupOf(report),
  };
  const trees = report.collections.map(({ unpublished = [], ...collection }) => ({
    ...collection,
    documents: [...collection.documents, ...unpublished.map(withState)],
  }));
  if (report.unfiled.length > 0) {
    trees.push({
      name: "In no collection",
      status: "merged",
      documents: report.unfiled.map(withState),
    });
  }
  return sections(
    heading("Import", facts, report.dryRun),
    treeLines(nodesOf(trees)),
    ...report.collections.map((it) => discardedLines(it, report.dryRun)),
    warningLines(withoutChecksumFlood(report.warnings)),
    report.leftOut?.length
      ? ["Not restored:", ...report.leftOut.map(({ message }) => `  ${message}`)]
      : [],
    summary(
      { Collections: tally(collections), Documents: tally(documents), ...timesOf(report) },
      report.durationMs,
    ),
    ...shortfallSections(report),
    collections.skipped > 0 ? EXISTING_HINT : [],
    dryRunClosing(report.dryRun),
  );
}

const CHANGES = {
  new: "not in the backup",
  edited: "has changed since the backup",
  commented: "has comments that the backup lacks",
};

function discardedLines({ name, discarded = [] }: CollectionResult, dryRun: boolean): Line[] {
  if (discarded.length === 0) return [];
  const verb = dryRun ? "would go" : "went";
  const lines = discarded.map(
    ({ path, change, state }) => `  ${path}${state ? ` (${state})` : ""}: ${CHANGES[change]}`,
  );
  return [
    [
      yellow(
        `${counted(discarded.length, "document")} written since the backup ${verb} with the old "${name}":`,
      ),
    ],
    ...lines,
  ];
}

/** Said at the end, where a long tree cannot bury it. */
function shortfallSections({ collections, unfiledShortfalls }: ImportReport): Line[][] {
  const parts = collections.flatMap(({ name, reason = "", advice }): Line[][] =>
    advice ? [[[red(`${name}: `), reason], ...advice.map((sentence) => `  ${sentence}`)]] : [],
  );
  if (!unfiledShortfalls) return parts;
  const what = `Some ${unfiledShortfalls.join(" and ")} did not arrive. The source still has them.`;
  return [...parts, [[red("Drafts and templates in no collection: "), what]]];
}

const EXISTING_HINT = [
  "To add to a collection that exists, set import.on_collection_exists to merge.",
  "To replace it, use --force.",
];

/** An old backup has no checksums at all, and a line for each file would bury other warnings. */
function withoutChecksumFlood(warnings: ImportReport["warnings"]): { message: string }[] {
  const others = warnings.filter(({ code }) => code !== "checksum-absent");
  const count = warnings.length - others.length;
  const message = `${count} files have no checksum to check. outline-sync verify lists them.`;
  return count > 3 ? [{ message }, ...others] : warnings;
}

export const wayOf = ({ kind, reason }: Way) =>
  `${kind === "bulk" ? "Outline's bulk import" : "single creates"}, since ${reason}`;

const withState = (document: DocumentResult): DocumentResult => ({
  ...document,
  title: document.state ? `${document.title} (${document.state})` : document.title,
  children: document.children.map(withState),
});

function timesOf({ dryRun, estimate, phases, way }: ImportReport): Record<string, string> {
  if (dryRun) {
    const order =
      estimate.orderSeconds > 0 ? `, then ${duration(estimate.orderSeconds)} for order` : "";
    return { Estimate: `about ${duration(estimate.seconds)}${order}, at Outline's default limits` };
  }
  if (!phases || way.kind !== "bulk") return {};
  return {
    "In place": `after ${elapsed(phases.placedMs / 1000)}`,
    Order: `${counted(phases.moves, "move")} in ${elapsed(phases.orderMs / 1000)}`,
  };
}

function backupOf({ backup }: ImportReport): Record<string, string> {
  if (!backup) return {};
  const what = `${counted(backup.collections, "collection")} in ${shortPath(backup.path)}`;
  return { Backup: backup.collections > 0 ? what : "none, since nothing that exists is changed" };
}
