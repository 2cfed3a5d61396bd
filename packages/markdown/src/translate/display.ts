// The note's syntax as the sync reads it, for a viewer that must agree with the sync.
export { decode as decodeUrl } from "./addresses.js";
export { CALLOUT, noticeStyle } from "./callouts.js";
export { MASK as COMMENT_MASK } from "./find-comments.js";
export { isWikiLink, type ObsidianAtom, wikiParts } from "./obsidian-syntax.js";
export { descendants } from "./parse-chunks.js";
export { parseBody } from "./parse-note.js";
export { localTarget, wikiLabel } from "./read-note-inline.js";
