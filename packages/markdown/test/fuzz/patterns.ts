import fc from "fast-check";

/** A text that can be grown to any size: `head`, `open` many times, `middle`, `close` as often. */
export interface Pattern {
  head: string[];
  open: string[];
  middle: string[];
  close: string[];
}

/** In `open` and `close`, the repetition's number. */
const NUMBER = "{n}";
/** In `open` and `close`, makes the piece before it one longer with each repetition. */
const LONGER = "{+}";

const PIECES = [
  ...["a", "a ", "1", " ", "  ", "\t", "\n", "\n", "\n", "\n\n", "\r", "\r\n", ". ", "好", "\0"],
  ...["\u0301\u0316", NUMBER, LONGER, "*", "**", "_", "~~", "==", "`", "``", "\\", "$", "$$"],
  ...["[", "]", "![", "[[", "]]", "](", "(", ")", '"', "'", "[a]", "[[a]]", "[[#a]]", "[a](b)"],
  ...["[^a]", "[^a]: ", "[a]: b", "]: ", "<", ">", "<a ", "<u>", "</u>", "<?", "<![CDATA["],
  ...["<!--", "-->", "%%", "%", "&", "&amp;", "&#1", "http://a", "@", "/", "#", "^", ":", "!"],
  ...["> ", "- ", "1. ", "- [ ] ", "# ", "=", "-", "---\n", "```\n", "~~~\n", "$$\n", "> [!a] "],
  ...["|", "a|", "-|", "|\n|", "a|b\n-|-\n", "a: ", "{", "}", "&a ", "*a ", "<%", "? ", ","],
  ...["outline_id: a\n", "outline_title: ", "<<<<<<< vault\n", "=======\n", ">>>>>>> outline\n"],
];

const piecesOf = (minLength: number, maxLength: number) =>
  fc.array(fc.constantFrom(...PIECES), { minLength, maxLength });

const pattern: fc.Arbitrary<Pattern> = fc.record({
  head: piecesOf(0, 2),
  open: piecesOf(1, 4),
  middle: piecesOf(0, 2),
  close: piecesOf(0, 2),
});

/** The same patterns for the same seed. */
export const generate = (count: number, seed: number): Pattern[] =>
  fc.sample(pattern, { numRuns: count, seed, unbiased: true });

/** The pattern's text, of about `size` characters at most. */
export function grow({ head, open, middle, close }: Pattern, size: number): string {
  const [opens, closes]: [string[], string[]] = [[], []];
  let length = [...head, ...middle].join("").length;
  for (let count = 1; count <= size; count++) {
    const [a, b] = [spell(open, count), spell(close, count)];
    length += a.length + b.length;
    if (length > size) break;
    opens.push(a);
    closes.push(b);
  }
  return [head, opens, middle, closes].map((part) => part.join("")).join("");
}

function spell(pieces: string[], count: number): string {
  return pieces
    .map((piece, index) => {
      if (piece === LONGER) return (pieces[index - 1] ?? "").repeat(count - 1);
      return piece === NUMBER ? String(count) : piece;
    })
    .join("");
}

/** Each pattern that has one piece less. */
export function smaller(pattern: Pattern): Pattern[] {
  return (["head", "middle", "close", "open"] as const).flatMap((part) =>
    pattern[part].map((_, index) => ({ ...pattern, [part]: pattern[part].toSpliced(index, 1) })),
  );
}
