import { z } from "zod";
import { Attachments, type UploadInput } from "./attachments.js";
import { collect, paginate } from "./paging.js";
import { dataOf } from "./schemas.js";
import type { Transport } from "./transport.js";

const emoji = z.object({ id: z.string(), name: z.string(), url: z.string().nullish() });
/** A custom emoji. Content and icons refer to it by its id, and `url` is its image's. */
export type Emoji = z.infer<typeof emoji>;

export class Emojis {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** The workspace's custom emoji. A server that has no such thing answers 404. */
  list(): Promise<Emoji[]> {
    return collect(paginate(this.#transport, "emojis.list", {}, emoji));
  }

  /** Outline refuses a name that the workspace has. */
  async create(name: string, image: Omit<UploadInput, "preset">): Promise<Emoji> {
    const { id } = await new Attachments(this.#transport).upload({ ...image, preset: "emoji" });
    const input = { name, attachmentId: id };
    return this.#transport.retrying("emojis.create", async (isRetry) => {
      const made = isRetry ? (await this.list()).find((it) => it.name === name) : undefined;
      return made ?? this.#transport.callOnce("emojis.create", input, dataOf(emoji));
    });
  }
}
