import { BREAK_TAG } from "./breaks.js";
import { isTicked } from "./tasks.js";
import { type Token, textToken, wrapped } from "./tokens.js";

const OPENS_BLOCK = /^(?::::\S|```|\$\$|\+\+\+)/;
const TASK_LINE = /^(?:-\s*)?\[([x\s_-])\]\s(.*)/i;
const VERBATIM = new Set(["fence", "math_block"]);

type Tokenize = (markdown: string) => Token[];

function contentOf(inline: Token, tokenize?: Tokenize): Token[] {
  const lines = inline.content.split(BREAK_TAG);
  if (tokenize && lines.length > 1 && OPENS_BLOCK.test(lines[0] ?? "")) {
    const blocks = tokenize(lines.join("\n"));
    for (const block of blocks) {
      if (block.level > 0 || !VERBATIM.has(block.type)) continue;
      block.content = block.content.replace(/\\([\\|])/g, "$1");
    }
    return blocks;
  }
  const items = lines.flatMap((line) => {
    const [, box, text = ""] = TASK_LINE.exec(line.trim()) ?? [];
    if (!box) return [];
    const paragraph = wrapped("paragraph", [textToken(text)]);
    return wrapped("checkbox_item", paragraph, { checked: isTicked(box) });
  });
  return items.length > 0 ? wrapped("checkbox_list", items) : wrapped("paragraph", [inline]);
}

/** A cell holds fenced blocks, if there is a `tokenize` for them, or tasks, or else one paragraph. */
export const cells = (tokens: Token[], tokenize?: Tokenize) =>
  tokens.flatMap((token, at) => {
    const isCell = token.type === "inline" && /^t[hd]_open$/.test(tokens[at - 1]?.type ?? "");
    return isCell ? contentOf(token, tokenize) : token;
  });
