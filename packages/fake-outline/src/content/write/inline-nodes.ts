import type { WriteNode } from "./output.js";

/** The mentions that come back as plain links. */
const MENTION_PATHS: Record<string, string> = { document: "doc", collection: "collection" };

export const INLINE_NODES: Record<string, WriteNode> = {
  text: (out, { text = "" }) => out.lines(text, (line, starts) => out.escape(line, starts)),
  br: (out) => out.put(out.inCell ? "<br>" : "\\n"),
  emoji: (out, { attrs }) => out.put(`:${attrs["data-name"]}:`),
  math_inline: (out, { textContent }) => out.lines(`$${textContent}$`),
  mention(out, { attrs: { id, type, label, modelId } }) {
    const path = MENTION_PATHS[type];
    if (path) out.put(`[${label}](/${path}/${modelId})`);
    else out.put(`@[${label}](mention://${id}/${type}/${modelId})`);
  },
  image(out, { attrs: { src, alt, title, layoutClass, width, height } }) {
    const size = width || height ? ` =${width || ""}x${height || ""}` : "";
    const caption = out.escape(layoutClass || title || "") + size;
    const label = out.escape((alt ?? "").replace("\n", ""));
    const target = out.escape(src ?? "") + (caption && ` "${caption}"`);
    out.put(`${out.inList ? "" : " "}![${label}](${target})`);
  },
};
