import { type Block, isOrdered, isTask, textSpan } from "../blocks/blocks.js";
import { CALLOUT, isBoldLine, withoutBold } from "../blocks/callouts.js";
import { codeFence, delimiterRow, indent } from "../blocks/write-inline.js";
import { absoluteUrl } from "../links/addresses.js";
import { attachmentId } from "../links/wiki-addresses.js";
import type { Links } from "../types.js";
import { fitsWikiLink, writeNoteInline } from "./write-note-inline.js";

const PLAYABLE = /\.(?:pdf|mp[34]|m4a|wav|og[gv]|flac|webm|mov|mkv|3gp)$/i;

/** Obsidian Markdown for blocks, with no final newline. */
export function writeNote(blocks: Block[], links: Links, inItem = false): string {
  let delimiter = ".";
  return blocks
    .map((each, index) => {
      const previous = blocks[index - 1];
      // Only another delimiter makes the numbers of a list that follows a list start again.
      if (!isOrdered(previous)) delimiter = ".";
      else if (each.number !== (previous?.number ?? 0) + 1)
        delimiter = delimiter === "." ? ")" : ".";
      const text = writeNoteBlock(
        each,
        links,
        isOrdered(each) ? `${each.number}${delimiter}` : "-",
      );
      return previous ? (isTight(previous, each, inItem) ? "\n" : "\n\n") + text : text;
    })
    .join("");
}

/** Whether `next` goes on the line right after `previous`. */
export function isTight(previous: Block, next: Block, inItem: boolean): boolean {
  if (next.type === "row") return true;
  if (next.type !== "item") return false;
  if (previous.type === "item") return isOrdered(previous) === isOrdered(next);
  // An empty item, or a number other than 1, cannot interrupt a paragraph.
  const canInterrupt =
    (next.children.length > 0 || isTask(next)) && (!isOrdered(next) || next.number === 1);
  return inItem && previous.type === "paragraph" && canInterrupt;
}

/** One block; `marker` is the bullet or the number, should it be an item. */
export function writeNoteBlock(block: Block, links: Links, marker = "-"): string {
  switch (block.type) {
    case "paragraph":
      return writeNoteInline(block.spans, links);
    case "heading":
      return `${"#".repeat(Number(block.style))} ${writeNoteInline(block.spans, links, "<br>").replace(/(^|\s)(#+)$/, "$1\\$2")}`;
    case "code":
      return codeFence(block.style, block.text);
    case "math":
      return `$$\n${block.text && `${block.text.replace(/%(?=%)/g, "% ")}\n`}$$`;
    case "rule":
      return "---";
    case "file":
      return writeFile(block, links);
    case "item":
      return writeItem(block, links, marker);
    case "quote": {
      const text = writeNote(block.children, links);
      return quote(CALLOUT.test(text) ? `\\${text}` : text);
    }
    case "notice":
    case "toggle": {
      const [first] = block.children;
      const title = block.type === "toggle" || isBoldLine(first) ? first : undefined;
      const body = block.children.slice(title ? 1 : 0);
      const head =
        `${block.type === "toggle" ? "[!note]-" : `[!${block.style}]`} ${title ? writeTitle(title, block, links) : ""}`.trimEnd();
      const gap =
        body[0] &&
        body[0].type !== "paragraph" &&
        !isTight({ ...block, type: "paragraph" }, body[0], true)
          ? "\n\n"
          : "\n";
      return quote(body.length > 0 ? head + gap + writeNote(body, links) : head);
    }
    case "table": {
      const [head, ...rows] = block.children.map((row) => writeNoteBlock(row, links));
      return [head, delimiterRow(block.style), ...rows].join("\n");
    }
    case "row":
      return `| ${block.children.map((cell) => writeNoteBlock(cell, links)).join(" | ")} |`;
    case "cell":
      return writeNoteInline(block.spans, links, "<br>").replaceAll("|", "\\|");
  }
}

export function writeTitle(title: Block, callout: Block, links: Links): string {
  if (title.type === "heading") return writeNoteBlock(title, links);
  const spans = callout.type === "toggle" ? title.spans : withoutBold(title.spans);
  return writeNoteInline(spans, links, "<br>").replace(/^#+ /, "\\$&");
}

const quote = (text: string) => `> ${indent(text, "> ")}`.trimEnd();

function writeItem(item: Block, links: Links, marker: string): string {
  const [first] = item.children;
  let text = writeNote(item.children, links, true);
  if (isTask(item)) {
    const gap = !first || ["paragraph", "file"].includes(first.type) ? " " : "\n\n";
    text = `[${item.style === "done" ? "x" : " "}]${gap}${text}`;
  } else if (first?.type === "rule") text = `___${text.slice(3)}`;
  else if (first?.type === "item" && first.children.length === 0) text = `\n${text}`;
  else if (item.style === "bullet" && /^\[[ xX]\](?:\s|$)/.test(text)) text = `\\${text}`;
  return `${marker}${text.startsWith("\n") ? "" : " "}${indent(text, " ".repeat(marker.length + 1))}`.trimEnd();
}

function writeFile(block: Block, links: Links): string {
  const file = links.file(attachmentId(block.style) ?? "");
  if (file && fitsWikiLink(file.wiki))
    return `${PLAYABLE.test(file.wiki) ? "!" : ""}[[${file.wiki}]]`;
  const label = writeNoteInline(
    [textSpan(block.text.replace(/[[\]\s]+/g, " ").trim() || "file")],
    links,
    " ",
  );
  return `[${label}](${absoluteUrl(block.style, links)})`;
}
