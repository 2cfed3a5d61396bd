import type { Nodes, Root, RootContent, Table } from "mdast";
import type { Flavour } from "./flavours.js";
import type { Budget } from "./limits.js";
import { checkTree, parseOnce } from "./parse-once.js";

export interface Range {
  start: number;
  end: number;
}

export function rangeOf(node: Nodes): Range {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}

/** @internal */
export function* descendants(root: Nodes): Generator<Nodes> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    if ("children" in node) for (const child of node.children.toReversed()) stack.push(child);
  }
}

/** micromark's time grows faster than the text, so a long note is parsed in chunks of this size. */
const CHUNK = 16_000;
/** An unindented line that starts a top-level block, unless a fence is open. */
const BOUNDARY = /(?<=\n\n)(?:[^\s\d]|\d+[^\d.)])|(?<=\n)(?:[-+*]|#{1,6}) (?=\S)/;
/** A line that is one more row, if a top-level table ends right above it. */
const ROW = /(?<=[^\n]\n)(?<row>\||[\p{L}\d][^\n.)|]*\|)/u;
const BLOCK_CUT = new RegExp(BOUNDARY, "g");
const ANY_CUT = new RegExp(`${BOUNDARY.source}|${ROW.source}`, "gu");
/** Makes the parser read the rows at the start of a chunk as rows. */
const TABLE_HEAD = "|a|\n|-|\n";
/** A formula that the end of a chunk cuts off parses as up to this many blocks. */
const FORMULA_BLOCKS = 20;
const DEFINITION_LABEL = /^[ \t>]*(\[[^[\]^\n][^[\]\n]*\]):/gm;
/** Looking over a chunk that is already parsed costs this share of its steps and characters. */
const REREADING = { steps: 1 / 50, characters: 1 / 2000 };
/** The note itself, and with either kind of comment masked, or both. More count as repeated work. */
const USUAL_VARIANTS = 4;

/** Parses a note and its variants with comments masked, each chunk that they share only once. */
export class ChunkParser {
  readonly #chunks = new Map<string, { nodes: RootContent[]; steps: number }>();
  #variants = 0;
  #last: { source: string; root: Root } | undefined;

  constructor(
    private readonly flavour: Flavour,
    private readonly budget: Budget,
  ) {}

  /** The same blocks as one parse gives, except that a long bullet list may come as several. */
  parse(source: string): Root {
    if (this.#last?.source !== source) {
      const before = this.budget.steps;
      const root =
        source.length <= CHUNK
          ? parseOnce(source, this.flavour, this.budget)
          : this.#parseInChunks(source);
      checkTree(root);
      if (++this.#variants > USUAL_VARIANTS)
        this.budget.spend((this.budget.steps - before) / 2, "comments");
      this.#last = { source, root };
    }
    return this.#last.root;
  }

  #parseInChunks(source: string): Root {
    // A link is only known as one where its definition is in sight.
    const labels = new Set(
      Array.from(source.matchAll(DEFINITION_LABEL), ([, label = ""]) => label.toLowerCase()),
    );
    const children: RootContent[] = [];
    let isInTable = false;
    for (let [start, size] = [0, CHUNK]; start < source.length; ) {
      const pattern = size < 2 * CHUNK ? ANY_CUT : BLOCK_CUT;
      pattern.lastIndex = start + size;
      const cut = pattern.exec(source);
      const end = cut?.index ?? source.length;
      const isRow = cut?.groups?.row !== undefined;
      const nodes = this.#parseChunk(source.slice(start, end), start, labels, isInTable);
      const last = nodes.at(-1);
      const isWhole = isRow
        ? last?.type === "table" && rangeOf(last).end === end - 1
        : !this.#mayGoOn(last, source);
      if (cut && (!isWhole || hasOpenFormula(nodes.slice(-FORMULA_BLOCKS)))) {
        size = Math.max(Math.ceil((end - start) * 1.5), fenceEnd(source, last, end) - start);
        continue;
      }
      for (const node of nodes) {
        const goesOn = isInTable && node === nodes[0];
        children.push(goesOn ? joined(children.pop() as Table, node as Table) : node);
      }
      [start, size, isInTable] = [end, CHUNK, isRow];
    }
    return { type: "root", children };
  }

  /** Whether a chunk's last block may go on past a blank line or a bullet. */
  #mayGoOn(last: RootContent | undefined, source: string): boolean {
    if (last?.type === "list") return this.flavour.keepsLists === true;
    return last?.type === "code" || last?.type === "html" || isOpenMath(last, source);
  }

  #parseChunk(text: string, offset: number, labels: Set<string>, isInTable: boolean) {
    const { budget } = this;
    const key = `${offset} ${isInTable} ${text}`;
    const known = this.#chunks.get(key);
    if (known) {
      budget.spend(known.steps * REREADING.steps + text.length * REREADING.characters, "comments");
      return known.nodes;
    }
    const used = new Set(labels.size > 0 ? text.toLowerCase().match(/\[[^[\]\n]*\]/g) : []);
    const stubs = [...used].map((label) => (labels.has(label) ? `${label}: x\n\n` : "")).join("");
    const lead = isInTable ? stubs + TABLE_HEAD : stubs;
    const before = budget.steps;
    const root = parseOnce(lead + text, this.flavour, budget);
    root.children = root.children.filter((node) => rangeOf(node).start >= stubs.length);
    // Nodes can share a point, so each gets new ones.
    for (const node of descendants(root)) {
      const { start, end } = rangeOf(node);
      node.position = {
        start: point(start - lead.length + offset),
        end: point(end - lead.length + offset),
      };
    }
    this.#chunks.set(key, { nodes: root.children, steps: budget.steps - before });
    return root.children;
  }
}

/** Where the code block that is still open at `from` seems to end. */
function fenceEnd(source: string, node: RootContent | undefined, from: number): number {
  const typed = node?.type === "code" ? source.slice(rangeOf(node).start, from).trimEnd() : "";
  const fence = /^(?:`{3,}|~{3,})/.exec(typed)?.[0];
  if (!fence || typed.endsWith(fence)) return from;
  const end = source.indexOf(fence, from);
  return end < 0 ? source.length : end;
}

const isOpenMath = (node: RootContent | undefined, source: string) =>
  node?.type === "math" &&
  !source
    .slice(rangeOf(node).start + 2, rangeOf(node).end)
    .trimEnd()
    .endsWith("$$");

const point = (offset: number) => ({ line: 1, column: 1, offset });

/** `rest` starts with `TABLE_HEAD`. */
const joined = (table: Table, rest: Table): Table => ({
  ...table,
  children: table.children.concat(rest.children.slice(1)),
  position: { start: point(rangeOf(table).start), end: point(rangeOf(rest).end) },
});

const hasOpenFormula = (nodes: RootContent[]) =>
  nodes.some(
    (node) =>
      node.type === "paragraph" &&
      node.children[0]?.type === "text" &&
      node.children[0].value.startsWith("$$"),
  );
