// The spellings that avoid Outline's traps. Notes are written with them (`write-outline.ts`), and
// Markdown from a backup is mended with them (`respell/`).
import type { Block } from "../blocks/blocks.js";
import { codeSpan } from "../blocks/write-inline.js";
import { attachmentUrl } from "../links/wiki-addresses.js";
import { TRAPS } from "./traps.js";

export const EMPTY_PARAGRAPH = "\\";

/** An empty link leaves nothing in the tree, but keeps Outline's rules from reading across it. */
export const SEPARATOR = "[]()";

/** `mixedList`: another bullet starts another list, so neighbouring lists take turns. */
export const bulletFor = (isOther: boolean) => (isOther ? "*" : "-");

/** `openTaskList`: this list ends that state, and is dropped itself. */
export const END_OF_TASKS = `+ ${SEPARATOR}\n+ [ ] ${SEPARATOR}`;

/** `openTaskList`: whether a list that ends in a task with these blocks needs `END_OF_TASKS`. */
export const leavesTasksOpen = (blocks: { type: string }[]) =>
  blocks.some(({ type }, index) => index > 0 || type !== "paragraph");

const AFTER_BOX = new RegExp(`(?<=${TRAPS.boxInItem.sign.source})`);

/** `boxInItem`: nothing can be escaped in code, so the span ends after each box. */
export const codeAroundBoxes = (code: string) =>
  code.split(AFTER_BOX).map(codeSpan).join(SEPARATOR);

/** `boxInItem`: a formula means the same without the space after a box. */
export const formulaAroundBoxes = (formula: string) =>
  formula
    .split(AFTER_BOX)
    .map((part, index) => (index > 0 ? part.trimStart() : part))
    .join("");

/** `escapeAfterBox`: what to put between a task's box and its text. */
export const afterBox = (text: string) => (/^[\\&]/.test(text) ? SEPARATOR : "");

/** `letteredLine`: Outline looks for letters before it turns carriage returns into newlines. */
export const keepLetters = (block: string) =>
  TRAPS.letteredLine.sign.test(block) ? block.replace(/\r?\n/g, "\r") : block;

/** `fileLinkInText`: with this option in its address, a link stays a link. */
export const AS_LINK = "&display=link";
export const attachmentLink = (id: string) => attachmentUrl(id) + AS_LINK;

/** `blockInNotice`: a notice with any other block is written as a quote. */
export const fitsNotice = ({ type }: Block) =>
  !["table", "math", "notice", "toggle"].includes(type);
