import { groupWarnings, type SyncWarning, type WarningGroup } from "@outline-sync/sync-engine";
import { counted } from "../terminal/quantities.js";
import { dim, type Line, yellow } from "../terminal/text.js";

const EXAMPLES = 3;

/** One entry for each cause, with what needs action first. `isVerbose` lists every warning. */
export function syncWarningLines(warnings: readonly SyncWarning[], isVerbose: boolean): Line[] {
  const groups = groupWarnings(warnings);
  const labelOf = ({ needsAction }: WarningGroup) =>
    needsAction ? yellow("Warning: ") : dim("Notice: ");
  const lines = groups.flatMap((group): Line[] =>
    isVerbose || group.warnings.length === 1
      ? group.warnings.map((warning) => [labelOf(group), withPath(warning)])
      : [[labelOf(group), group.summary, dim(` (${countOf(group)})`)], ...examplesOf(group)],
  );
  const isShortened = !isVerbose && groups.some((group) => group.warnings.length > 1);
  return isShortened ? [...lines, dim("With -v or --json, a run lists every warning.")] : lines;
}

const withPath = ({ path, message }: SyncWarning) =>
  path && !message.includes(path) ? `${path}: ${message}` : message;

function countOf({ paths, warnings }: WarningGroup): string {
  const files = counted(paths.length, "file");
  return warnings.length > paths.length ? `${warnings.length} times, in ${files}` : files;
}

/** What needs action gets its details, and the rest only a few names. */
function examplesOf({ needsAction, summary, paths, warnings }: WarningGroup): Line[] {
  const more = (all: unknown[]) =>
    all.length > EXAMPLES ? [`and ${all.length - EXAMPLES} more`] : [];
  if (needsAction && warnings.some(({ message }) => message !== summary)) {
    return [...warnings.slice(0, EXAMPLES).map(withPath), ...more(warnings)].map(
      (one) => `  ${one}`,
    );
  }
  return [dim(`  ${[...paths.slice(0, EXAMPLES), ...more(paths)].join(", ")}`)];
}
