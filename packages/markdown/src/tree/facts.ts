import { comparableUrl } from "../links/addresses.js";
import { anyAttachmentId } from "../links/wiki-addresses.js";
import { attributesOf, type Naming } from "./compare.js";
import { attr, type ContentNode, type Mark, marksInAttributes } from "./content-node.js";
import { asRead } from "./text.js";

/** One thing that a node says besides its text: its kind, one attribute, or one mark. */
export interface Fact {
  /** Equal wherever the same is said. */
  key: string;
  /** For people. It is counted, unless it starts with "its". */
  name: string;
}

export const ANCHOR = "comment anchor";
export const COLOUR = "highlight colour";
export const CELL_WIDTH = "cell width";
export const IMAGE_LINK = "image link";
export const LETTERING = "its lettering";

/** Only words: a fact that has no row here counts all the same, under the name that Outline gives it. */
const NAMES = new Map(
  Object.entries({
    embed: "embedded view",
    mention: "mention",
    image: "image",
    attachment: "file block",
    video: "video",
    th: "header cell",
    td: "its plain first row",
    table: "table",
    heading: "heading",
    blockquote: "quote",
    bullet_list: "bulleted list",
    ordered_list: "numbered list",
    checkbox_list: "task list",
    code_block: "code block",
    math_block: "formula",
    math_inline: "formula",
    hr: "divider",
    container_notice: "notice",
    container_toggle: "toggle",
    "mark strong": "bold passage",
    "mark em": "italic passage",
    "mark underline": "underlined passage",
    "mark strikethrough": "struck passage",
    "mark code_inline": "passage of code",
    "mark highlight": "highlight",
    "mark link": "link",
    "mark placeholder": "placeholder",
    "held background": "cell colour",
    "held link": IMAGE_LINK,
    "highlight.color": COLOUR,
    "cell.colwidth": CELL_WIDTH,
    "cell.colspan": "merged cell",
    "cell.rowspan": "merged cell",
    "cell.alignment": "cell alignment",
    "table.layout": "its full width",
    "heading.collapsed": "its folded state",
    "ordered_list.listStyle": LETTERING,
    "code_block.wrap": "its line wrapping",
    "hr.markup": "its style",
    "image.source": "editable drawing",
    "image.layoutClass": "image alignment",
    "image.alt": "image caption",
    "image.title": "image title",
    "attachment.preview": "file preview",
    "attachment.width": "preview size",
    "attachment.height": "preview size",
  }),
);

/** These only hold text, or follow from the node around them. */
const UNREMARKABLE = new Set([
  "doc",
  "text",
  "br",
  "paragraph",
  "tr",
  "list_item",
  "checkbox_item",
]);
const SAME_KIND: Record<string, string> = { code_fence: "code_block" };

/** Compares addresses by where they lead. */
const BY_DESTINATION: Naming = {
  address: (url) => anyAttachmentId(url) ?? comparableUrl(url),
  place: (id) => id,
};

const fact = (kind: string, fallback: string, value: unknown = ""): Fact => ({
  key: `${kind}=${JSON.stringify(value)}`,
  name: NAMES.get(kind) ?? fallback,
});

function attributeFacts(owner: string, holder: Mark): Fact[] {
  const { attrs = {} } = attributesOf(holder, BY_DESTINATION) || {};
  // Outline shows a mention by its current name, and an image in whole pixels.
  return Object.entries(attrs).flatMap(([name, value]) => {
    if (owner === "mention" && name === "label") return [];
    const shown =
      typeof value === "number"
        ? Math.round(value)
        : typeof value === "string"
          ? asRead(value)
          : value;
    return shown === "" ? [] : [fact(`${owner}.${name}`, `"${name}" setting`, shown)];
  });
}

function markFacts(mark: Mark, place: "mark" | "held"): Fact[] {
  if (mark.type === "comment") return [fact("comment", ANCHOR, attr(mark, "id"))];
  const [kind, fallback] = [`${place} ${mark.type}`, `"${mark.type}" mark`];
  const settings = attributeFacts(mark.type, mark);
  return place === "mark" && NAMES.has(kind)
    ? [fact(kind, fallback), ...settings]
    : [
        fact(
          kind,
          fallback,
          settings.map(({ key }) => key),
        ),
      ];
}

/** What kind of node this is, unless that is not worth saying. */
export function kindOf(node: ContentNode): Fact | undefined {
  const { type } = node;
  if (UNREMARKABLE.has(type)) return undefined;
  return fact(SAME_KIND[type] ?? type, `"${type}" block`, attr(node, "modelId"));
}

export const marksAsFacts = (node: ContentNode): Fact[] => [
  ...(node.marks ?? []).flatMap((mark) => markFacts(mark, "mark")),
  ...marksInAttributes(node).flatMap((mark) => markFacts(mark, "held")),
];

/** All that a node itself says. Defaults and its own id say nothing. */
export function factsOf(node: ContentNode): Fact[] {
  const owner = /^t[dh]$/.test(node.type) ? "cell" : (SAME_KIND[node.type] ?? node.type);
  const kind = kindOf(node);
  return [
    ...(kind ? [kind] : []),
    ...(node.attrs ? attributeFacts(owner, node) : []),
    ...marksAsFacts(node),
  ];
}

/** Equal for nodes that an open editor cannot tell apart: ids count, and unset attributes do not. */
export function exactKey(value: ContentNode | ContentNode[] | Mark | undefined): string {
  return JSON.stringify(value, (name, each: unknown) => {
    if (each === null || each === false) return undefined;
    if (name === "marks" && Array.isArray(each))
      return each.map(exactKey).sort().join() || undefined;
    if (typeof each !== "object" || Array.isArray(each)) return each;
    const set = Object.entries(each).filter(([, inner]) => (inner ?? false) !== false);
    return set.length > 0
      ? Object.fromEntries(set.sort(([a], [b]) => (a < b ? -1 : 1)))
      : undefined;
  });
}
