import { isDeepStrictEqual } from "node:util";
import type { Attrs, Node } from "prosemirror-model";
import { type Dialect, since } from "../dialect.js";

/** The stored attributes, but for those that the edit has changed. */
function attrsOf(stored: Node, unedited: Node | undefined, edited: Node): Attrs {
  const changed = Object.entries(edited.attrs).filter(
    ([name, value]) => !unedited || !isDeepStrictEqual(value, unedited.attrs[name]),
  );
  return { ...stored.attrs, ...Object.fromEntries(changed) };
}

const kindsIn = (node: Node) => node.children.map(({ type }) => type.name).join();

function mergeChild(
  stored: Node,
  unedited: Node | undefined,
  edited: Node,
  dialect: Dialect,
): Node {
  if (stored.textContent === edited.textContent) {
    if (unedited?.eq(edited)) return stored;
    // Whatever else has changed within it goes unnoticed.
    if (!stored.sameMarkup(edited)) {
      return stored.type.create(attrsOf(stored, unedited, edited), stored.content);
    }
    if (!since(dialect, "1.9.2")) return stored;
  }
  return stored.isTextblock ? edited : merge(stored, unedited, edited, dialect);
}

/**
 * Carries over from a stored block what its Markdown could not say. `unedited` is that Markdown
 * read back, and `edited` is the same after the patch.
 */
export function merge(
  stored: Node,
  unedited: Node | undefined,
  edited: Node,
  dialect: Dialect,
): Node {
  if (kindsIn(stored) !== kindsIn(edited)) return edited;
  const children = stored.children.map((child, index) =>
    mergeChild(child, unedited?.maybeChild(index) ?? undefined, edited.child(index), dialect),
  );
  return stored.type.create(attrsOf(stored, unedited, edited), children);
}
