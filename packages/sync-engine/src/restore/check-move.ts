import { groupBy } from "@outline-sync/outline-client";
import { InvalidRequestError, NotRestoredError } from "../errors.js";
import { isContested } from "../merge/contents.js";
import type { Observation } from "../pull/observe/observation.js";
import type { View } from "../vault/view.js";

/** A pull leaves a note in conflict alone, so it could not weigh it against the restored text. */
export function assertNoClash({ conflicts }: View): void {
  const [path] = [...conflicts].find(([, stages]) => !isContested(stages)) ?? [];
  if (path === undefined) return;
  throw new InvalidRequestError(`Resolve the conflict in ${path} first. That needs no connection.`);
}

/** Refuses to move a vault to a wiki that does not look like a restore of the vault's own. */
export function checkMove(
  { vault, state }: View,
  { places, restores, awaited, failures }: Observation,
  { address, force }: { address: string; force: boolean | undefined },
): void {
  const refuse = (cause: string, advice: string): never => {
    throw new NotRestoredError(vault.root, address, cause, advice);
  };
  if (awaited.length > 0)
    refuse(`the import of ${quoted(awaited)} is not finished`, "Finish it, and try again.");
  const [failure] = failures.values();
  if (failure) refuse("a document could not be read", failure);

  const restored = [...restores.documents.values()];
  const found = new Set([...places.keys(), ...restored.map(({ id }) => id)]);
  const known = [...state.documents].filter(([id, { detached }]) => !detached || found.has(id));
  const count = known.filter(([id]) => found.has(id)).length;
  if (known.length === 0 && (state.lost.size === 0 || restored.length > 0)) return;
  if (count + restored.length === 0) {
    const advice = "Check the address and the key, or restore a backup there with import first.";
    refuse("it has none of the vault's documents", advice);
  }

  const collections = groupBy(known, ([, { collectionId }]) => collectionId);
  const missing = [...collections].filter(([, own]) => !own.some(([id]) => found.has(id)));
  const signs = [2 * count > known.length, 2 * missing.length < collections.size];
  // Every new wiki begins with the same few pages, so titles and texts prove less than names do.
  const isProven = count > restored.length || restored.some(({ by }) => by !== "place");
  if (force || (isProven ? signs.some(Boolean) : signs.every(Boolean))) return;
  const names = missing.map(([id]) => state.collections.get(id)?.name ?? id);
  refuse(
    `it has only ${count} of the vault's ${known.length} documents` +
      (names.length > 0 ? `, and none of ${quoted(names)}` : ""),
    "Restore the rest first. If it is the right wiki, add --force: a push then creates what it lacks.",
  );
}

const quoted = (names: string[]) => names.map((name) => `"${name}"`).join(", ");
