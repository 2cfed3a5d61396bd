import type { SyncWarning, WarningKind } from "../types.js";

/** The warnings that have one cause. */
export interface WarningGroup {
  /** The message itself, unless the group's messages differ. */
  summary: string;
  /** False where Outline only shows something differently, and nothing is missing. */
  needsAction: boolean;
  /** The files concerned, each once. */
  paths: string[];
  warnings: SyncWarning[];
}

interface Cause {
  kind?: WarningKind;
  /** For the warnings of a translation, which come from the markdown package as plain text. */
  pattern?: RegExp;
  summary?: string;
  needsAction: boolean;
}

/** The most urgent first. A warning that has no row needs action, and is grouped with its equals. */
const CAUSES: Cause[] = [
  {
    kind: "dropped-words",
    summary: "Outline dropped some words, which stay in the note.",
    needsAction: true,
  },
  {
    kind: "vanished-words",
    summary: "Some words left Outline right after they were sent, and stay in the note.",
    needsAction: true,
  },
  {
    kind: "rolled-back",
    summary: "A restored document lacks words that its note had. They stay in git's history.",
    needsAction: true,
  },
  {
    kind: "newer-note",
    summary: "A note has text that its restored document lacks, and keeps it for a push.",
    needsAction: true,
  },
  {
    kind: "format-loss",
    summary: "An edit costs comment anchors, colours or other formatting in Outline.",
    needsAction: true,
  },
  {
    pattern: /^The image ".*" is not in the vault|is not in Outline, which shows its embed/s,
    summary: "An embedded picture, file or note is missing, so Outline cannot show it.",
    needsAction: true,
  },
  {
    kind: "lfs-pointer",
    summary:
      "A file is only a Git LFS pointer, and was not sent. Run git lfs pull, and push again.",
    needsAction: true,
  },
  {
    kind: "renamed-on-both-sides",
    summary: "Renamed on both sides. Outline's name stands.",
    needsAction: true,
  },
  {
    kind: "shortened-title",
    summary: "A title is shortened in Outline, which takes 100 characters.",
    needsAction: false,
  },
  {
    pattern: /^Outline shows the embedded note/,
    summary: "Outline shows embedded notes as links.",
    needsAction: false,
  },
  { pattern: /^Outline shows /, needsAction: false },
  { kind: "stays-in-vault", needsAction: false },
  { kind: "typing", summary: "A push would wait for people who are typing.", needsAction: false },
];

/** Groups warnings by their cause. What needs action comes first, and then the most frequent. */
export function groupWarnings(warnings: readonly SyncWarning[]): WarningGroup[] {
  const groups = new Map<string, WarningGroup & { rank: number }>();
  for (const warning of warnings) {
    const row = CAUSES.findIndex(({ kind, pattern }) =>
      warning.kind ? kind === warning.kind : pattern?.test(warning.message),
    );
    const { summary = warning.message, needsAction = true } = CAUSES[row] ?? {};
    const rank = !needsAction ? CAUSES.length + 1 : row < 0 ? CAUSES.length : row;
    const group = groups.get(summary) ?? { summary, needsAction, rank, paths: [], warnings: [] };
    groups.set(summary, group);
    group.warnings.push(warning);
  }
  return [...groups.values()]
    .sort((a, b) => a.rank - b.rank || b.warnings.length - a.warnings.length)
    .map(({ summary, needsAction, warnings: own }) => {
      const [message = summary, another] = new Set(own.map((one) => one.message));
      const paths = [...new Set(own.flatMap(({ path }) => path ?? []))];
      return { summary: another ? summary : message, needsAction, paths, warnings: own };
    });
}
