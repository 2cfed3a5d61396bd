import { createHash } from "node:crypto";
import { pageAt } from "@outline-sync/markdown";

// Outline gives a restored document a new id, and keeps no note of the old one. So a restore writes
// the original's lineage, the first eight characters of its `urlId`, into the one name that it may
// choose: the `urlId` in a bulk import, the id in a single create. Any later run can then tell the
// document from any machine, whatever its title, text or place has become.

/**
 * A document or a collection, by whichever of its names are known.
 *
 * @internal
 */
export interface Named {
  id?: string | undefined;
  urlId?: string | undefined;
  url?: string | undefined;
}

const URL_ID = /^[a-z\d]{10}$/i;
const LENGTH = 8;

/**
 * The `urlId` that is given, or else the one that ends the address.
 *
 * @internal
 */
export const urlIdOf = ({ urlId, url }: Named) => urlId ?? pageAt(url ?? "")?.urlId;

/**
 * What it has in common with its original and with every restored copy: two that share one of these
 * are the same thing. The oldest comes first. There is none without a `urlId`.
 *
 * @internal
 */
export function lineagesOf(named: Named): string[] {
  const urlId = urlIdOf(named) ?? "";
  const own = URL_ID.test(urlId) ? [urlId.slice(0, LENGTH)] : [];
  const inherited = lineageInId(named.id ?? "");
  return inherited ? [inherited, ...own] : own;
}

/**
 * Whether two are the same thing, by id or through restores.
 *
 * @internal
 */
export const isKin = (a: Named, b: Named) =>
  (a.id !== undefined && a.id === b.id) || lineagesOf(a).some((it) => lineagesOf(b).includes(it));

/**
 * The id of a copy made by a single create. A name stays taken in the trash, so each further copy
 * has the next `generation`, from 0 to 255.
 *
 * @internal
 */
export function idInLineage(lineage: string, generation: number): string {
  // The check digits tell such an id from a random one. Outline takes only version 4 UUIDs.
  const check = createHash("sha256").update(lineage).digest("hex").slice(0, 12);
  const digits = Buffer.from(lineage, "latin1").toString("hex") + check + suffixOf(generation);
  return digits.replace(/^(.{8})(.{4})(.{3})(.{3})/, "$1-$2-4$3-8$4-");
}

/**
 * The `urlId` of a copy made by a bulk import, where the original's is taken.
 *
 * @internal
 */
export const urlIdInLineage = (lineage: string, generation: number) =>
  lineage + suffixOf(generation);

const suffixOf = (generation: number) => generation.toString(16).padStart(2, "0");

function lineageInId(id: string): string | undefined {
  const digits = /^(.{8})-(.{4})-4(.{3})-8(.)/.exec(id)?.slice(1).join("") ?? "";
  const lineage = Buffer.from(digits, "hex").toString("latin1");
  const isOurs = URL_ID.test(`${lineage}00`) && id.startsWith(idInLineage(lineage, 0).slice(0, -2));
  return isOurs ? lineage : undefined;
}
