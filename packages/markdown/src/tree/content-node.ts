/** A node of the ProseMirror tree in which Outline stores a document. */
export interface ContentNode {
  type: string;
  text?: string;
  attrs?: Record<string, unknown>;
  marks?: { type: string; attrs?: Record<string, unknown> }[];
  content?: ContentNode[];
}

export type Mark = NonNullable<ContentNode["marks"]>[number];

/** An attribute as text; empty when it is missing. */
export function attr(node: Pick<ContentNode, "attrs"> | undefined, name: string): string {
  const value = node?.attrs?.[name];
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** An image and a table cell keep their marks in an attribute. */
export function marksInAttributes({ attrs }: ContentNode): Mark[] {
  const isMark = (value: unknown): value is Mark =>
    typeof value === "object" && value !== null && "type" in value;
  return Array.isArray(attrs?.marks) ? attrs.marks.filter(isMark) : [];
}

/** @internal */
export const marksOf = (node: ContentNode): Mark[] => [
  ...(node.marks ?? []),
  ...marksInAttributes(node),
];
