import type { Attrs, Mark, Node } from "prosemirror-model";
import { type Dialect, since } from "../dialect.js";
import { schemaOf } from "../older-schema.js";
import { imageAttrs } from "./image.js";
import { tokenize } from "./tokenize.js";
import type { Token } from "./tokens.js";

/** The tokens whose node or mark has another name. */
const RENAMED: Record<string, string> = {
  fence: "code_block",
  hardbreak: "br",
  s: "strikethrough",
};
const IGNORED = new Set(["thead", "tbody"]);
const VERBATIM = new Set(["code_block", "math_block", "math_inline"]);

const cellAttrs = (token: Token, dialect: Dialect) => ({
  alignment: token.attrGet("style")?.split(":")[1] ?? (since(dialect, "1.8.1") ? null : ""),
});

/** Any other node has its attributes in the token's `meta`. */
const ATTRS: Record<string, (token: Token, dialect: Dialect) => Attrs> = {
  heading: ({ tag }) => ({ level: Number(tag.slice(1)) }),
  hr: ({ markup }) => ({ markup }),
  code_block: ({ info }, dialect) => ({
    language: dialect === "latest" ? info.trim().split(/\s/)[0] : info,
  }),
  container_notice: ({ info }) => ({ style: info }),
  th: cellAttrs,
  td: cellAttrs,
  image: imageAttrs,
  link: (token) => ({ href: token.attrGet("href"), title: token.attrGet("title") }),
};

/** Takes tokens up to the end of the node that is open, and returns that node's children. */
function childrenFrom(tokens: Iterator<Token>, dialect: Dialect): Node[] {
  const schema = schemaOf(dialect);
  const children: Node[] = [];
  let marks: readonly Mark[] = [];
  const addText = (text: string, inside = marks) =>
    text && children.push(schema.text(text, inside));

  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const token = next.value;
    const [, kind = "", side] = /^(.+?)(?:_(open|close))?$/.exec(token.type) ?? [];
    const name = RENAMED[kind] ?? kind;
    const attrs: Attrs | null = ATTRS[name]?.(token, dialect) ?? token.meta;
    const mark = schema.marks[name]?.create(attrs);
    if (IGNORED.has(name)) continue;
    if (name === "text" || name === "text_special") addText(token.content);
    else if (name === "softbreak") addText(" ");
    else if (mark && side === "open") marks = mark.addToSet(marks);
    else if (mark && side === "close") marks = mark.type.removeFromSet(marks);
    else if (mark) {
      // A mark that code excludes does not resume after it.
      addText(token.content, mark.addToSet(marks));
      marks = mark.removeFromSet(mark.addToSet(marks));
    } else if (side === "close") break;
    else {
      const text = VERBATIM.has(name) && token.content.replace(/\n$/, "");
      const content = side ? childrenFrom(tokens, dialect) : text ? schema.text(text) : null;
      // A node that cannot hold its children is dropped with them.
      const node = schema.nodes[name]?.createAndFill(attrs, content, marks);
      if (node) children.push(node);
    }
  }
  return children;
}

/** Markdown to a document. */
export function read(markdown: string, dialect: Dialect): Node {
  const schema = schemaOf(dialect);
  const tokens = tokenize(markdown, dialect).flatMap(
    (it) => (it.type === "inline" && it.children) || it,
  );
  const blocks = childrenFrom(tokens.values(), dialect);
  return schema.node("doc", null, blocks.length > 0 ? blocks : schema.node("paragraph"));
}
