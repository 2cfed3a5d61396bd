import { type Dialect, since } from "../dialect.js";
import type { Token } from "./tokens.js";

/** The title carries the layout and the size, and what is left of it stays the title. */
export function imageAttrs(token: Token, dialect: Dialect) {
  let title = token.attrGet("title");
  const take = (pattern: RegExp) => {
    const match = pattern.exec(title ?? "");
    if (match && title) title = title.replace(pattern, "");
    return match ?? [];
  };
  const [layoutClass] = take(/right-50|left-50|full-width/);
  const [size, width, height] = take(/\s=(\d*)x(\d*)$/);
  const [, source] = dialect === "latest" ? take(/^source=(\S+)/) : [];
  const unsaid = size && !since(dialect, "1.9.2") ? null : undefined;
  return {
    src: token.attrGet("src"),
    alt: token.content || null,
    title: dialect === "latest" ? title || null : title,
    width: width ? Number(width) : unsaid,
    height: height ? Number(height) : unsaid,
    layoutClass,
    source,
  };
}
