import { type ContentNode, type Mark, marksOf } from "./content-node.js";

/**
 * How one side of a comparison names what a copy gives a new id.
 * @internal
 */
export interface Naming {
  address(url: string): string;
  /** For the id of a mentioned document or collection. */
  place(id: string): string;
}

/** What Outline fills in when a node does not say, beside `null` and `false`. */
const DEFAULTS: Record<string, unknown> = {
  colspan: 1,
  rowspan: 1,
  order: 1,
  listStyle: "number",
  language: "javascript",
  markup: "---",
  style: "info",
  level: 1,
  size: 0,
};
/** Ids of the node itself or of its author, what it repeats of a page or a file, and its marks. */
const INCIDENTAL = new Set(["id", "actorId", "userId", "unfurl", "contentType", "marks"]);

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/**
 * A tree's top-level blocks with nothing left in them that a faithful copy may change. Comment
 * anchors are left out, since they belong to the comments.
 * @internal
 */
export function comparableBlocks(tree: ContentNode | undefined, naming: Naming): ContentNode[] {
  const blocks = contentOf(tree, naming);
  // The editor keeps an empty paragraph at the end to type in.
  if (isSame(blocks.at(-1), { type: "paragraph" })) blocks.pop();
  return blocks;
}

function contentOf(parent: ContentNode | undefined, naming: Naming): ContentNode[] {
  const sources: ContentNode[] = [];
  const formatOf = (node: ContentNode) => marksOf(node).filter(({ type }) => type !== "comment");
  // An anchor cuts a text in pieces, and with it a link.
  for (const node of parent?.content ?? []) {
    const last = sources.at(-1);
    if (last?.text !== undefined && node.text !== undefined && isSame(last.marks, formatOf(node)))
      last.text += node.text;
    else sources.push({ ...node, marks: formatOf(node) });
  }
  return sources.map((node) => {
    const attrs = attributesOf(node, naming);
    const marks = (node.marks ?? [])
      .map((mark) => ({ type: mark.type, ...attributesOf(mark, naming) }))
      .sort((a, b) => (a.type < b.type ? -1 : 1));
    const content = contentOf(node, naming);
    return {
      type: node.type,
      ...attrs,
      ...(node.text !== undefined && { text: node.text }),
      ...(marks.length > 0 && { marks }),
      ...(content.length > 0 && { content }),
    };
  });
}

/** The attributes that say something: none that is incidental, or has its default. */
export function attributesOf({ attrs = {} }: Mark, naming: Naming) {
  const comparable = (key: string, value: unknown) => {
    if (INCIDENTAL.has(key) || value === DEFAULTS[key]) return undefined;
    // A size that was written as Markdown is a string, and no import can give a preview one.
    if (key === "size") return !attrs.preview && (Number(value) || undefined);
    if (typeof value !== "string") return value;
    if (key === "href" || key === "src") return naming.address(value);
    if (key !== "modelId") return value;
    // A mention of a person or a group is known by its label.
    return attrs.type === "document" || attrs.type === "collection" ? naming.place(value) : "";
  };
  const kept = Object.keys(attrs ?? {})
    .sort()
    .map((key) => [key, comparable(key, attrs[key])] as const)
    .filter(([, value]) => value || value === 0);
  return kept.length > 0 && { attrs: Object.fromEntries(kept) };
}

/** @internal */
export interface TreeDifference {
  /** The index of the top-level block. */
  block: number;
  /** What `theirs` does not have as `ours` has it, such as `the level of its heading`. */
  what: string;
}

/**
 * Where two results of `comparableBlocks` first differ.
 * @internal
 */
export function firstDifference(
  ours: ContentNode[],
  theirs: ContentNode[],
): TreeDifference | undefined {
  for (let block = 0; block < Math.max(ours.length, theirs.length); block++) {
    const [a, b] = [ours[block], theirs[block]];
    if (!isSame(a, b)) return { block, what: describe(a, b) };
  }
  return undefined;
}

const mentionsIn = ({ content = [] }: ContentNode) =>
  content.filter(({ type }) => type === "mention").length;

function describe(ours: ContentNode | undefined, theirs: ContentNode | undefined): string {
  if (!ours) return `its content free of an added ${theirs?.type}`;
  if (ours.text !== undefined && ours.text !== theirs?.text)
    return `the text "${ours.text.slice(0, 40)}"`;
  if (ours.type !== theirs?.type) return `a ${ours.type}`;
  const name = Object.keys({ ...ours.attrs, ...theirs.attrs }).find(
    (key) => !isSame(ours.attrs?.[key], theirs.attrs?.[key]),
  );
  if (name) return `the ${name} of its ${ours.type}`;
  if (mentionsIn(ours) > mentionsIn(theirs)) return "a mention, which is now text or a link";
  const inner =
    firstDifference(ours.marks ?? [], theirs.marks ?? []) ??
    firstDifference(ours.content ?? [], theirs.content ?? []);
  return inner?.what ?? `a ${ours.type}`;
}
