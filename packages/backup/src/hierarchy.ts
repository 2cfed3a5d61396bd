import { posix } from "node:path";
import { checkHierarchyDepth, type Entry } from "./metadata.js";
import type { Warning } from "./types.js";

export interface PlacedEntry {
  id: string;
  title: string;
  filename: string | undefined;
  checksum: string | undefined;
  children: PlacedEntry[];
}

/**
 * One tree from records that are nested, flat with `parent_id`, or both, in any order.
 *
 * @param file The metadata's path, for the warnings.
 */
export function resolveHierarchy(entries: Entry[], file: string) {
  const { nodes, parents } = collect(entries);
  const roots: PlacedEntry[] = [];
  const warnings: Warning[] = [];
  for (const node of nodes.values()) {
    const parentId = parents.get(node.id);
    const parent = parentId === undefined ? undefined : nodes.get(parentId);
    const isCycle = parent !== undefined && leadsBack(node.id, parents);
    if (parentId !== undefined && (!parent || isCycle)) {
      const cause = isCycle
        ? `"${node.title}" is its own ancestor (a parent cycle)`
        : `the parent of "${node.title}" (${parentId}) is not in the backup`;
      warnings.push({
        code: isCycle ? "parent-cycle" : "parent-missing",
        message: `${file}: ${cause}, so it goes to the top level.`,
      });
      parents.delete(node.id);
    }
    (parent && !isCycle ? parent.children : roots).push(node);
  }
  let level = roots;
  for (let depth = 1; level.length > 0; depth++) {
    checkHierarchyDepth(depth);
    level = level.flatMap((node) => node.children);
  }
  return { roots, warnings };
}

/** Each document once, in the order that its siblings have. Nesting outranks `parent_id`. */
function collect(entries: Entry[]) {
  const nodes = new Map<string, PlacedEntry>();
  const parents = new Map<string, string>();
  const nested = new Set<string>();

  const visit = (entry: Entry, container?: string) => {
    const filename = entry.filename ?? undefined;
    let id = entry.id ?? filename ?? `#${nodes.size}`;
    const namesake = nodes.get(id)?.filename;
    if (namesake && filename && namesake !== filename) id = `${id} ${filename}`;

    const node = nodes.get(id) ?? {
      id,
      title: entry.title ?? posix.parse(filename ?? "").name,
      filename,
      checksum: undefined,
      children: [],
    };
    node.filename ??= filename;
    node.checksum ??= entry.checksum || undefined;
    if (container !== undefined && !nested.has(id)) {
      nested.add(id);
      parents.set(id, container);
      nodes.delete(id);
    } else if (entry.parent_id && !parents.has(id)) {
      parents.set(id, entry.parent_id);
    }
    nodes.set(id, node);
    for (const child of entry.children ?? []) visit(child, id);
  };

  for (const entry of entries) visit(entry);
  return { nodes, parents };
}

function leadsBack(id: string, parents: Map<string, string>): boolean {
  const seen = new Set<string>();
  for (let at = parents.get(id); at !== undefined && !seen.has(at); at = parents.get(at)) {
    if (at === id) return true;
    checkHierarchyDepth(seen.add(at).size);
  }
  return false;
}
