import { EXIT } from "../outcome.js";
import { counted } from "../terminal/quantities.js";
import { dim, green, type Line, red, yellow } from "../terminal/text.js";

type Check =
  | "address"
  | "key"
  | "rights"
  | "scopes"
  | "files"
  | "export"
  | "vault"
  | "conflicts"
  | "settings"
  | "webdav"
  | "devices"
  | "web"
  | "sync";

export interface Finding {
  check: Check;
  level: "ok" | "warning" | "problem";
  message: string;
  /** What to do. Every warning and problem has it. */
  advice?: string | undefined;
}

export function fine(check: Check, message: string, advice?: string): Finding {
  return { check, level: "ok", message, advice };
}

export function warning(check: Check, message: string, advice: string): Finding {
  return { check, level: "warning", message, advice };
}

export function problem(check: Check, message: string, advice: string): Finding {
  return { check, level: "problem", message, advice };
}

/** With one of these, a job still starts. */
const PARTIAL: Check[] = ["conflicts", "rights", "scopes", "files", "export"];

/** The status with which a sync would end. */
export function statusOf(findings: readonly Finding[]): number {
  const failed = findings.flatMap(({ level, check }) => (level === "problem" ? check : []));
  if (failed.some((check) => !PARTIAL.includes(check))) return EXIT.cannotRun;
  if (failed.includes("conflicts")) return EXIT.conflicts;
  return failed.length > 0 ? EXIT.itemsFailed : EXIT.done;
}

const TONES = { ok: green, warning: yellow, problem: red };

export function findingLines(findings: readonly Finding[]): Line[] {
  const count = (of: Finding["level"]) =>
    counted(findings.filter(({ level }) => level === of).length, of);
  return [
    ...findings.flatMap(({ check, level, message, advice }): Line[] => [
      [TONES[level](level.padEnd(9)), dim(check.padEnd(11)), message],
      ...(advice ? [" ".repeat(20) + advice] : []),
    ]),
    "",
    `${count("problem")}, ${count("warning")}. Nothing was changed.`,
  ];
}
