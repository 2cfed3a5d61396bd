import { type Block, walk } from "../blocks/blocks.js";
import { type ParsedBody, parseCached } from "../note/parse/parse-body.js";
import { descendants, type Range, rangeOf } from "../note/parse/parse-chunks.js";
import { BLOCK_ID } from "../note/read-note.js";

/** Something in a note that Outline need not hold, and that outlives its block. */
export interface Private {
  kind: "comment" | "id" | "definition";
  text: string;
}

const columnAfter = (column: number, character: string) =>
  character === "\t" ? column + 4 - (column % 4) : column + 1;
const squeeze = (text: string) => text.replace(/[\s>]+/g, "");

/** A note's body, for taking pieces out of it as they were typed. */
export class NoteSource {
  readonly parsed: ParsedBody;
  readonly definitions: Range[];

  constructor(readonly body: string) {
    this.parsed = parseCached(body);
    this.definitions = [...descendants(this.parsed.root)]
      .filter((node) => node.type === "definition")
      .map(rangeOf);
  }

  /** What stands on the line before `offset`. */
  lead(offset: number): string {
    return offset === 0 ? "" : this.body.slice(this.body.lastIndexOf("\n", offset - 1) + 1, offset);
  }

  /** What further lines need before them to stand under `offset`. */
  prefix(offset: number): string {
    return this.lead(offset).replace(/[^\s>]/g, " ");
  }

  /** A range's text, without the indentation and the `>` of the blocks around it. */
  typed({ start, end }: Range): string {
    const text = this.body.slice(start, end);
    const prefix = text.includes("\n") ? this.prefix(start) : "";
    if (!prefix) return text;
    const width = [...prefix].reduce(columnAfter, 0);
    return text.replace(/(?<=\n)[ \t>]+/g, (lead) => {
      let [at, column, quotes] = [0, 0, prefix.split(">").length - 1];
      while (at < lead.length && column < width && (lead[at] !== ">" || quotes-- > 0))
        column = columnAfter(column, lead.charAt(at++));
      return " ".repeat(Math.max(0, column - width)) + lead.slice(at);
    });
  }

  /** The comments, block ids and link definitions in a block that `replacement` lacks. */
  lostFrom(block: Block, replacement: string): Private[] {
    const within = (ranges: Range[]) =>
      ranges.filter(({ start, end }) => start >= block.start && end <= block.end);
    const ids = [...walk([block])].flatMap((each) => {
      const id =
        each.type === "paragraph"
          ? BLOCK_ID.exec(this.parsed.source.slice(each.start, each.end))?.[1]
          : undefined;
      return id && !new RegExp(`\\^${id}$`, "m").test(replacement)
        ? [{ kind: "id" as const, text: `^${id}` }]
        : [];
    });
    let rest = squeeze(replacement);
    const isLost = ({ text }: Private) => {
      const before = rest;
      rest = rest.replace(squeeze(text), "");
      return rest === before;
    };
    const comments = within(this.parsed.comments).map(
      (range): Private => ({ kind: "comment", text: this.body.slice(range.start, range.end) }),
    );
    const definitions = within(this.definitions).map(
      (range): Private => ({ kind: "definition", text: this.typed(range) }),
    );
    return [...[...comments, ...definitions].filter(isLost), ...ids];
  }
}
