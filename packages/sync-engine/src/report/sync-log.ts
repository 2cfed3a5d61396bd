import { decodeText, EncodingError } from "@outline-sync/markdown";
import { LOG_FILE, type Vault } from "@outline-sync/vault";
import { z } from "zod";
import { parseJson } from "../state/state.js";
import type { Direction, LogEntry, VaultOptions } from "../types.js";
import { existingVault } from "../vault/view.js";

const HEADING = "# Sync log\n";
const TABLE_HEAD =
  "| Timestamp | Direction | Files | Status |\n|-----------|-----------|-------|--------|\n";
const MAX_CELL_LENGTH = 300;
const RUNS_FILE = "runs.json";

const runsSchema = z.object({ pull: z.string().optional(), push: z.string().optional() });

/** The rows of `_sync_log.md`, oldest first. */
export async function readLog(options: VaultOptions): Promise<LogEntry[]> {
  return parseLog(logText(existingVault(options)));
}

export async function appendLog(
  vault: Vault,
  entry: Omit<LogEntry, "timestamp">,
  time: Date,
): Promise<void> {
  const cells = [localTime(time), entry.direction, entry.files, entry.status];
  const row = `| ${cells.map(escapeCell).join(" | ")} |\n`;
  await vault.withWriteLock(async () => {
    const text = logText(vault).trimEnd();
    const before = text.endsWith("|")
      ? `${text}\n`
      : `${text ? `${text}\n` : HEADING}\n${TABLE_HEAD}`;
    vault.writeFile(LOG_FILE, before + row);
  });
}

/** Whether the newest row of this direction already says so. */
export function isLastStatus(vault: Vault, direction: Direction, status: string): boolean {
  const last = parseLog(logText(vault)).findLast((entry) => entry.direction === direction);
  return last?.status === escapeCell(status).trim().replace(SPECIAL_ESCAPED, "$1");
}

/** Kept apart from the log, which has whole minutes and no rows for idle automatic runs. */
export function recordRun(vault: Vault, direction: Direction, time: Date): void {
  const runs = { ...storedRuns(vault), [direction]: time.toISOString() };
  vault.state.write(RUNS_FILE, JSON.stringify(runs));
}

/** The ISO time at which a direction last ran to its end. */
export function lastRun(vault: Vault, direction: Direction): string | null {
  const stored = storedRuns(vault)[direction];
  if (stored) return stored;
  const row = parseLog(logText(vault)).findLast(
    (entry) => entry.direction === direction && !entry.status.startsWith("error"),
  );
  const time = new Date(row?.timestamp.replace(" ", "T") ?? Number.NaN);
  return Number.isNaN(time.getTime()) ? null : time.toISOString();
}

function storedRuns(vault: Vault) {
  return runsSchema.safeParse(parseJson(vault.state.read(RUNS_FILE))).data ?? {};
}

function logText(vault: Vault): string {
  const bytes = vault.readFile(LOG_FILE) ?? new Uint8Array();
  try {
    return decodeText(bytes, LOG_FILE).text;
  } catch (error) {
    if (error instanceof EncodingError) return new TextDecoder().decode(bytes);
    throw error;
  }
}

function parseLog(text: string): LogEntry[] {
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const cells = line.trim().match(/\|(\\.|[^\\|])*/g) ?? [];
    const [timestamp = "", direction = "", files = "", status = ""] = cells.map((cell) =>
      cell.slice(1).trim().replace(SPECIAL_ESCAPED, "$1"),
    );
    return /^\s*\|\s*\d/.test(line) && cells.length >= 4
      ? { timestamp, direction, files, status }
      : [];
  });
}

// A path in an error must not end the cell, or become a link, an embed or HTML in Obsidian.
const SPECIAL = /[\\|<>[\]`*$%#!&]/g;
const SPECIAL_ESCAPED = new RegExp(`\\\\(${SPECIAL.source})`, "g");

export function escapeCell(text: string): string {
  const line = [...text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")];
  const cut = line.length > MAX_CELL_LENGTH ? [...line.slice(0, MAX_CELL_LENGTH), "…"] : line;
  return cut.join("").replace(SPECIAL, "\\$&");
}

function localTime(time: Date): string {
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace("T", " ");
}
