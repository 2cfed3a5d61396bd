import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { Attachments } from "../attachments.js";
import { hasStatus, OutlineError } from "../errors.js";
import { sleepSeconds } from "../rate-limits.js";
import { dataOf, success } from "../schemas.js";
import { Transport } from "../transport.js";
import { type CollectionExport, readExport } from "./read-export.js";

/** Outline allows 50 exports of a collection an hour, and 5 of the workspace. */
const MOST_BY_THEMSELVES = 10;
/** A longer wait is for one of those hourly limits, and not for the one that all calls share. */
const PATIENCE = 60;
const LONGEST_PAUSE = 2;
const MOST_POLLS = 900;
/** Outline's zip has an empty file for one that it could not read, so files are fetched apart. */
const FORM = { format: "json", includeAttachments: false };

const operation = z.object({
  id: z.string(),
  state: z.string(),
  error: z.string().nullish(),
  collectionId: z.string().nullish(),
});
type Operation = z.infer<typeof operation>;
const started = dataOf(z.object({ fileOperation: operation }));
const isRunning = ({ state }: Operation) => state === "creating" || state === "uploading";

export interface ExportResults {
  /** By id, each collection, or why Outline did not give it. */
  collections: Map<string, CollectionExport | OutlineError>;
  /** Why an export could not be deleted again, so that Outline still lists it in its settings. */
  leftBehind: string[];
}

/** Outline's own export, which gives an admin the collections that they cannot otherwise read. */
export class Exports {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Has Outline export these collections, reads the result, and deletes it there. */
  async read(ids: string[]): Promise<ExportResults> {
    const results: ExportResults = { collections: new Map(), leftBehind: [] };
    const run = async (wanted: string[], only?: string) => {
      const found = await this.#run(wanted, only, results).catch((error: unknown) => {
        if (error instanceof OutlineError) return error;
        throw error;
      });
      for (const id of wanted) {
        const result = Array.isArray(found) ? found.find((it) => it.collection.id === id) : found;
        results.collections.set(id, result ?? new OutlineError("Outline's export lacks it."));
      }
    };
    const limited = () => ids.filter((id) => hasStatus(results.collections.get(id), 429));

    // Where the limit of one way is used up, the other is tried.
    const isMany = ids.length > MOST_BY_THEMSELVES;
    if (isMany) await run(ids);
    for (const id of isMany ? limited() : ids) await run([id], id);
    if (!isMany && limited().length > 0) await run(limited());
    return results;
  }

  async #run(wanted: string[], only: string | undefined, { leftBehind }: ExportResults) {
    const transport = this.#transport;
    let job = await this.#start(only);
    const { id } = job;
    try {
      for (let polls = 0; isRunning(job); polls++) {
        if (polls === MOST_POLLS) {
          throw new OutlineError("Outline's export did not end. Check that its worker is running.");
        }
        await sleepSeconds(Math.min(0.02 * 2 ** polls, LONGEST_PAUSE), transport.scope.signal);
        job = await transport.call("fileOperations.info", { id }, dataOf(operation));
      }
      if (job.state !== "complete") {
        throw new OutlineError(`Outline's export ended: ${job.error ?? job.state}`);
      }
      const files = new Attachments(transport);
      const zip = await files.follow("fileOperations.redirect", id, ({ chunks }) => buffer(chunks));
      return await readExport(zip, wanted);
    } finally {
      // Also once the job is aborted, since the zip holds private text.
      await new Transport(transport.connection, {})
        .call("fileOperations.delete", { id }, success)
        .catch((error: Error) => hasStatus(error, 404) || leftBehind.push(error.message));
    }
  }

  /** Starts exactly one export, even when a reply is lost. */
  async #start(id: string | undefined): Promise<Operation> {
    const transport = this.#transport;
    const method = id ? "collections.export" : "collections.export_all";
    const input = { ...FORM, ...(id ? { id } : { includePrivate: true }) };
    const latest = () =>
      transport.call("fileOperations.list", { type: "export" }, dataOf(z.array(operation)));
    const before = new Set((await latest()).map((it) => it.id));
    const isOurs = (it: Operation) => !before.has(it.id) && (it.collectionId ?? undefined) === id;
    return transport.retrying(method, async (isRetry) => {
      const made = isRetry ? (await latest()).find(isOurs) : undefined;
      if (made) return made;
      return (await transport.callOnce(method, input, started, { patience: PATIENCE }))
        .fileOperation;
    });
  }
}
