export { CALLOUT, noticeStyle } from "./blocks/callouts.js";
export {
  decodeText,
  EncodingError,
  encodeText,
  restoreLineEnds,
  type TextForm,
  toLineFeeds,
} from "./files/encoding.js";
export {
  editNote,
  type NoteParts,
  type ParsedNote,
  parseNote,
  type SyncKeys,
} from "./files/frontmatter.js";
export { foldName, isClutter, safeName, uniqueName } from "./files/names.js";
export {
  type ExclusionSettings,
  type Exclusions,
  OBSIDIAN_CONFIG_FILES,
  readExclusions,
} from "./files/obsidian-config.js";
export { PathIndex } from "./files/path-index.js";
export { childFolder, fileName, isHidden, isMarkdownFile, parentFolder } from "./files/paths.js";
export { decode as decodeUrl } from "./links/addresses.js";
export { retargetCanvas, retargetProperties } from "./links/rewrite-data-links.js";
export {
  addressesInText,
  addressesInTree,
  attachmentsOf,
  rewriteTextLinks,
  rewriteTreeLinks,
} from "./links/rewrite-document-links.js";
export { referencesOf, retargetReferences } from "./links/rewrite-note-links.js";
export {
  anyAttachmentId,
  attachmentId,
  attachmentUrl,
  type MentionAddress,
  mentionAt,
  mentionUrl,
  type PageAddress,
  pageAt,
  pageUrl,
  pathInWiki,
  withAttachmentId,
} from "./links/wiki-addresses.js";
export {
  chooseSide,
  hasConflictMarkers,
  hasStrayDivider,
  keepBothSides,
  markConflict,
  type Side,
} from "./merge/conflict-markers.js";
export { type MergeResult, mergeText } from "./merge/merge.js";
export { similarity } from "./merge/tokens.js";
export { headingsOfBody, headingsOfTree } from "./note/headings.js";
export { MASK as COMMENT_MASK } from "./note/parse/find-comments.js";
export { checkLength, checkShape, TranslationLimitError } from "./note/parse/limits.js";
export { isWikiLink, type ObsidianAtom, wikiParts } from "./note/parse/obsidian-syntax.js";
export { parseBody, proseLines } from "./note/parse/parse-body.js";
export { descendants } from "./note/parse/parse-chunks.js";
export { rangesOf } from "./note/parse/parse-plain.js";
export { localTarget, wikiLabel } from "./note/read-note-inline.js";
export { isFragile, isMiscounted, isMisspelled } from "./outline/fragile-blocks.js";
export { safeSpelling } from "./outline/respell/safe-spelling.js";
export { wordsLostFromText } from "./outline/returned-words.js";
export {
  isChangedByCreate,
  isChangedByImport,
  isImportable,
  isPlainTitle,
} from "./outline/traps.js";
export { opensWithTitle, retitleBody } from "./to-note/retitle.js";
export { type UpdateBodyOptions, updateBody } from "./to-note/update-body.js";
export { checkEdits, type EditCheck } from "./to-outline/check-edits.js";
export { type EditPlan, type PlanEditsOptions, planEdits } from "./to-outline/plan-edits.js";
export {
  comparableBlocks,
  firstDifference,
  type Naming,
  type TreeDifference,
} from "./tree/compare.js";
export { type ContentNode, marksOf } from "./tree/content-node.js";
export { lostWords, WORD, wordsLostFromTree } from "./tree/lost-words.js";
export { textOf } from "./tree/text.js";
export { flatten, mapAttributes, walkNodes } from "./tree/walk.js";
export type {
  Destination,
  Heading,
  Links,
  Reference,
  Retarget,
  TextEdit,
  VaultName,
} from "./types.js";
export { matchesTree, missingWords, renderBody, toOutline, treeToOutline } from "./whole-body.js";
