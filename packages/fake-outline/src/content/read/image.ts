import type { Dialect } from "../dialect.js";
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
  const [, width, height] = take(/\s=(\d*)x(\d*)$/);
  const [, source] = dialect === "latest" ? take(/^source=(\S+)/) : [];
  return {
    src: token.attrGet("src"),
    alt: token.content || null,
    title: dialect === "latest" ? title || null : title,
    width: width ? Number(width) : undefined,
    height: height ? Number(height) : undefined,
    layoutClass,
    source,
  };
}
