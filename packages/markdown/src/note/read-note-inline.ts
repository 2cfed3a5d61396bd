import type { Definition, PhrasingContent } from "mdast";
import { breakSpan, JOINER, MARK, type Span, textSpan } from "../blocks/blocks.js";
import { canonicalHref, decode, hasScheme, IMAGE_NAME, relativeUrl } from "../links/addresses.js";
import { anchorFor, OWN_DOCUMENT } from "../links/anchors.js";
import {
  attachmentId,
  attachmentUrl,
  isWikiPath,
  mentionAt,
  mentionUrl,
  pageUrl,
} from "../links/wiki-addresses.js";
import { attachmentLink } from "../outline/cures.js";
import type { Links } from "../types.js";
import { MASK } from "./parse/find-comments.js";
import { checkDepth } from "./parse/limits.js";
import { isWikiLink, type Rules, wikiParts } from "./parse/obsidian-syntax.js";
import { unmask } from "./parse/parse-body.js";
import { rangeOf } from "./parse/parse-chunks.js";

export interface NoteContext {
  source: string;
  rules: Rules;
  links: Links;
  definitions: Map<string, Definition>;
  warnings: Set<string>;
  /** Whether a block id counts as text. */
  showsId(id: string): boolean;
  inTable?: boolean;
}

type Format = Pick<Span, "marks" | "href" | "title" | "resolved">;

const NODE_MARKS = { strong: MARK.strong, emphasis: MARK.em, delete: MARK.strikethrough };
const TAG_MARKS = new Map([
  ["u", MARK.underline],
  ["strong", MARK.strong],
  ["b", MARK.strong],
  ["em", MARK.em],
  ["i", MARK.em],
  ["s", MARK.strikethrough],
  ["del", MARK.strikethrough],
  ["mark", MARK.highlight],
]);
/** Outline's parser takes these for text. */
const REFUSED_URL = /^\s*(?:javascript|vbscript|file|data(?!:image\/(?:gif|png|jpeg|webp);)):/i;
const BARE_URL = /(?<![\w"'=/])(https?:\/\/[\w-][^\s<>()[\]"|\\]*[\w/=#-])(?![\w(])/;

/**
 * The vault path and the heading in a Markdown link's destination, unless it leads elsewhere.
 * @internal
 */
export function localTarget(url: string): { target: string; heading: string } | undefined {
  if (!url || url.startsWith("#") || hasScheme(url) || attachmentId(url)) return undefined;
  if (isWikiPath(url) && !/\.\w+(?:#|$)/.test(url)) return undefined;
  const [path = "", ...heading] = url.split("#");
  return { target: decode(path), heading: decode(heading.join("#")) };
}

/**
 * What Obsidian shows for a wiki link with no alias.
 * @internal
 */
export function wikiLabel(target: string, heading: string): string {
  return [target.replace(/\.md$/i, ""), ...heading.split("#")].filter(Boolean).join(" > ");
}

export function readInline(
  nodes: PhrasingContent[],
  context: NoteContext,
  outer: Format = { marks: 0 },
  depth = 0,
): Span[] {
  checkDepth(depth);
  const switches = pairSwitches(nodes, context.source);
  let switched = 0;
  const spans = nodes.flatMap((node): Span[] => {
    const mark = switches.get(node);
    if (mark) {
      switched ^= mark;
      return [];
    }
    return readNode(node, context, { ...outer, marks: outer.marks | switched }, depth);
  });
  for (const [index, span] of spans.entries()) readTypedMention(spans[index - 1], span);
  return spans;
}

/** Outline's own spelling of a mention, `@[label](mention://id/type/model)`, is read as Outline does. */
function readTypedMention(before: Span | undefined, span: Span): void {
  const mention = mentionAt(span.href ?? "");
  if (!mention || !before?.text.endsWith("@") || before.href !== undefined) return;
  before.text = before.text.slice(0, -1);
  const { id, type, modelId } = mention;
  span.node = { type: "mention", attrs: { id, type, modelId, label: span.text } };
  if (type === "document" || type === "collection")
    span.href = pageUrl(type === "document" ? "doc" : type, modelId);
  else Object.assign(span, { text: `@${span.text}`, href: mentionUrl({ type, modelId }) });
}

/** The `==` and the tags such as `<u>` that have a partner, each with the mark it switches. */
function pairSwitches(nodes: PhrasingContent[], source: string): Map<PhrasingContent, number> {
  const switches = new Map<PhrasingContent, number>();
  const open = new Map<string, PhrasingContent>();
  for (const node of nodes) {
    if (node.type !== "html" && node.type !== "obsidianAtom") continue;
    const { start, end } = rangeOf(node);
    const isHighlight = node.value === "==";
    const name = isHighlight ? "==" : (/^<\/?(\w+)>$/.exec(node.value)?.[1]?.toLowerCase() ?? "");
    const mark = isHighlight ? MARK.highlight : TAG_MARKS.get(name);
    if (!mark) continue;
    const closes = isHighlight ? /\S/.test(source.charAt(start - 1)) : node.value.startsWith("</");
    const opens = isHighlight ? /\S/.test(source.charAt(end)) : !closes;
    const opener = open.get(name);
    if (opener && closes) {
      switches.set(opener, mark).set(node, mark);
      open.delete(name);
    } else if (opens) open.set(name, node);
  }
  return switches;
}

function readNode(
  node: PhrasingContent,
  context: NoteContext,
  format: Format,
  depth: number,
): Span[] {
  const typed = () => lines(context.source.slice(rangeOf(node).start, rangeOf(node).end), format);
  switch (node.type) {
    case "text":
      return lines(node.value, format).flatMap(linkBareUrls);
    case "break":
      return [breakSpan()];
    case "inlineCode":
      return lines(node.value.replaceAll("\n", " "), {
        ...format,
        marks: (format.marks | MARK.code_inline) & ~MARK.highlight,
      });
    case "strong":
    case "emphasis":
    case "delete":
      return readInline(
        node.children,
        context,
        { ...format, marks: format.marks | NODE_MARKS[node.type] },
        depth + 1,
      );
    case "html":
      if (/^<br\s*\/?>$/i.test(node.value)) return [breakSpan()];
      context.warnings.add("Outline shows HTML as plain text.");
      return lines(node.value, format);
    case "obsidianAtom": {
      const value = unmask(context.inTable ? node.value.replaceAll("\\|", "|") : node.value);
      if (isWikiLink(node)) return readWikiLink(value, context, format);
      if (value === "==") return lines(value, format);
      const fence = value.startsWith("$$") ? 2 : 1;
      return [
        { ...format, kind: "math", text: value.slice(fence, -fence).replace(/\s+/g, " ").trim() },
      ];
    }
    case "link":
    case "linkReference":
    case "image":
    case "imageReference": {
      const to = "url" in node ? node : context.definitions.get(node.identifier);
      if (!to || REFUSED_URL.test(to.url)) return typed();
      const url = unmask(to.url);
      const title = unmask(to.title ?? "") || undefined;
      if (!("children" in node))
        return [readImage(url, unmask(node.alt ?? ""), title, context, format)];
      if (node.children.length === 0) return typed();
      return readInline(
        node.children,
        context,
        { marks: format.marks, title, ...readHref(url, context) },
        depth + 1,
      );
    }
    default:
      return typed();
  }
}

/** A single newline is a line break, as in Obsidian. A line that is all comment leaves none. */
function lines(text: string, format: Format): Span[] {
  const visible = text.includes(MASK)
    ? unmask(text.replace(new RegExp(`\\n${MASK}+(?=\\n)`, "g"), ""))
    : text;
  return visible
    .replaceAll(JOINER, "")
    .split("\n")
    .flatMap((line, index) => [
      ...(index > 0 ? [breakSpan()] : []),
      { ...textSpan(line), ...format },
    ]);
}

function linkBareUrls(span: Span): Span[] {
  if (span.href !== undefined || !span.text.includes("://")) return [span];
  return span.text
    .split(BARE_URL)
    .map((text, index) => (index % 2 ? { ...span, text, href: text } : { ...span, text }));
}

function readHref(url: string, context: NoteContext): Pick<Span, "href" | "resolved"> {
  const own = url.startsWith("#") && anchorFor(decode(url.slice(1)), OWN_DOCUMENT, context.links);
  if (own) return { href: own };
  const local = localTarget(url);
  const to = local && context.links.resolve({ target: local.target, syntax: "markdown" });
  if (!local || !to) return { href: canonicalHref(url, context.links) };
  return {
    href:
      to.kind === "document"
        ? pageUrl("doc", to.id) + anchorFor(local.heading, to.id, context.links)
        : attachmentLink(to.id),
    resolved: true,
  };
}

/** Splits `caption|300x200`. */
function sized(label: string): Pick<Span, "text" | "width" | "height"> {
  const match = /(?:^|\|)\s*(\d+)(?:x(\d+))?\s*$/.exec(label);
  if (!match) return { text: label };
  return {
    text: label.slice(0, match.index),
    width: Number(match[1]) || undefined,
    height: Number(match[2]) || undefined,
  };
}

function readImage(
  url: string,
  alt: string,
  title: string | undefined,
  context: NoteContext,
  format: Format,
): Span {
  const image: Span = {
    ...format,
    kind: "image",
    ...sized(alt),
    src: relativeUrl(url, context.links),
  };
  if (title) image.node = { type: "image", attrs: { title } };
  const [, width, height] = /\s=(\d*)x(\d*)$/.exec(title ?? "") ?? [];
  if (width !== undefined) {
    Object.assign(image, {
      width: Number(width) || undefined,
      height: Number(height) || undefined,
    });
    image.node = { type: "image", attrs: { title: title?.replace(/\s=\d*x\d*$/, "") } };
  }
  const local = localTarget(url);
  if (!local) return image;
  const to = context.links.resolve({ target: local.target, syntax: "markdown" });
  if (!to) {
    context.warnings.add(
      `The image "${local.target}" is not in the vault, so Outline cannot show it.`,
    );
    return image;
  }
  if (to.kind === "attachment" && (IMAGE_NAME.test(local.target) || !/\.\w+$/.test(local.target))) {
    return { ...image, src: attachmentUrl(to.id), resolved: true };
  }
  return { ...textSpan(alt || local.target, format.marks), ...readHref(url, context) };
}

function readWikiLink(typed: string, context: NoteContext, format: Format): Span[] {
  const { isEmbed, target, heading, alias } = wikiParts(typed);
  const link = (href: string, label: string): Span[] => [
    { ...textSpan(alias || label, format.marks), href, resolved: true, isName: !alias },
  ];
  const own = target ? "" : anchorFor(heading, OWN_DOCUMENT, context.links);
  if (own) return link(own, wikiLabel("", heading));
  const to = target ? context.links.resolve({ target, syntax: "wiki" }) : undefined;
  if (!to) {
    if (isEmbed)
      context.warnings.add(
        `"${target || heading}" is not in Outline, which shows its embed as plain text.`,
      );
    return lines(typed, format);
  }
  if (to.kind === "document") {
    if (isEmbed) context.warnings.add(`Outline shows the embedded note "${target}" as a link.`);
    return link(
      pageUrl("doc", to.id) + anchorFor(heading, to.id, context.links),
      wikiLabel(target, heading),
    );
  }
  if (!isEmbed || !IMAGE_NAME.test(target)) return link(attachmentLink(to.id), target);
  return [{ ...format, kind: "image", ...sized(alias), src: attachmentUrl(to.id), resolved: true }];
}
