import { z } from "zod";
import type { Oid } from "./objects.js";
import type { StateFiles } from "./state-files.js";

export const MISSED_FILE = "missed.jsonl";
const NEXT_FILE = `${MISSED_FILE}.next`;

/** An update that the branches record, but that never reached the file. */
export interface MissedUpdate {
  path: string;
  /** What the file held when the update was planned. */
  from: Oid;
  to: Oid;
}

const oid = z.string().regex(/^[0-9a-f]{40}$/);
const lineSchema = z.object({ path: z.string(), from: oid, to: oid });

export function readMissed(state: StateFiles): MissedUpdate[] {
  return (state.read(MISSED_FILE)?.split("\n") ?? []).flatMap((line) => {
    try {
      return line ? lineSchema.parse(JSON.parse(line)) : [];
    } catch {
      // A kill cut the line short, and the rerun wrote it again.
      return [];
    }
  });
}

/** Starts the list that replaces the present one when the transaction ends. */
export function prepareMissed(state: StateFiles, catchesUp: boolean): void {
  const known = state.read(MISSED_FILE);
  if (known) state.write(NEXT_FILE, catchesUp ? "" : known);
}

export function recordMissed(
  state: StateFiles,
  path: string,
  from: Oid | undefined,
  to: Oid | undefined,
): void {
  if (from && to && from !== to) state.append(NEXT_FILE, `\n${JSON.stringify({ path, from, to })}`);
}
