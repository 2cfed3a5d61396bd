import {
  type OutlineClient,
  OutlineConnectionError,
  OutlineError,
} from "@outline-sync/outline-client";
import type { ApplyOptions } from "../types.js";

/** The client, with the caller's signal, and its waits as events. */
export const clientFor = ({ client, signal, onEvent }: ApplyOptions) =>
  client.scoped({ signal, onWait: (wait) => onEvent?.({ type: "wait", wait }) });

export interface Connection {
  client: OutlineClient;
  /** Why one item failed. An error after which nothing can succeed is thrown, and ends all calls. */
  reasonFor: (error: unknown) => Promise<string>;
}

export function connect(options: ApplyOptions): Connection {
  const stop = new AbortController();
  const client = clientFor(options).scoped({ signal: stop.signal });
  const reasonFor = async (error: unknown) => {
    try {
      options.signal?.throwIfAborted();
      stop.signal.throwIfAborted();
      if (!(error instanceof OutlineError)) throw error;
      // One call that times out does not mean that Outline is gone.
      if (error instanceof OutlineConnectionError) await client.whoAmI();
      return error.message;
    } catch (fatal) {
      stop.abort(fatal);
      throw stop.signal.reason;
    }
  };
  return { client, reasonFor };
}
