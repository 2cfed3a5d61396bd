import { z } from "zod";
import type { Settings } from "../options.js";
import type { User } from "../records.js";
import { invalid, Refusal } from "../refusals.js";
import type { Workspace } from "../workspace.js";

/** The origins under which the wiki and its file storage are reached. */
export interface Site {
  url: string;
  storageUrl: string;
}

export interface Context {
  workspace: Workspace;
  user: User;
  site: Site;
  method: string;
  /** Whether the caller asked for trees in place of Markdown. */
  trees: boolean;
}

export interface Endpoint {
  writes?: boolean;
  /** Whether this release has the call. One that it lacks gets 404, whatever the key. */
  exists?: (settings: Settings) => boolean;
  /** Calls a minute, where it does not count against the shared limit. */
  limit?: (settings: Settings) => number | undefined;
  /** Its limit is for an hour. */
  isHourly?: boolean;
  /** Returns the fields of a JSON reply, or a whole response. */
  run(input: Record<string, unknown>, context: Context): object;
}

export type Endpoints = Record<string, Endpoint>;

/** Validates as Outline does: unknown fields are dropped, and the first fault is named. */
export function validate<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw invalid(`${issue?.path.at(-1)?.toString() ?? "body"}: ${issue?.message}`);
}

export const color = z
  .string()
  .regex(/^#([\da-f]{3}|[\da-f]{6})$/i, "expected a colour such as #0a0b0c");

const idOrSlug = z.union([z.uuid(), z.string().regex(/^([\w~-]*-)?[a-z\d]{10,15}$/i)], {
  error: "expected an id, or the end of an address",
});
export const byId = z.object({ id: idOrSlug });

export function lookUp<T extends { urlId: string }>(records: Map<string, T>, id: string) {
  const urlId = id.split("-").at(-1);
  return records.get(id) ?? [...records.values()].find((record) => record.urlId === urlId);
}

const paging = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).default(25),
});

/** `nextPath` comes on the last page too. */
export function pageOf<T>(rows: T[], input: unknown, method: string, present: (row: T) => object) {
  const { offset, limit } = validate(paging, input);
  if (limit > 100) {
    throw new Refusal(400, "invalid_request", "A page holds 100 rows at most.");
  }
  const nextPath = `/api/${method}?limit=${limit}&offset=${offset + limit}`;
  return {
    pagination: { limit, offset, nextPath, total: rows.length },
    data: rows.slice(offset, offset + limit).map(present),
  };
}
