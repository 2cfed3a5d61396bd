import type MarkdownIt from "markdown-it";
import { since } from "../dialect.js";
import { emojiText } from "../emoji.js";
import { type Token, textToken, tokenOf } from "./tokens.js";

/** The closing colon is left, since it may open a shortcode if this is none. */
const SHORTCODE = /:(\w+)(?=:)/g;
const CUSTOM = /:([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}):/y;

/** A workspace's own emoji goes by its id. Unlike a shortcode, it is found before any pass runs. */
export function customEmoji(md: MarkdownIt): void {
  md.inline.ruler.push("custom_emoji", (state, silent) => {
    CUSTOM.lastIndex = state.pos;
    const name = CUSTOM.exec(state.src)?.[1];
    if (!name || !since(state.env.dialect, "1.8.1")) return false;
    const fields = { content: name, meta: { "data-name": name } };
    if (!silent) Object.assign(state.push("emoji", "", 0), fields);
    state.pos += name.length + 2;
    return true;
  });
}

export const shortcodes = (children: Token[]) =>
  children.flatMap((child, at) => {
    const { type, content } = child;
    const isAutolink = children[at - 1]?.info === "auto" && children[at - 1]?.nesting === 1;
    if (type !== "text" || isAutolink || !content.includes(":")) return child;
    const pieces: Token[] = [];
    let done = 0;
    for (const { 1: name = "", index } of content.matchAll(SHORTCODE)) {
      if (index < done || !emojiText(name)) continue;
      const emoji = tokenOf("emoji", { meta: { "data-name": name } });
      pieces.push(textToken(content.slice(done, index)), emoji);
      done = index + name.length + 2;
    }
    return [...pieces, textToken(content.slice(done))];
  });
