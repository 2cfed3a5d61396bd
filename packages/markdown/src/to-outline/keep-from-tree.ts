import { carry, type Step } from "../blocks/align.js";
import { type Block, type Span, tidy, walk } from "../blocks/blocks.js";
import { keepImageLinks } from "../blocks/image-links.js";
import { WIKI_LINK, wikiParts } from "../note/parse/obsidian-syntax.js";
import { wikiLabel } from "../note/read-note-inline.js";
import { isPrecious } from "./predict-losses.js";

const spansIn = (block: Block) => [...walk([block])].flatMap((each) => each.spans);

function destinations(block: Block, isCounted: (span: Span) => boolean): string[] {
  const files = [...walk([block])].flatMap((each) => (each.type === "file" ? [each.style] : []));
  return [
    ...files,
    ...spansIn(block)
      .filter(isCounted)
      // The link on an image can drop out of Outline by itself.
      .flatMap((span) => span.src ?? span.href ?? []),
  ];
}

/** Whether one of the note's references leads to something that the tree's block does not. */
function isStale(stored: Block, typed: Block): boolean {
  const wanted = destinations(typed, (span) => span.resolved === true);
  if (wanted.length === 0) return false;
  const held = destinations(stored, () => true);
  return wanted.some(
    (url) => held.splice(held.includes(url) ? held.indexOf(url) : held.length, 1).length === 0,
  );
}

export const carryToTree = (stored: Block[], base: Block[], typed: Block[]) =>
  carry(stored, base, typed, {
    isStale,
    isPinned: ({ node }) => node !== undefined && isPrecious(node),
  });

/** Puts back into a note's blocks what only the tree knows about them. */
export class Restorer {
  /** Mentions, images and Outline's own spellings of links, anywhere in the document. */
  private readonly known = new Map<string, Span>();
  private readonly files = new Map<string, Block>();

  constructor(stored: Block[]) {
    for (const each of walk(stored)) {
      if (each.type === "file") this.files.set(each.style, each);
      for (const span of each.spans)
        if (span.href ?? span.src) this.known.set(identity(span), span);
    }
  }

  /** The block that Outline should hold after a step. */
  apply(step: Step, parent?: Block): Block[] {
    if (step.kind === "remove") return [];
    if (step.kind === "keep")
      return [
        {
          ...step.from,
          number: step.from.type === "item" ? (step.to ?? step.from).number : step.from.number,
        },
      ];
    if (step.kind === "insert") return [this.restore(step.to, parent)];
    const { from, base, to } = step;
    if (from.type !== to.type) return [this.restore(to, parent)];
    const steps = carryToTree(from.children, base.children, to.children);
    const children = steps.flatMap((child) => this.apply(child, to));
    const typed = keepImageLinks(keepReferences(to.spans, from, base), base.spans, from.spans);
    const spans = this.restoreSpans(typed, from.spans);
    return [
      {
        ...to,
        spans,
        children: inheritListStyle(children),
        node: to.type === "file" ? undefined : from.node,
        listStyle: from.listStyle,
        isEdited: true,
      },
    ];
  }

  private restore(block: Block, parent: Block | undefined): Block {
    const file = block.type === "file" ? this.files.get(block.style) : undefined;
    // A video would make a notice vanish.
    if (file && parent?.type !== "notice") return file;
    return {
      ...block,
      spans: this.restoreSpans(block.spans, []),
      children: block.children.map((child) => this.restore(child, block)),
    };
  }

  private restoreSpans(spans: Span[], old: Span[]): Span[] {
    const unused = old.filter((span) => span.href ?? span.src);
    const emoji = old.filter((span) => span.node?.type === "emoji");
    return spans.flatMap((span) => {
      if (span.href === undefined && span.src === undefined) return withEmoji(span, emoji);
      const index = unused.findIndex((each) => identity(each) === identity(span));
      const match = index < 0 ? this.known.get(identity(span)) : unused.splice(index, 1)[0];
      if (!match) return [span];
      // Each mention has an id of its own: one from elsewhere is a new mention of the same thing.
      const node =
        index < 0 && match.node?.type === "mention"
          ? { ...match.node, attrs: { ...match.node.attrs, id: undefined } }
          : match.node;
      return [
        { ...span, node, storedHref: match.href === span.href ? match.storedHref : undefined },
      ];
    });
  }
}

const identity = (span: Span) =>
  span.kind === "image" ? `${span.src}` : `${span.href} ${span.text}`;

/** A new item in a lettered list is lettered too. */
function inheritListStyle(blocks: Block[]): Block[] {
  return blocks.map((each, index) =>
    each.type === "item" && !each.node
      ? { ...each, listStyle: blocks[index + 1]?.listStyle }
      : each,
  );
}

function withEmoji(span: Span, emoji: Span[]): Span[] {
  const match =
    span.kind === "text" && !span.node
      ? emoji.find((each) => span.text.includes(each.text))
      : undefined;
  if (!match || span.marks !== match.marks) return [span];
  return span.text
    .split(match.text)
    .flatMap((text, index) => [
      ...(index > 0 ? [match] : []),
      ...(text ? withEmoji({ ...span, text }, emoji) : []),
    ]);
}

const WIKI_LINKS = new RegExp(`(${WIKI_LINK.source})`);

/** A reference that stopped resolving reads as text; in Outline it stays the link or image it was. */
function keepReferences(spans: Span[], stored: Block, base: Block): Span[] {
  const textOf = (block: Block) => block.spans.map((span) => span.text).join("");
  const lapsed = textOf(base)
    .split(WIKI_LINKS)
    .filter((part, index) => index % 2 && !textOf(stored).includes(part));
  if (lapsed.length === 0) return spans;
  const live = new Set(base.spans.map(identity));
  const orphans = stored.spans.filter(
    (span) => (span.href ?? span.src) && !live.has(identity(span)),
  );
  const meant = new Map<string, Span>();
  for (const typed of lapsed) {
    const { isEmbed, target, heading, alias } = wikiParts(typed);
    const index = orphans.findIndex((span) =>
      span.kind === "image" ? isEmbed : span.text === (alias || wikiLabel(target, heading)),
    );
    if (index >= 0) meant.set(typed, orphans.splice(index, 1)[0] as Span);
  }
  const restored = (span: Span) =>
    span.text
      .split(WIKI_LINKS)
      .map((text) => ({ ...(meant.get(text) ?? { ...span, text }), marks: span.marks }));
  return tidy(
    spans.flatMap((span) =>
      span.kind === "text" && span.href === undefined ? restored(span) : [span],
    ),
  );
}
