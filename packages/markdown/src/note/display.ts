// The note's syntax as the sync reads it, for a viewer that must agree with the sync.

export { CALLOUT, noticeStyle } from "../blocks/callouts.js";
export { decode as decodeUrl } from "../links/addresses.js";
export { MASK as COMMENT_MASK } from "./parse/find-comments.js";
export { isWikiLink, type ObsidianAtom, wikiParts } from "./parse/obsidian-syntax.js";
export { parseBody } from "./parse/parse-body.js";
export { descendants } from "./parse/parse-chunks.js";
export { localTarget, wikiLabel } from "./read-note-inline.js";
