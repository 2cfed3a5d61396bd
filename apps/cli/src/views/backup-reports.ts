import type {
  Difference,
  ExportReport,
  RemoteVerifyReport,
  RemovedDocument,
  VerifyReport,
  Warning,
} from "@outline-sync/backup";
import type { Line } from "../terminal/text.js";
import {
  dryRunClosing,
  heading,
  sections,
  shortPath,
  summary,
  tally,
  warningLines,
} from "./layout.js";
import { nodesOf, type TreeNode, treeLines } from "./tree.js";

export function exportLines(report: ExportReport): Line[] {
  const { collections, documents, attachments, included, revisions } = report.counts;
  const trees = report.collections.flatMap((collection) =>
    nodesOf([collection]).map((node) => ({
      ...node,
      ...(collection.isArchived && { detail: "archived" }),
      ...(collection.isClosed && { detail: "private, through Outline's own export" }),
      children: [...node.children, ...(collection.removedDocuments ?? []).map(removedNode)],
    })),
  );
  return sections(
    heading("Export", { Source: report.source, Target: shortPath(report.output) }, report.dryRun),
    trees.length > 0 ? treeLines(trees) : ["This key can read no collection."],
    warningLines(report.warnings),
    ["Left out:", ...report.leftOut.map(({ message }) => `  ${message}`)],
    summary(
      {
        Collections: tally(collections),
        Documents: tally(documents),
        Attachments: tally(attachments),
        ...(revisions && { Revisions: tally(revisions) }),
        "Also held": Object.entries(included)
          .map(([name, count]) => `${name} ${count}`)
          .join(", "),
        ...(!report.dryRun && { Checksums: report.verified ? "read back" : "not read back" }),
      },
      report.durationMs,
    ),
    dryRunClosing(report.dryRun),
  );
}

export function verifyLines(report: VerifyReport | RemoteVerifyReport): Line[] {
  const { collections, documents, attachments, revisions } = report.counts;
  const remote = "remote" in report ? report.remote : undefined;
  const source = { Source: shortPath(report.source), ...(remote && { Outline: remote.address }) };
  const facts = {
    Collections: tally(collections),
    Documents: tally(documents),
    ...(attachments.ok + attachments.failed > 0 && { Attachments: tally(attachments) }),
    ...(revisions && { Revisions: tally(revisions) }),
    ...(remote && {
      Compared: Object.entries(remote.compared)
        .map(([name, count]) => `${name} ${count}`)
        .join(", "),
      Differences: String(remote.differences.length),
    }),
  };
  // Beside a comparison, a line of "ok" for each file would read as "the same in Outline".
  const shown = report.collections.filter(({ status }) => !remote || status === "failed");
  return sections(
    heading("Verify", source),
    treeLines(nodesOf(shown)),
    treeLines(differenceNodes(remote?.differences ?? [])),
    warningLines(report.warnings),
    summary(facts, report.durationMs),
    remote && report.ok ? [verdictOf(remote, report.warnings)] : [],
  );
}

function verdictOf({ isComplete }: RemoteVerifyReport["remote"], warnings: Warning[]): string {
  if (isComplete === false) return "No difference was found, but not everything was compared.";
  const others = warnings.filter(({ code }) => code === "other-collection").length;
  const rest = others > 0 ? ` The backup lacks ${others} of Outline's collections.` : "";
  return `The backup and Outline agree.${rest}`;
}

function differenceNodes(differences: Difference[]): TreeNode[] {
  return [...new Set(differences.map(({ collection }) => collection))].map((name) => ({
    label: name,
    children: differences
      .filter(({ collection }) => collection === name)
      .map(({ document = "(the collection)", message }) => ({
        label: document,
        status: "differs",
        detail: message,
        children: [],
      })),
  }));
}

function removedNode({ title }: RemovedDocument): TreeNode {
  return { label: title, status: "removed", children: [] };
}
