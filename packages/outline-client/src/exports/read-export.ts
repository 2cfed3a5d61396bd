import { buffer } from "node:stream/consumers";
import yauzl from "yauzl";
import { z } from "zod";
import { InvalidReplyError } from "../errors.js";
import { contentNode, navigationNode } from "../schemas.js";

const text = z.string().nullish();

const document = z.object({
  id: z.string(),
  urlId: z.string(),
  title: z.string(),
  icon: text,
  color: text,
  data: contentNode,
  fullWidth: z.boolean().default(false),
  createdById: text,
  createdByName: text,
  createdByEmail: text,
  createdAt: z.string(),
  updatedAt: z.string(),
  publishedAt: text,
});

const exported = z.object({
  collection: z.object({ id: z.string(), documentStructure: z.array(navigationNode).nullish() }),
  documents: z.record(z.string(), document),
});
/** What Outline's own export holds of a collection: its published documents, and their places. */
export type CollectionExport = z.infer<typeof exported>;

const anyCollection = z.object({ collection: z.object({ id: z.string() }) });

/** The wanted collections in a zip of Outline's JSON export, which has a file for each. */
export async function readExport(bytes: Buffer, ids: string[]): Promise<CollectionExport[]> {
  const found: CollectionExport[] = [];
  try {
    const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
    for await (const entry of zip.eachEntry()) {
      if (!entry.fileNameRaw.toString().endsWith(".json")) continue;
      const json: unknown = JSON.parse(`${await buffer(await zip.openReadStreamPromise(entry))}`);
      const id = anyCollection.safeParse(json).data?.collection.id;
      if (id && ids.includes(id)) found.push(exported.parse(json));
    }
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : String(error);
    throw new InvalidReplyError(`Outline's export is not understood (${cause}).`, { cause: error });
  }
  return found;
}
