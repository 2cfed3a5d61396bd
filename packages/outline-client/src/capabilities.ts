import PQueue from "p-queue";
import { z } from "zod";
import { hasStatus, MissingScopeError, OutlineApiError } from "./errors.js";
import { type AuthInfo, authInfo, dataOf } from "./schemas.js";
import type { Connection, Transport } from "./transport.js";

const fields = z.record(z.string(), z.unknown());
const session = dataOf(authInfo.extend({ team: authInfo.shape.team.loose() }));
const listing = dataOf(z.array(fields));

/** `reason` is a clause for the end user, as in "the key is not an admin's". */
export type BulkSupport = { available: true } | { available: false; reason: string };

interface Answers {
  patch?: boolean;
  bulkImport?: BulkSupport;
  mayDownload?: boolean;
}

interface Findings {
  answers: Answers;
  turns: PQueue;
  /** Whether any reply of `auth.info` has been seen. */
  hasSession: boolean;
}

const findings = new WeakMap<Connection, Findings>();

function findingsOf({ connection }: Transport): Findings {
  const found = findings.get(connection) ?? {
    answers: {},
    turns: new PQueue({ concurrency: 1 }),
    hasSession: false,
  };
  findings.set(connection, found);
  return found;
}

/** Calls `auth.info`, and keeps what its reply shows of the server. */
export async function readSession(transport: Transport): Promise<AuthInfo> {
  const { user, team } = await transport.call("auth.info", {}, session);
  const found = findingsOf(transport);
  found.hasSession = true;
  if ("guidanceMCP" in team) found.answers.patch = true;
  return { user, team: { id: team.id, name: team.name } };
}

/**
 * What this server lets this key do. Each answer is found on first use, by calls that change
 * nothing, and is shared by all scopes of the client. So a dry run gets the answers of a real run.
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
      const found = findingsOf(this.#transport);
      if (!found.hasSession) await unlessRefused(readSession(this.#transport));
      if (found.answers.patch) return true;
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
        if (error instanceof MissingScopeError) return { available: false, reason: error.detail };
        const reason =
          error.status === 403
            ? "bulk import needs an admin's key with full scope"
            : "this Outline has no bulk import that we can use";
        return { available: false, reason };
      }
    });
  }

  /**
   * Whether the key's scopes allow a call. The call is not carried out: Outline checks the scopes
   * first, and then refuses a body that is no object. It counts against that call's rate limit.
   */
  async hasScope(method: string): Promise<boolean> {
    try {
      await this.#transport.call(method, [], z.unknown());
    } catch (error) {
      if (!(error instanceof OutlineApiError)) throw error;
      return !(error instanceof MissingScopeError);
    }
    return true;
  }

  /**
   * Whether the key's scopes are sure to allow downloads. `attachments.redirect` does not tell: it
   * takes a key without the scope for no key. So this asks about a call that the same wide scopes
   * allow, and is `false` for a key that has only the scope `attachments.redirect` itself.
   *
   * @internal
   */
  mayDownload(): Promise<boolean> {
    return this.#once("mayDownload", () => this.hasScope("attachments.createFromUrl"));
  }

  /** Callers take turns and only an answer is kept, so one job's failure or abort stays its own. */
  async #once<Name extends keyof Answers>(
    name: Name,
    ask: () => Promise<NonNullable<Answers[Name]>>,
  ): Promise<NonNullable<Answers[Name]>> {
    const { answers, turns } = findingsOf(this.#transport);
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
  return error instanceof MissingScopeError || hasStatus(error, 400, 403, 404);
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
