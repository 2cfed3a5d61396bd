import { z } from "zod";
import { dataOf } from "./schemas.js";
import type { Transport } from "./transport.js";

const views = dataOf(
  z.array(
    z.object({
      user: z.object({ id: z.string(), name: z.string() }),
      count: z.number(),
      lastViewedAt: z.string(),
    }),
  ),
);

/** Someone who has had a document open in Outline's editor. */
export interface Viewer {
  id: string;
  name: string;
  /** How often they have opened it. */
  visits: number;
  /** Moves when they open it and at their first key, and then at most once a minute. */
  seenAt: number;
}

/** Times are in milliseconds, by Outline's clock. */
export interface Audience {
  viewers: Viewer[];
  /** Up to a second behind. */
  time: number;
}

export class Views {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Outline refuses this where the document's insights are off. See `unlessRefused`. */
  async list(documentId: string): Promise<Audience> {
    const rows = await this.#transport.call("views.list", { documentId }, views);
    return {
      viewers: rows.map(({ user, count, lastViewedAt }) => ({
        ...user,
        visits: count,
        seenAt: Date.parse(lastViewedAt),
      })),
      time: this.#transport.connection.serverTime ?? Date.now(),
    };
  }
}
