import { carry, type Step } from "../blocks/align.js";
import { type Block, isOrdered, isTask } from "../blocks/blocks.js";
import { CALLOUT, isBoldLine } from "../blocks/callouts.js";
import { keyOf } from "../blocks/meaning.js";
import { delimiterRow, indent } from "../blocks/write-inline.js";
import type { Range } from "../note/parse/parse-chunks.js";
import { isTight, writeNoteBlock } from "../note/write-note.js";
import { BlockSpeller, type Change } from "./block-speller.js";

/** A block of the new body, or something private between two. Further lines have their prefix. */
interface Part {
  text: string;
  block?: Block;
  /** Where it stood, if it takes the place of something. */
  place?: Range;
  /** The index of that place among its siblings. */
  slot?: number;
  /** What goes before it when it starts a line. */
  prefix: string;
}

/** Rewrites the parts of a note that changed in Outline. */
export class NoteEditor extends BlockSpeller {
  /** The new text for the stretch from the first old block to the last. */
  sequence(steps: Step[], prefix: string, parent?: Block): string {
    const { source, isCautious } = this.options;
    const old = steps.flatMap((step) => (step.kind === "insert" ? [] : [step.from]));
    const removed = new Map(
      steps.flatMap((step) =>
        step.kind === "remove" ? [[keyOf(step.from), step.from] as const] : [],
      ),
    );
    const moved = new Set(
      steps.map((step) => (step.kind === "insert" ? removed.get(keyOf(step.to)) : undefined)),
    );
    const ownPrefix = (at: Range | undefined) =>
      at && /^[\s>]*$/.test(source.lead(at.start)) ? source.lead(at.start) : prefix;
    const parts: Part[] = [];
    let [seen, slot] = [0, 0];
    for (const step of steps) {
      if (step.kind === "insert") {
        const sibling =
          step.to.type === "item"
            ? [old[seen - 1], old[seen]].find((each) => each?.type === "item")
            : undefined;
        const text = this.fresh(step.to, sibling, removed.get(keyOf(step.to)));
        parts.push({
          text: indent(text, ownPrefix(sibling)),
          block: step.to,
          prefix: ownPrefix(sibling),
        });
        continue;
      }
      const { from } = step;
      const between = this.privateBetween(old[seen++ - 1], from);
      if (between)
        parts.push({
          text: this.slice(between),
          place: between,
          slot: slot++,
          prefix: ownPrefix(between),
        });
      const here = { place: from, slot: slot++, prefix: ownPrefix(from) };
      if (step.kind === "remove") {
        if (!moved.has(from) && from.type !== "row")
          parts.push(...this.rescue(from, "").map(({ text }) => ({ text, prefix })));
        continue;
      }
      const block = step.to ?? from;
      const previous = parts.at(-1);
      // Indented code would join a list that is now before it.
      const isLoose =
        from.type === "code" && /^\s/.test(this.slice(from)) && previous?.slot !== here.slot - 1;
      const isDoubtful = isLoose || (isCautious && !parent && !this.means(this.slice(from), block));
      if (step.kind === "keep" && !isDoubtful)
        parts.push({ ...here, block, text: this.slice(from) });
      else {
        let text =
          step.kind === "change" && !isLoose ? this.change(step, here.prefix, parent) : undefined;
        if (
          text !== undefined &&
          !parent &&
          from.children.length > 0 &&
          !this.isRight(text, step as Change)
        )
          text = undefined;
        parts.push(
          ...this.withPrivate(
            { ...here, block, text: text ?? indent(this.fresh(block, from), here.prefix) },
            from,
            prefix,
          ),
        );
      }
    }
    return this.join(parts, old, parent);
  }

  private join(parts: Part[], old: Block[], parent: Block | undefined): string {
    const second = old.findIndex(
      (each, index) => each.type === "item" && old[index - 1]?.type === "item",
    );
    const isSpaced =
      second > 0 && /\n[\s>]*\n/.test(this.body.slice(old[second - 1]?.end, old[second]?.start));
    let lastBlock: Block | undefined;
    return parts
      .map((part, index) => {
        const previous = parts[index - 1];
        const startsList = isOrdered(part.block) && !isOrdered(lastBlock);
        lastBlock = part.block ?? lastBlock;
        const text = startsList ? part.text.replace(/^\d+/, String(part.block?.number)) : part.text;
        if (!previous) return text;
        const wereNeighbours =
          previous.place && part.place && previous.slot === (part.slot ?? 0) - 1;
        if (wereNeighbours && !this.options.isCautious)
          return this.body.slice(previous.place?.end, part.place?.start) + text;
        const isClose =
          previous.block &&
          part.block &&
          (previous.block.isTitle || isTight(previous.block, part.block, parent?.type === "item"));
        const isOpen = !isClose || (isSpaced && previous.block?.type === "item");
        return `${isOpen ? `\n${part.prefix.trimEnd()}` : ""}\n${part.prefix}${text}`;
      })
      .join("");
  }

  private privateBetween(previous: Block | undefined, next: Block): Range | undefined {
    const gap = previous ? this.body.slice(previous.end, next.start) : "";
    const first = gap.search(/[^\s>]/);
    if (!previous || first < 0) return undefined;
    return {
      start: previous.end + first,
      end: previous.end + gap.replace(/(?<!\n[\s>]*?)\n[\s>]*$/, "").length,
    };
  }

  private rescue(from: Block, replacement: string) {
    return this.options.source
      .lostFrom(from, replacement)
      .filter(({ kind, text }) => kind !== "id" || !this.options.ids.has(text.slice(1)));
  }

  /** Gives back what a rewritten block held in private: on its last line, or else after it. */
  private withPrivate(part: Part, from: Block, prefix: string): Part[] {
    if (from.type === "row") return [part];
    const lost = this.rescue(from, part.text).map(({ text }) => text);
    if (lost.length === 0) return [part];
    if (from.children.length > 0) return [part, ...lost.map((text) => ({ text, prefix }))];
    const [id = ""] = /\s\^[A-Za-z\d-]+$/.exec(part.text) ?? [];
    return [
      {
        ...part,
        text: `${part.text.slice(0, part.text.length - id.length)} ${lost.join(" ")}${id}`,
      },
    ];
  }

  /** The old text with the change made in it; `undefined` if the block must be written afresh. */
  private change(step: Change, prefix: string, parent: Block | undefined): string | undefined {
    const { from, to } = step;
    if (from.isTitle && parent)
      return (
        (from.start === from.end && this.body[from.start - 1] !== " " ? " " : "") +
        this.title(step, parent)
      );
    if (from.type !== to.type || this.options.spellings.has(keyOf(to))) return undefined;
    switch (to.type) {
      case "paragraph":
      case "heading": {
        const text = this.inline(
          step,
          (each) => writeNoteBlock(each, this.options.links),
          (candidate) => this.means(candidate, to),
        );
        return indent(text, prefix);
      }
      case "code":
        return this.code(step, prefix);
      case "item":
        return this.item(step);
      case "quote":
      case "notice":
      case "toggle":
        return this.quote(step);
      case "table":
        return this.table(step, prefix);
      case "row":
        return this.row(step);
      default:
        return undefined;
    }
  }

  /** The block's own text around its rewritten children. */
  private around(from: Block, steps: Step[], prefix: string, parent: Block): string | undefined {
    const old = steps.flatMap((step) => (step.kind === "insert" ? [] : [step.from]));
    const [first, last] = [old[0], old.at(-1)];
    if (!first || !last || steps.every((step) => step.kind === "remove")) return undefined;
    return (
      this.body.slice(from.start, first.start) +
      this.sequence(steps, prefix, parent) +
      this.body.slice(last.end, from.end)
    );
  }

  private item({ from, base, to }: Change): string | undefined {
    if (isOrdered(from) !== isOrdered(to) || from.children[0]?.type !== to.children[0]?.type)
      return undefined;
    const [marker = ""] = /^\S+(?:[ \t]{1,4}(?![ \t]))?/.exec(this.slice(from)) ?? [];
    const prefix =
      this.options.source.prefix(from.start) +
      marker.replace(/\S/g, " ").padEnd(marker.trim() === marker ? marker.length + 1 : 0);
    const text = this.around(from, carry(from.children, base.children, to.children), prefix, to);
    if (text === undefined || from.style === to.style) return text;
    const box = isTask(to) ? `[${to.style === "done" ? "x" : " "}] ` : "";
    return marker + box + text.slice(marker.length).replace(isTask(from) ? /^\[.\] ?/ : /^/, "");
  }

  private quote({ from, base, to }: Change): string | undefined {
    const prefix = `${this.options.source.prefix(from.start)}> `;
    const [title] = from.children;
    const [baseTitle, newTitle] = [base.children[0], to.children[0]];
    let steps = carry(from.children, base.children, to.children);
    if (title?.isTitle) {
      if (!baseTitle || !newTitle || (to.type !== "toggle" && !isBoldLine(newTitle)))
        return undefined;
      const kind = keyOf(baseTitle) === keyOf(newTitle) ? "keep" : "change";
      const body = carry(from.children.slice(1), base.children.slice(1), to.children.slice(1));
      steps = [{ kind, from: title, base: baseTitle, to: { ...newTitle, isTitle: true } }, ...body];
    }
    const text = this.around(from, steps, prefix, to);
    if (from.style === to.style) return text;
    return text?.replace(/\[!.*/, (line) =>
      line.replace(CALLOUT, (marker, type: string) => marker.replace(type, to.style)),
    );
  }

  private table({ from, base, to }: Change, prefix: string): string | undefined {
    const [[head, ...rows], [baseHead, ...baseRows], [newHead, ...newRows]] = [
      from.children,
      base.children,
      to.children,
    ];
    if (!head || !baseHead || !newHead || head.children.length !== newHead.children.length)
      return undefined;
    const delimiter = this.body.slice(head.end, from.end).split("\n", 2).join("\n");
    const header =
      keyOf(baseHead) === keyOf(newHead)
        ? this.slice(head)
        : this.row({ kind: "change", from: head, base: baseHead, to: newHead });
    const body = this.sequence(carry(rows, baseRows, newRows), prefix, to);
    return `${header}${from.style === to.style ? delimiter : `\n${prefix}${delimiterRow(to.style)}`}${body && `\n${prefix}${body}`}`;
  }
}
