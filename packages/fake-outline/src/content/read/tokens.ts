import Token from "markdown-it/lib/token.mjs";

export type { Token };

export function tokenOf(type: string, fields: Partial<Token> = {}): Token {
  return Object.assign(new Token(type, "", 0), fields);
}

export const textToken = (content: string) => tokenOf("text", { content });

/** The tokens of a node that holds others. Its attributes travel in `meta`. */
export const wrapped = (type: string, inner: Token[], meta: object | null = null) => [
  tokenOf(`${type}_open`, { meta }),
  ...inner,
  tokenOf(`${type}_close`),
];

/** Replaces paragraphs and headings, each given as its three tokens, or leaves them. */
export function replaceTextBlocks(
  tokens: Token[],
  replace: (open: Token, inline: Token, children: Token[]) => Token[] | undefined,
): Token[] {
  const result: Token[] = [];
  let skip = false;
  for (const token of tokens) {
    const open = result.at(-1);
    const others = open && token.type === "inline" && replace(open, token, token.children ?? []);
    if (others) result.splice(-1, 1, ...others);
    else if (!skip) result.push(token);
    skip = Boolean(others);
  }
  return result;
}
