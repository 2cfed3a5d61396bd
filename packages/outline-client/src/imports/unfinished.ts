// What an import leaves in Outline until it is done. The export and the sync must know it too.

/**
 * What the description of a collection says while an import is making it.
 *
 * @internal
 */
export interface Unfinished {
  /** The `key` of the collection's plan. */
  key: string;
  /** The id of the collection to delete once this one is whole. */
  replaces?: string | undefined;
  /** The bulk importer made it, so its ids do not derive from the key. */
  bulk?: boolean | undefined;
}

/**
 * The text of a document between its create and the update that fills it.
 *
 * @internal
 */
export const PLACEHOLDER = "outline-sync has not yet imported the text of this document.";

/** @internal */
export function describeUnfinished({ key, replaces, bulk }: Unfinished): string {
  const reference = [key, bulk && "bulk", replaces && `replacing ${replaces}`]
    .filter(Boolean)
    .join(", ");
  return `This import is not finished. If it has stopped, run it again. (outline-sync ${reference})`;
}

/** @internal */
export function parseUnfinished(description: string | null): Unfinished | undefined {
  const pattern = /\(outline-sync ([^\s,)]+)(, bulk)?(?:, replacing ([\w-]+))?\)/;
  const [, key, bulk, replaces] = pattern.exec(description ?? "") ?? [];
  return key ? { key, replaces, bulk: bulk !== undefined } : undefined;
}
