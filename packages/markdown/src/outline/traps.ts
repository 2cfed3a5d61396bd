/** A way in which Outline loses or changes content and still answers 200. */
interface Trap {
  /**
   * What springs it: any Markdown that is sent; only that of a create, a patch or a bulk import;
   * or sending back the text that Outline returned.
   */
  on: "write" | "create" | "patch" | "import" | "return";
  /** The releases that have it. Those before 1.9.2 follow Outline's history, and were not run. */
  versions: `${number} and later`;
  reason: string;
  /** Matches the Markdown in which the trap may spring. A trap that shows only in a tree has none. */
  sign?: RegExp;
}

const anyOf = (patterns: RegExp[], flags = "") =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

const TASK = /[-*+][ \t]+\[[xX ]\](?:\s|$)/;

/**
 * Outline's traps. Whatever spells, sends or checks Markdown for Outline takes them from here, and
 * avoids them on every version. `cures.ts` has the spellings that do so.
 */
export const TRAPS = {
  mixedList: {
    on: "write",
    versions: "1 and later",
    reason: "A list with a task after a plain item vanishes.",
    sign: TASK,
  },
  openTaskList: {
    on: "write",
    versions: "1.7 and later",
    reason:
      "A task list whose last item is more than a one-paragraph task never counts as ended, and later plain lists vanish.",
    sign: TASK,
  },
  boxInItem: {
    on: "write",
    versions: "1 and later",
    reason:
      "A box anywhere in an item's first paragraph, also in code, makes a task of it, at the cost of the words before it or of the whole list.",
    sign: /\[[xX\s_-]\](?=\s)/,
  },
  escapeAfterBox: {
    on: "write",
    versions: "1 and later",
    reason: 'A task whose text starts with an escape or an entity gains the word "undefined".',
    sign: /\[[xX ]\] (?=\\.|&)/,
  },
  taskInCell: {
    on: "write",
    versions: "1.4 and later",
    reason: "A line of a table cell that starts with a box drops the cell's other lines.",
    sign: /(?<=\||<br ?\/?>) *(?:- *)?\[[xX _-]\](?=\s)/,
  },
  letteredLine: {
    on: "write",
    versions: "1.5 and later",
    reason: "Every line like `a. text` becomes `1. text`, also in code and in a formula.",
    sign: /^[^\S\n\r\u2028\u2029]*[a-zA-Z]\.[^\S\n]/m,
  },
  fileLinkInText: {
    on: "write",
    versions: "1 and later",
    reason: "A link to an attachment becomes a file block, in place of the rest of its paragraph.",
    sign: /\]\(\/api\//,
  },
  backslashN: {
    on: "write",
    versions: "1 and later",
    reason: "The two characters `\\n` are a line break, also in `C:\\Users\\new`.",
    sign: /\\n/,
  },
  blockInNotice: {
    on: "write",
    versions: "1 and later",
    reason: "A notice that holds a table, a formula, a toggle or another notice vanishes.",
    sign: /^(?:(?: *\|)?[ :]*-[ :-]*\|[ :|-]*$|\$\$|\+\+\+|:::+ *\w)/m,
  },
  linkDefinition: {
    on: "write",
    versions: "1 and later",
    reason: "A line like `[^1]: Word` is read as the definition of a link, and leaves nothing.",
    sign: /\[[^[\]\n]{1,999}\]:/,
  },

  remoteImage: {
    on: "create",
    versions: "1 and later",
    reason: "The server downloads each image that is not its own. So does the bulk importer.",
    sign: /!\[(?![^[\]\\`]*\]\(\/api\/)/,
  },
  bareEmbed: {
    on: "create",
    versions: "1.3 and later",
    reason: "An address alone on its line, also in code, is made a link if Outline can embed it.",
    sign: /^[^\S\n\r\u2028\u2029]*https?:\/\/\S+[^\S\n]*$/m,
  },

  importerNotation: {
    on: "import",
    versions: "1.8 and later",
    reason: "The importer takes `<<` for its own notation of attachments.",
    sign: /<</,
  },
  importedMention: {
    on: "import",
    versions: "1.8 and later",
    reason: "The importer breaks a mention of anything outside its zip.",
    sign: /mention:\/\//,
  },
  importedFile: {
    on: "import",
    versions: "1.8 and later",
    reason: "The importer drops a file's size.",
    sign: /\/api\/attachments\.redirect(?<!!\[[^[\]\n]{0,500}\]\(\/api\/attachments\.redirect)/,
  },
  unstorable: {
    on: "import",
    versions: "1.8 and later",
    reason: "The importer keeps its input as JSON in PostgreSQL, where these fail the whole job.",
    sign: /\0|\p{Surrogate}/u,
  },

  firstMatch: {
    on: "patch",
    versions: "1.7 and later",
    reason: "A patch takes the first match in Outline's own Markdown, so a twin must be disguised.",
  },
  firstOfKind: {
    on: "patch",
    versions: "1.7 and later",
    reason: "A patch of a list, a quote or a table keeps only the first block of that kind.",
  },
  miscount: {
    on: "patch",
    versions: "1.7 and later",
    reason:
      "Within a paragraph, a patch lands in the wrong place after an image, an emoji or a formula, and right after a mention.",
  },
  remadeBlock: {
    on: "patch",
    versions: "1.7 and later",
    reason:
      "A block that is read anew loses what Markdown cannot say: header columns, merged cells, blocks in a cell, an image's link, anchors and colours.",
  },
  sameText: {
    on: "patch",
    versions: "1.7 and later",
    reason:
      "Inside a list, a quote or a table, a change is ignored below a node whose text stays the same: always up to 1.8.1, and later if that node has an id, a width or a colour.",
  },
  straightQuotes: {
    on: "patch",
    versions: "1.7 and later",
    reason:
      "Up to 1.8.1, the returned text has straight quotes where the text that a patch searches has curly ones.",
  },
  rawReplacement: {
    on: "patch",
    versions: "1.7 and later",
    reason:
      "Within a paragraph, a replacement that parses as plain text goes in as it was sent, escapes included. So plain text that looks like syntax cannot be sent.",
    sign: /^\s*(?:[#>|+*=_:-]|\w+[.)](?:\s|$)|\[.*\]:)|\n|\\|\]\(|<\S|([*_`$]).*\1|(~~|==|!!).*\2|:[\w+-]+:|\$\$|~~~/,
  },

  unescapedText: {
    on: "return",
    versions: "1 and later",
    reason:
      "Outline writes this plain text unescaped, and then reads it as syntax. A patch inside a list, a quote or a table does both.",
    sign: anyOf(
      [
        /^\s*(?:\d{1,9}|[a-z])[.)](?:\s|$)/, // a list's number
        /^\s*(?:\[[^\]]*\]:|:::|\+\+\+|\$\$)/, // a link's definition, or a fence
        /==\S|__\S|:[a-z_+-][\w+-]*:|&#?\w+;/, // a mark, an emoji or an entity
        /\$[^\s$](?:[^$]*[^\s$])?\$/, // a formula
        /!!\S|:(?:100|1234|\d+[a-z][\w+-]*):|<br|<\w+:/, // the same, a line break or an address
        /\]\(/,
      ],
      "i",
    ),
  },
  fenceInCode: {
    on: "return",
    versions: "1 and later",
    reason:
      "Up to 1.9.2, code is returned between three backticks whatever it holds, so a fence in it ends it.",
    sign: /^[^\S\n\r\u2028\u2029]*```/m,
  },
  emptyParagraph: {
    on: "return",
    versions: "1 and later",
    reason:
      "An empty paragraph is returned as one more line, but read only as a lone backslash before a blank line.",
    sign: /\\\n/,
  },
  spaceBeforeImage: {
    on: "return",
    versions: "1 and later",
    reason: "Outside lists, Outline writes one more space before an image than it read.",
    sign: / !\[/,
  },
} satisfies Record<string, Trap>;

const springs = (on: Trap["on"], text: string) =>
  Object.values<Trap>(TRAPS).some((trap) => trap.on === on && trap.sign?.test(text));

/**
 * Whether `documents.create` may change this Markdown. An update leaves it alone.
 * @internal
 */
export const isChangedByCreate = (text: string) => springs("create", text);

/**
 * Whether the bulk importer may change this Markdown, or fail on it.
 * @internal
 */
export const isChangedByImport = (text: string) =>
  springs("import", text) || TRAPS.remoteImage.sign.test(text);

/**
 * Whether the bulk importer can hold this title or text at all.
 * @internal
 */
export const isImportable = (text: string) => !TRAPS.unstorable.sign.test(text);

/**
 * Whether the bulk importer keeps this title, when it is spelled as a Markdown heading.
 * @internal
 */
export const isPlainTitle = (title: string) =>
  /^(?!\p{Extended_Pictographic})[\p{L}\p{N}](?:[:]? ?[\p{L}\p{N}\p{M},.()?/-])*$/u.test(title) &&
  !/:.*:/.test(title);
