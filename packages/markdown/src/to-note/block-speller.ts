import type { Step } from "../blocks/align.js";
import { type Block, isOrdered } from "../blocks/blocks.js";
import { withoutBold } from "../blocks/callouts.js";
import { keyOf, spansKey } from "../blocks/meaning.js";
import { indent } from "../blocks/write-inline.js";
import { foldName } from "../files/names.js";
import type { Range } from "../note/parse/parse-chunks.js";
import { readAsSent } from "../note/read-beside.js";
import { writeNoteBlock, writeTitle } from "../note/write-note.js";
import type { Links } from "../types.js";
import { respell } from "./keep-spelling.js";
import type { NoteSource } from "./note-source.js";

export type Change = Extract<Step, { kind: "change" }>;

export interface EditorOptions {
  source: NoteSource;
  links: Links;
  /** The block ids that stand as text in the new tree. */
  ids: Set<string>;
  /** Known spellings, by the key of their meaning. */
  spellings: Map<string, string>;
  /** Checks even the blocks that stay, and sets all blocks well apart. */
  isCautious: boolean;
}

const MARKER = /^(?:[-+*]|(\d+)([.)]))/;

/** What stands in brackets, so plainly that all spellings of one label are equal. */
const labelsIn = (text: string) =>
  new Set(
    text
      .match(/(?<!\\)\[(?:[^[\]\\]|\\[\s\S])*\]/g)
      ?.map((label) => foldName(label).replace(/[\s>]/g, "")),
  );

/** Spells one new or changed block as near to the user's way as still means the right thing. */
export class BlockSpeller {
  protected readonly body: string;
  /** By label. A block is read with only those that it names, since a note may have thousands. */
  private readonly definitions = new Map<string, string>();

  constructor(protected readonly options: EditorOptions) {
    const { source } = options;
    this.body = source.body;
    for (const typed of source.definitions.map((range) => source.typed(range))) {
      const [label = ""] = labelsIn(typed);
      this.definitions.set(label, `${this.definitions.get(label) ?? ""}\n\n${typed}`);
    }
  }

  protected slice({ start, end }: Range): string {
    return this.body.slice(start, end);
  }

  private read(text: string, ...beside: Block[]): Block[] {
    const withDefinitions =
      text + [...labelsIn(text)].map((label) => this.definitions.get(label) ?? "").join("");
    const { links, ids } = this.options;
    return readAsSent(withDefinitions, beside, links, (id) => ids.has(id)).blocks;
  }

  protected means(text: string, block: Block): boolean {
    const [only, more] = this.read(text, block);
    return (
      only !== undefined && !more && keyOf({ ...only, startsAt: block.startsAt }) === keyOf(block)
    );
  }

  /** Where the note and the old tree already disagreed, there is nothing to check against. */
  protected isRight(text: string, { from, base, to }: Change): boolean {
    return keyOf(from) !== keyOf(base) || this.means(text, to);
  }

  /** A block with no old text to go by. It takes the bullet of its `sibling`. */
  protected fresh(block: Block, sibling?: Block, movedFrom?: Block): string {
    const { source, links, spellings } = this.options;
    const known = movedFrom ? source.typed(movedFrom) : spellings.get(keyOf(block));
    if (known !== undefined && (block.type === "row" || this.means(known, block))) return known;
    const [bullet = "-", digits, delimiter = "."] =
      (sibling?.type === "item" && MARKER.exec(this.slice(sibling))) || [];
    return writeNoteBlock(
      block,
      links,
      isOrdered(block) ? `${block.number}${delimiter}` : digits ? "-" : bullet,
    );
  }

  protected inline(
    { from, base, to }: Change,
    write: (block: Block) => string,
    isRight: (candidate: string) => boolean,
  ): string {
    const after = write(to);
    for (const candidate of respell(this.options.source.typed(from), write(base), after)) {
      if (
        isRight(candidate) ||
        (keyOf(from) !== keyOf(base) && this.hasNoNewDifference(candidate, from, base, to))
      )
        return candidate.trim();
    }
    return after;
  }

  /** A link that resolves only now makes the note differ from both trees, and in the same way. */
  private hasNoNewDifference(candidate: string, from: Block, base: Block, to: Block): boolean {
    const [only, more] = this.read(candidate, to);
    if (!only || more || only.type !== to.type || only.style !== to.style) return false;
    const letters = (a: Block, b: Block) =>
      [...spansKey(a.spans), ...spansKey(b.spans)].sort().join("");
    return letters(only, base) === letters(from, to);
  }

  protected title(step: Change, callout: Block): string {
    const write = (title: Block) => writeTitle(title, callout, this.options.links);
    const wanted = spansKey(callout.type === "toggle" ? step.to.spans : withoutBold(step.to.spans));
    return this.inline(
      step,
      write,
      (candidate) => spansKey(this.read(candidate)[0]?.spans ?? []) === wanted,
    );
  }

  /** Keeps the fence, and whatever follows the language on it. */
  protected code({ from, to }: Change, prefix: string): string | undefined {
    const [opening, fence] = /^(`{3,}|~{3,}).*/.exec(this.slice(from)) ?? [];
    if (!fence || from.style !== to.style || to.text.includes(fence)) return undefined;
    return indent(`${opening}\n${to.text && `${to.text}\n`}${fence}`, prefix);
  }

  protected row({ from, base, to }: Change): string {
    const write = (cell: Block) => writeNoteBlock(cell, this.options.links);
    const cells = to.children.map((cell, index) => ({
      kind: "change" as const,
      from: from.children[index] ?? cell,
      base: base.children[index] ?? cell,
      to: cell,
    }));
    const isChanged = (cell: Change) => keyOf(cell.base) !== keyOf(cell.to);
    const spell = (cell: Change) => {
      if (!isChanged(cell)) return this.slice(cell.from);
      return this.inline(
        cell,
        write,
        (text) =>
          keyOf(this.read(`| ${text} |\n|-|`)[0]?.children[0]?.children[0] ?? cell.base) ===
          keyOf(cell.to),
      );
    };
    // An empty cell has no place of its own in the text.
    if (
      cells.some((cell) => isChanged(cell) && (cell.from.end === 0 || cell.to.spans.length === 0))
    )
      return `| ${cells.map(spell).join(" | ")} |`;
    let text = "";
    let done = from.start;
    for (const cell of cells.filter(isChanged)) {
      text += this.body.slice(done, cell.from.start) + spell(cell);
      done = cell.from.end;
    }
    return text + this.body.slice(done, from.end);
  }
}
