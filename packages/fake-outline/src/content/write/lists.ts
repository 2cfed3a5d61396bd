import type { Node } from "prosemirror-model";
import type { Output, WriteNode } from "./output.js";

/** 1 is a, 26 is z, and 27 is aa. */
const lettersOf = (number: number): string =>
  number < 1
    ? ""
    : lettersOf(Math.floor((number - 1) / 26)) + (((number - 1) % 26) + 10).toString(36);

function markersOf({ type, attrs, childCount }: Node): [(index: number) => string, number] {
  if (type.name !== "ordered_list") return [() => (type.name === "bullet_list" ? "* " : "- "), 2];
  const first: number = attrs.order ?? 1;
  if (attrs.listStyle === "lower-alpha") return [(index) => `${lettersOf(first + index)}. `, 4];
  if (attrs.listStyle === "upper-alpha") {
    return [(index) => `${lettersOf(first + index).toUpperCase()}. `, 4];
  }
  const width = `${first + childCount - 1}. `.length;
  return [(index) => `${first + index}. `.padStart(width), width];
}

export function writeList(out: Output, list: Node, writeNode: WriteNode): void {
  const [markerOf, indent] = markersOf(list);
  if (list.type.name === "ordered_list") out.put("\n");
  const { inList } = out;
  if (!out.inCell) out.inList = true;
  if (!out.inCell && out.ended?.type === list.type) out.gap(2);
  for (const [index, item] of list.children.entries()) {
    if (out.inCell) {
      out.raw((index > 0 ? " <br> " : "") + markerOf(index));
      writeNode(out, item);
      continue;
    }
    if (index > 0 || inList) out.gap(0);
    out.indented(markerOf(index), " ".repeat(indent), () => writeNode(out, item));
    out.ended = list;
  }
  out.inList = inList;
}
