import type { ContentNode } from "@outline-sync/outline-client";
import { nodesOf } from "./rewrite-links.js";

const LIKE_A_TASK = /\[[\sxX_-]?\]/;
/** Plain text that Outline writes unescaped, and then reads as syntax. */
const LIKE_SYNTAX = new RegExp(
  [
    /^\s*(?:\d{1,9}|[a-z])[.)](?:\s|$)/, // a list's number
    /^\s*(?:\[[^\]]*\]:|:::|\+\+\+|\$\$)/, // a link's definition, or a fence
    /==\S|__\S|:[a-z_+-][\w+-]*:|&#?\w+;/, // a mark, an emoji or an entity
    /\$[^\s$](?:[^$]*[^\s$])?\$/, // a formula
    /\]\(/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

const isCode = ({ marks = [] }: ContentNode) => marks.some(({ type }) => type === "code_inline");

/**
 * Whether a patch would harm this top-level block. Outline patches a paragraph or a heading in
 * place, but reads any other block anew from its Markdown, which does not spell everything.
 */
export function isFragile(block: ContentNode): boolean {
  if (block.type === "paragraph" || block.type === "heading") return false;
  return nodesOf(block).some((node) => {
    const { type, attrs, marks = [], content = [] } = node;
    if (type === "list_item" || type === "checkbox_item") return LIKE_A_TASK.test(textIn(node));
    if (type === "paragraph") {
      return content.some((it) => !isCode(it) && LIKE_SYNTAX.test(it.text ?? ""));
    }
    if (type === "table") {
      return content.some((row, index) =>
        row.content?.some((cell) => cell.type !== (index === 0 ? "th" : "td")),
      );
    }
    if (type === "td" || type === "th") {
      const isMerged = Number(attrs?.colspan) > 1 || Number(attrs?.rowspan) > 1;
      return isMerged || content.length !== 1 || content[0]?.type !== "paragraph";
    }
    return marks.some((mark) => String(mark.attrs?.href).includes("attachments.redirect"));
  });
}

/** Its text, with a space wherever a block ends or a mention or an image stands. */
export const textIn = (node: ContentNode): string =>
  node.text ?? `${(node.content ?? []).map(textIn).join("")} `;
