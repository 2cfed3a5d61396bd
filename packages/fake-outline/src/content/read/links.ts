import { randomUUID } from "node:crypto";
import { type Dialect, since } from "../dialect.js";
import { replaceTextBlocks, type Token, tokenOf } from "./tokens.js";

const MENTION = /^mention:\/\/(?:([a-z\d-]+)\/)?([a-z_]+)\/([a-z\d-]+)$/;
const STORED_FILE = /^\/api\/(?:attachments\.redirect|files\.get)(?!.*display=link)/;

const hrefOf = (token?: Token) => (token?.type === "link_open" && token.attrGet("href")) || "";

/** An at sign, then a `mention:` link with a label of one piece. */
export function mentions(children: Token[], dialect: Dialect): Token[] {
  for (const [at, before] of children.entries()) {
    if (before.type !== "text" || !before.content.endsWith("@")) continue;
    const [link, label, end] = children.slice(at + 1, at + 4);
    const [, id, type, modelId] = MENTION.exec(hrefOf(link)) ?? [];
    if (!type || end?.type !== "link_close") continue;
    if (!since(dialect, "1.8.1") && (!id || type.includes("_"))) continue;
    before.content = before.content.slice(0, -1);
    const meta = { id: id ?? randomUUID(), type, modelId, label: label?.content };
    children.splice(at + 1, 3, tokenOf("mention", { meta, content: label?.content ?? "" }));
  }
  return children;
}

/** The last word of the label is the size: of a video if it has an x in it, else of a file. */
function fileOf(href: string, label: string): Token {
  const words = label.split(" ");
  const size = words.pop() || "0";
  const title = words.join(" ");
  if (!size.includes("x")) return tokenOf("attachment", { meta: { href, title, size } });
  const [width, height] = size.split("x").map((digits) => {
    const number = Number.parseInt(digits || "0", 10);
    return Number.isNaN(number) ? null : number;
  });
  return tokenOf("video", { meta: { src: href, title, width, height } });
}

/** The first link to a stored file takes the place of its whole paragraph. */
export const files = (tokens: Token[]) =>
  replaceTextBlocks(tokens, (open, _, children) => {
    if (open.type !== "paragraph_open") return undefined;
    const at = children.findIndex(
      (child, index) =>
        STORED_FILE.test(hrefOf(child)) && children[index + 1]?.type !== "link_close",
    );
    return at < 0 ? undefined : [fileOf(hrefOf(children[at]), children[at + 1]?.content ?? "")];
  });
