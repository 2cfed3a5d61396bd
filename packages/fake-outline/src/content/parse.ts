import MarkdownIt, { type PluginWithParams, type Token } from "markdown-it";
import untypedContainer from "markdown-it-container";
import { full as emoji } from "markdown-it-emoji";
import { MarkdownParser, type ParseSpec } from "prosemirror-markdown";
import type { Node } from "prosemirror-model";
import { rewrites } from "./rewrites.js";
import { schema } from "./schema.js";
import { customEmoji, doubledMark, letteredLists, math } from "./syntax.js";

// Its published types are those of another markdown-it release.
const container = untypedContainer as unknown as PluginWithParams;

const tokenizer = new MarkdownIt("default", { html: false, linkify: false })
  .use(container, "notice", { marker: ":", validate: () => true })
  .use(container, "toggle", { marker: "+", validate: () => true })
  .use(emoji, { shortcuts: {} })
  .use(doubledMark("highlight", "="))
  .use(doubledMark("placeholder", "!"))
  .use(customEmoji)
  .use(letteredLists)
  .use(math)
  .use(rewrites);

/** Up to 1.9.2, code fences and image titles are read and written a little differently. */
export type Dialect = "released" | "latest";

/** Only the first word of a fence's info string survives. */
export const languageOf = (info: unknown) =>
  /\S+/.exec(String(info ?? "").replaceAll("`", ""))?.[0] ?? "";

/** An image's title carries its source, layout and size, as in `"left-50 =300x200"`. */
function imageAttrs(token: Token, dialect: Dialect = "latest") {
  const attrs: Record<string, unknown> = { src: token.attrGet("src"), alt: token.content || null };
  let title = token.attrGet("title") ?? "";
  const take = (pattern: RegExp) => {
    const match = pattern.exec(title);
    title = title.replace(pattern, "");
    return match ?? [];
  };
  const isKeptEmpty = dialect === "released" && title !== "";
  if (dialect === "latest") attrs.source = take(/^\s*source=(\S+)\s*/)[1];
  for (const layout of [/right-50/, /left-50/, /full-width/]) {
    attrs.layoutClass = take(layout)[0] ?? attrs.layoutClass;
  }
  const [, width, height] = take(/\s=(\d+)?x(\d+)?$/);
  return {
    ...attrs,
    title: isKeptEmpty ? title : title || undefined,
    width: width && Number(width),
    height: height && Number(height),
  };
}

type GetAttrs = (token: Token) => Record<string, unknown>;
const block = (name: string, getAttrs: GetAttrs = () => ({})) => ({ block: name, getAttrs });
const raw = (name: string, getAttrs?: GetAttrs) => ({
  ...block(name, getAttrs),
  noCloseToken: true,
});
const node = (name: string, getAttrs: GetAttrs = (token) => token.meta) => ({
  node: name,
  getAttrs,
});
const code = raw("code_block", (token) => ({ language: languageOf(token.info) }));
const aligned: GetAttrs = (token) => ({ alignment: token.attrGet("style")?.split(":")[1] });

const PLAIN_BLOCKS = "paragraph blockquote container_toggle checkbox_list bullet_list list_item";
const PLAIN_MARKS = ["strong", "em", "underline", "highlight", "placeholder"];

const specs: Record<string, ParseSpec> = {
  ...Object.fromEntries(PLAIN_BLOCKS.split(" ").map((name) => [name, block(name)])),
  ...Object.fromEntries(PLAIN_MARKS.map((name) => [name, { mark: name }])),
  heading: block("heading", (token) => ({ level: Number(token.tag[1]) })),
  container_notice: block("container_notice", (token) => ({ style: token.info })),
  checkbox_item: block("checkbox_item", (token) => ({ checked: token.meta === true })),
  ordered_list: block("ordered_list", (token) => ({
    order: Number(token.attrGet("start") || 1),
    listStyle: token.attrGet("style") ?? "number",
  })),
  table: block("table"),
  tr: block("tr"),
  th: block("th", aligned),
  td: block("td", aligned),
  fence: code,
  code_block: code,
  math_block: raw("math_block"),
  math_inline: raw("math_inline"),
  hr: node("hr", (token) => ({ markup: token.markup })),
  emoji: node("emoji", (token) => ({ "data-name": token.markup })),
  image: node("image", (token) => imageAttrs(token)),
  hardbreak: node("br"),
  mention: node("mention"),
  attachment: node("attachment"),
  video: node("video"),
  s: { mark: "strikethrough" },
  code_inline: { mark: "code_inline", noCloseToken: true },
  link: {
    mark: "link",
    getAttrs: (token) => ({ href: token.attrGet("href"), title: token.attrGet("title") || null }),
  },
};

const wholeInfo = raw("code_block", (token) => ({ language: token.info }));
const parsers = {
  latest: new MarkdownParser(schema, tokenizer, specs),
  released: new MarkdownParser(schema, tokenizer, {
    ...specs,
    fence: wholeInfo,
    image: node("image", (token) => imageAttrs(token, "released")),
  }),
};

export const parse = (markdown: string, dialect: Dialect): Node => parsers[dialect].parse(markdown);
