import { z } from "zod";
import { type DocumentInfo, isDocument } from "./schemas.js";
import type { CallOptions, Transport } from "./transport.js";

export const PAGE_SIZE = 100;

const pages = new WeakMap<z.ZodType, z.ZodType>();

/** Made once for each kind of row, since making a schema costs more than a small call. */
export function pageOf<Row>(row: z.ZodType<Row>) {
  const make = () =>
    z.object({
      data: z.array(row),
      pagination: z.object({ total: z.number().optional() }).optional().catch(undefined),
    });
  if (!pages.has(row)) pages.set(row, make());
  return pages.get(row) as ReturnType<typeof make>;
}

/**
 * Yields each row of a listing once. Only a short page ends it, since Outline sends `nextPath`
 * on the last page too. Rows that shift under concurrent edits can still be missed.
 */
export async function* paginate<Row extends { id: string }>(
  transport: Transport,
  method: string,
  input: object,
  row: z.ZodType<Row>,
  options?: CallOptions,
): AsyncGenerator<Row> {
  const page = pageOf(row);
  const seen = new Set<string>();
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const request = { ...input, offset, limit: PAGE_SIZE };
    const { data } = await transport.call(method, request, page, options);
    for (const item of data) {
      if (seen.has(item.id)) continue;
      seen.add(item.id);
      yield item;
    }
    if (data.length < PAGE_SIZE) return;
  }
}

/** As `paginate`, without the templates that older servers list among their documents. */
export async function* paginateDocuments<Row extends DocumentInfo>(
  ...listing: Parameters<typeof paginate<Row>>
): AsyncGenerator<Row> {
  for await (const row of paginate(...listing)) if (isDocument(row)) yield row;
}

export async function collect<Row>(rows: AsyncIterable<Row>): Promise<Row[]> {
  const all: Row[] = [];
  for await (const row of rows) all.push(row);
  return all;
}
