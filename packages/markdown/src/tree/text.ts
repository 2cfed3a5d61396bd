import { attr, type ContentNode } from "./content-node.js";
import { walkNodes } from "./walk.js";

/**
 * A node's text, with nothing between its blocks.
 * @internal
 */
export const textOf = (node: ContentNode): string =>
  node.text ?? Array.from(walkNodes(node), (each) => each.text ?? "").join("");

/** The text by which Outline tells whether a patch has changed a node. It leaves out images. */
export function comparedText(node: ContentNode): string {
  if (node.content) return node.content.map(comparedText).join("");
  if (node.type === "br") return "\n";
  if (node.type === "mention")
    return (attr(node, "type") === "user" ? "@" : "") + attr(node, "label");
  if (node.type === "attachment" || node.type === "video") return attr(node, "title");
  return node.type === "embed" ? attr(node, "href") : (node.text ?? "");
}

/** A node's text with its words kept apart. `atom` stands for what has no text, such as an image. */
export function spacedTextOf(node: ContentNode, atom = (_: ContentNode) => " "): string {
  if (node.text !== undefined) return node.text;
  if (!node.content) return atom(node);
  return ` ${node.content.map((child) => spacedTextOf(child, atom)).join("")} `;
}

/** Text as it reads: in one Unicode form, and with single spaces. */
export const asRead = (text: string) => text.replace(/\s+/g, " ").trim().normalize();
