import MarkdownIt from "markdown-it";
import { full } from "markdown-it-emoji";

const shortcodes = new MarkdownIt().use(full, { shortcuts: {} });

/** The characters of the standard emoji with this name, if there is one. */
export function emojiText(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const spellings = [name, name.replaceAll("_", "-"), name.replaceAll("_", "")];
  return spellings
    .map((spelling) => shortcodes.parseInline(`:${spelling}:`, {})[0]?.children?.[0])
    .find((token) => token?.type === "emoji")?.content;
}
