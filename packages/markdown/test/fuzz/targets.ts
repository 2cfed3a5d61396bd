import * as markdown from "../../src/index.js";

const { PathIndex } = markdown;
const NAME = { wiki: "a", relative: "a.md" };
const links: markdown.Links = {
  address: "https://wiki.example",
  resolve: ({ target }) => (target === "a" ? { kind: "document", id: "a" } : undefined),
  note: (id) => (id === "a" ? { ...NAME, id, title: "a" } : undefined),
  file: () => undefined,
};

/** A document in which someone typed the text. */
function treeOf(text: string): markdown.ContentNode {
  const paragraphs = text.split("\n\n", 20_000).filter(Boolean);
  const content = paragraphs.map((typed) => ({
    type: "paragraph",
    content: [{ type: "text", text: typed }],
  }));
  return { type: "doc", content };
}

/** The text with a word typed at every `gap` characters. */
const edited = (text: string, word: string, gap: number) =>
  text.replace(new RegExp(`[^]{1,${gap}}`, "g"), `$&${word}`);
const asProperties = (text: string) => `---\n${text}\n---\na\n`;
const SMALL = treeOf("a");

type Target = (text: string) => unknown;

/** The public functions that take text, and do not parse it as Markdown. */
export const SCANNERS: Record<string, Target> = {
  checkShape: markdown.checkShape,
  decodeText: (text) =>
    markdown.decodeText(markdown.encodeText(text, { encoding: "utf-8", bom: true }), "a.md"),
  restoreLineEnds: (text) =>
    markdown.restoreLineEnds(edited(markdown.toLineFeeds(text), "x", 50), `a\r\nb\n${text}`),
  parseNote: (text) => [
    markdown.parseNote(text),
    markdown.parseNote(asProperties(text)),
    markdown.parseNote(asProperties(text.slice(0, 60_000))),
    markdown.parseNote(asProperties(`outline_title: ${text.slice(0, 60_000)}`)),
  ],
  editNote: (text) => markdown.editNote(asProperties(text), { sync: { id: "b", title: text } }),
  names: (text) => [markdown.safeName(text), markdown.foldName(text), markdown.isHidden(text)],
  PathIndex: (text) => new PathIndex(["a.md"]).resolve({ target: text, syntax: "wiki" }, "a.md"),
  readExclusions: (text) =>
    markdown.readExclusions(new Map([[".obsidian/app.json", text]])).excludes("a.md"),
  linkParts: (text) => [
    markdown.wikiParts(`[[${text}]]`),
    markdown.wikiLabel(text, text),
    markdown.localTarget(text),
    markdown.decodeUrl(text),
    markdown.CALLOUT.exec(text),
  ],
  conflictMarkers: (text) => [
    markdown.hasConflictMarkers(text, text.slice(9)),
    markdown.hasStrayDivider(text, ["a"]),
    markdown.chooseSide(text, "local"),
  ],
  similarity: (text) => markdown.similarity(text, text.slice(9)),
  addresses: (text) => [
    markdown.addressesInText(text),
    markdown.pageAt(`/doc/${text}`),
    markdown.mentionAt(`mention://${text}`),
    markdown.anyAttachmentId(`/api/attachments.redirect?${text}`),
  ],
  traps: (text) => [
    markdown.isChangedByCreate(text),
    markdown.isChangedByImport(text),
    markdown.isImportable(text),
    markdown.isPlainTitle(text),
  ],
  wordsLostFromText: (text) => markdown.wordsLostFromText(text, text.slice(9)),
  renderBody: (text) => markdown.renderBody(treeOf(text), links),
  treeToOutline: (text) => markdown.treeToOutline(treeOf(text), links),
};

/** Those that parse or compare it, and so may take longer. */
export const PARSERS: Record<string, Target> = {
  toOutline: (text) => markdown.toOutline(text, links),
  retargetReferences: (text) => markdown.retargetReferences(text, () => "b"),
  proseLines: markdown.proseLines,
  headingsOfBody: (text) => markdown.headingsOfBody(text, "a"),
  retitleBody: (text) => markdown.retitleBody(text, SMALL, "a", "b"),
  missingWords: (text) => markdown.missingWords(text, SMALL, links),
  planEdits: (body) =>
    markdown.planEdits({ baseBody: "a\n", body, tree: SMALL, text: "a", links, canPatch: true }),
  updateBody: (body) => markdown.updateBody({ body, baseTree: undefined, tree: SMALL, links }),
  updateBodyFromTree: (text) =>
    markdown.updateBody({ body: "a\n", baseTree: SMALL, tree: treeOf(text), links }),
  retargetProperties: (text) => markdown.retargetProperties(`a: [[a]]\nb: ${text}`, () => "b"),
  retargetCanvas: (text) =>
    markdown.retargetCanvas(
      `{"text":${JSON.stringify(text)},"file":"${text}`,
      () => "b",
      () => "b",
    ),
  rangesOf: (text) => markdown.rangesOf(text, ["code"]),
  safeSpelling: markdown.safeSpelling,
  mergeText: (text) => markdown.mergeText(text, edited(text, " x", 700), edited(text, " y", 900)),
};
