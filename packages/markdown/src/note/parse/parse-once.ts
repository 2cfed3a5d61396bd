import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { Flavour } from "./flavours.js";
import { type Budget, checkCells, checkRoughDepth } from "./limits.js";
import { meter } from "./meter.js";

/** One run of micromark, charged to `budget`. */
export function parseOnce(source: string, flavour: Flavour, budget: Budget): Root {
  const extensions = [...flavour.syntax(source), meter(source, budget)];
  try {
    return fromMarkdown(source, { extensions, mdastExtensions: flavour.tree });
  } catch (error) {
    // An image's caption is put together by recursion.
    if (error instanceof RangeError) checkRoughDepth(Infinity);
    throw error;
  }
}

/** Refuses a tree that would overflow a reader's stack, or whose short rows it could not fill up. */
export function checkTree(root: Root): void {
  let cells = 0;
  let level: Nodes[] = [root];
  for (let depth = 0; level.length > 0; depth++) {
    checkRoughDepth(depth);
    const next: Nodes[] = [];
    for (const node of level) {
      if (node.type === "table") {
        const width = node.children.reduce((most, row) => Math.max(most, row.children.length), 0);
        cells += node.children.length * width;
      }
      if ("children" in node) for (const child of node.children) next.push(child);
    }
    level = next;
  }
  checkCells(cells);
}
