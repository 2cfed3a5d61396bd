import { Attachments } from "./attachments.js";
import { Capabilities, readSession } from "./capabilities.js";
import { type ChangesQuery, RecentChanges } from "./changes/recent-changes.js";
import { Collections } from "./collections.js";
import { Comments } from "./comments.js";
import { Documents } from "./documents.js";
import { Emojis } from "./emojis.js";
import { ForbiddenError, hasStatus, OutlineConnectionError, WrongAddressError } from "./errors.js";
import { Exports } from "./exports/exports.js";
import { Imports } from "./imports/imports.js";
import { Inventory } from "./inventory.js";
import { type CallScope, type ClientOptions, normalizeOptions } from "./options.js";
import { People } from "./people.js";
import { Revisions } from "./revisions.js";
import type { AuthInfo } from "./schemas.js";
import { Templates } from "./templates.js";
import { Connection, Transport } from "./transport.js";
import { Views } from "./views.js";

export interface OutlineClient {
  /** Outline's address, without `/api` or a final slash. */
  readonly address: string;
  readonly capabilities: Capabilities;
  readonly collections: Collections;
  readonly documents: Documents;
  readonly attachments: Attachments;
  readonly imports: Imports;
  readonly comments: Comments;
  readonly people: People;
  readonly templates: Templates;
  readonly inventory: Inventory;
  readonly views: Views;
  readonly emojis: Emojis;
  readonly revisions: Revisions;
  readonly exports: Exports;
  /** Whose key this is, and in which workspace. Throws if the address or the key is wrong. */
  whoAmI(): Promise<AuthInfo>;
  /**
   * Starts a look at what was edited since an earlier look.
   *
   * @example
   * const recent = client.recentChanges({ keep: ({ title }) => title });
   * const { edits, cursor } = await recent.since(storedCursor);
   */
  recentChanges<Row>(query: ChangesQuery<Row>): RecentChanges<Row>;
  /** A client for one job. It shares this one's rate limits and concurrency bound. */
  scoped(scope: CallScope): OutlineClient;
  /** Runs `attempt` again, with the client's backoff, while its outcome is uncertain. */
  retrying<T>(method: string, attempt: (isRetry: boolean) => Promise<T>): Promise<T>;
}

/**
 * @example
 * const client = createClient({ url: "https://wiki.example.com", token });
 * for await (const document of client.documents.list({}, "text")) console.log(document.title);
 */
export function createClient(options: ClientOptions): OutlineClient {
  const { signal, onWait } = options;
  return clientOn(new Transport(new Connection(normalizeOptions(options)), { signal, onWait }));
}

function clientOn(transport: Transport): OutlineClient {
  return {
    address: transport.address,
    capabilities: new Capabilities(transport),
    collections: new Collections(transport),
    documents: new Documents(transport),
    attachments: new Attachments(transport),
    imports: new Imports(transport),
    comments: new Comments(transport),
    people: new People(transport),
    templates: new Templates(transport),
    inventory: new Inventory(transport),
    views: new Views(transport),
    emojis: new Emojis(transport),
    revisions: new Revisions(transport),
    exports: new Exports(transport),
    whoAmI: () => whoAmI(transport),
    recentChanges: (query) => new RecentChanges(transport, query),
    scoped: (scope) =>
      clientOn(new Transport(transport.connection, within(transport.scope, scope))),
    retrying: (method, attempt) => transport.retrying(method, attempt),
  };
}

async function whoAmI(transport: Transport): Promise<AuthInfo> {
  try {
    return await readSession(transport);
  } catch (error) {
    if (hasStatus(error, 404, 405)) {
      throw new WrongAddressError(
        `Outline's API is not at ${transport.address}. Use the address of the wiki's home page.`,
      );
    }
    if (error instanceof ForbiddenError)
      throw new OutlineConnectionError(error.message, { cause: error });
    throw error;
  }
}

function within(outer: CallScope, inner: CallScope): CallScope {
  const signals = [outer.signal, inner.signal].filter((signal) => signal !== undefined);
  return {
    signal: signals.length > 1 ? AbortSignal.any(signals) : signals[0],
    onWait: (event) => {
      outer.onWait?.(event);
      inner.onWait?.(event);
    },
  };
}
