import { comparableUrl } from "../links/addresses.js";
import type { Block, Span } from "./blocks.js";

const keys = new WeakMap<Block, string>();

/** Two blocks mean the same exactly when their keys are equal. */
export function keyOf(block: Block): string {
  let key = keys.get(block);
  if (key === undefined) {
    key = `${block.type}\0${block.style}\0${block.startsAt ?? ""}\0${contentKey(block)}`;
    keys.set(block, key);
  }
  return key;
}

function contentKey(block: Block): string {
  if (block.type === "file") return "";
  if (block.type === "math") return block.text.replace(/\s+/g, " ").trim();
  return block.text.trimEnd() + spansKey(block.spans) + keyOfAll(block.children);
}

export function keyOfAll(blocks: Block[]): string {
  return blocks.map((block) => `\x01${keyOf(block)}\x02`).join("");
}

/** The formatting of a span. A link that only spells its address counts as text. */
export function formatOf(span: Span): string {
  if (span.href === undefined) return String(span.marks);
  const href = comparableUrl(span.href);
  const isBare = !span.title && href === comparableUrl(span.text);
  return isBare ? String(span.marks) : `${span.marks} ${href} ${span.title ?? ""}`;
}

/** Outline keeps a caption's source as it is, so characters that need escapes cannot be in it. */
export function safeCaption(text: string): string {
  return text.replace(/[[\]\\`<$|\s]+/g, " ").trim();
}

/** The amount of white space, and formatting on it, mean nothing. */
export function spansKey(spans: Span[]): string {
  let key = "";
  let format = "0";
  let gap = "";
  for (const span of spans) {
    if (span.kind === "break") {
      gap = "\n";
      continue;
    }
    const text = span.kind === "text" ? span.text.replace(/\s+/g, " ") : atomKey(span);
    const words = text.trim();
    if (text.startsWith(" ")) gap ||= " ";
    if (!words) continue;
    const next = formatOf(span);
    key += gap + (next === format ? "" : `\x03${next}\x04`) + words;
    format = next;
    gap = text.endsWith(" ") ? " " : "";
  }
  return key;
}

export function atomKey(span: Span): string {
  if (span.kind === "math") return `\x05${span.text.replace(/\s/g, "")}\x06`;
  return `\x05${comparableUrl(span.src ?? "")} ${span.width ?? ""} ${safeCaption(span.text)}\x06`;
}
