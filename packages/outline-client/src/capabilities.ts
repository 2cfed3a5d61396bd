import PQueue from "p-queue";
import { z } from "zod";
import { hasStatus, type OutlineApiError } from "./errors.js";
import type { BulkSupport } from "./imports/types.js";
import { dataOf } from "./schemas.js";
import type { Connection, Transport } from "./transport.js";

const fields = z.record(z.string(), z.unknown());
const session = dataOf(z.object({ team: fields }));
const listing = dataOf(z.array(fields));

interface Answers {
  patch?: boolean;
  bulkImport?: BulkSupport;
}

const findings = new WeakMap<Connection, { answers: Answers; turns: PQueue }>();

/**
 * What this server lets this key do. Each answer is found on first use, by calls that only read,
 * and is shared by all scopes of the client. So a dry run gets the answers of a real run.
 *
 * `lastRevision`, `index` and `anchorText` need no question: a server that lacks them drops them.
 * For a listing that may be missing, use `unlessRefused`.
 */
export class Capabilities {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Whether `documents.update` has `editMode: "patch"`. */
  patch(): Promise<boolean> {
    // Only an update could ask directly. The release that brought patches also added these two
    // fields to replies, and either is enough. No server that has one takes a patch for a text.
    return this.#once("patch", async () => {
      const me = await unlessRefused(this.#transport.call("auth.info", {}, session));
      if (me && "guidanceMCP" in me.team) return true;
      const rows = await unlessRefused(
        this.#transport.call("collections.list", { limit: 1 }, listing),
      );
      return rows?.some((collection) => "templateManagement" in collection) ?? false;
    });
  }

  /** Whether `client.imports` can be used, and if not, why. */
  bulkImport(): Promise<BulkSupport> {
    return this.#once("bulkImport", async () => {
      try {
        // A server that cannot take a JSON zip refuses the name of that service.
        await this.#transport.call("imports.list", { service: "json", limit: 1 }, z.unknown());
        return { available: true };
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const reason =
          error.status === 403
            ? "bulk import needs an admin's key with full scope"
            : "this Outline has no bulk import that we can use";
        return { available: false, reason };
      }
    });
  }

  /** Callers take turns and only an answer is kept, so one job's failure or abort stays its own. */
  async #once<Name extends keyof Answers>(
    name: Name,
    ask: () => Promise<NonNullable<Answers[Name]>>,
  ): Promise<NonNullable<Answers[Name]>> {
    const { connection } = this.#transport;
    const shared = findings.get(connection) ?? {
      answers: {},
      turns: new PQueue({ concurrency: 1 }),
    };
    findings.set(connection, shared);
    const { answers, turns } = shared;
    const answer = async () => {
      const found = answers[name] ?? (await ask());
      answers[name] = found;
      return found;
    };
    return answers[name] ?? this.#transport.enqueue(turns, answer);
  }
}

/**
 * Whether a user of this role can, as a rule, create and edit.
 *
 * @internal
 */
export function roleCanWrite(role: string): boolean {
  return role !== "viewer" && role !== "guest";
}

/** Whether Outline will not do this at all: it lacks the call, has it off, or denies the key. */
export function isRefusal(error: unknown): error is OutlineApiError {
  return hasStatus(error, 400, 403, 404);
}

/**
 * The result of a call that not every server or key has, or `undefined` if it is refused.
 *
 * @example
 * const templates = (await unlessRefused(client.templates.list())) ?? [];
 */
export async function unlessRefused<T>(
  call: Promise<T>,
  onRefusal?: (error: OutlineApiError) => void,
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    onRefusal?.(error);
    return undefined;
  }
}
