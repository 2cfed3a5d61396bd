import { type Dialect, parseIn, serializeIn } from "../../src/content/index.js";
import { type Case, TREES } from "./recording.js";

const ID = "00000000-0000-4000-8000-000000000001";
const FILE = `/api/attachments.redirect?id=${ID}`;
const WORDS = "ant bee cat dog elk fox gnu hen owl pig ram yak Zoë 日本 42".split(" ");
const MARKS = ["**", "*", "_", "__", "~~", "==", "!!", "`", "$"];
const ATOMS = [
  ...["![](a.png)", '![cat](a.png "left-50 =3x4")', ":smile:", `:${ID}:`, "<https://a.example>"],
  ...[`@[Bo](mention://${ID}/user/${ID})`, `@[Doc](mention://${ID}/document/${ID})`],
  ...["<br>", "\\n", "  \n", "\n", "\\*", "&amp;", "a_b", "“so”"],
];
const ODDITIES = [
  ..."\\ \\\\ * _ ` ~ $ $$ # - + : | [ ] ( ) ! > 1. b. [x] == ::: +++ &#32; C:\\new".split(" "),
  ...["[ ]", `[f 1](${FILE})`, `[f](${FILE}&display=link)`],
];

/** Seeded inputs and edits: mostly what people write, with the odd stray character. */
export function generate(seed: number, count: number, dialect: Dialect): Case[] {
  let state = seed;
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(from: T[]) => from[below(from.length)] as T;
  const some = (most: number, make: (index: number) => string) =>
    Array.from({ length: 1 + below(most) }, (_, index) => make(index));

  function piece(depth: number): string {
    const roll = below(20);
    if (roll < 12 || depth > 1) return pick(WORDS);
    if (roll < 15) return pick(MARKS).replace(/.+/, (mark) => mark + line(depth + 1) + mark);
    if (roll < 16) return `[${line(depth + 1)}](${pick(["u", "https://a.example/x_y"])})`;
    return pick(roll < 19 ? ATOMS : ODDITIES);
  }
  const line = (depth = 0): string => some(3, () => piece(depth)).join(below(8) ? " " : "");
  const oneLine = () => line().replaceAll("\n", " ");

  const list = (depth: number, marker: (index: number) => string) =>
    some(3, (index) => {
      const start = marker(index);
      const body = line() + (below(4) ? "" : pick(["\n", "\n\n"]) + block(depth + 1));
      return start + body.replaceAll("\n", `\n${" ".repeat(start.indexOf(" ") + 1)}`);
    }).join("\n");
  const task = () => pick(["- [ ] ", "- [x] "]);
  const cell = () =>
    below(8)
      ? pick([oneLine, () => pick(WORDS), () => pick(WORDS), () => ""])()
      : block(1).replaceAll("\n", "<br>").replaceAll("|", "\\|");
  function table() {
    const rule = some(2, () => pick(["-", "-", ":-", ":-:", "-:"]));
    const row = () => `| ${rule.map(cell).join(" | ")} |`;
    return [row(), `|${rule.join("|")}|`, ...some(2, row)].join("\n");
  }
  const kinds: ((depth: number) => string)[] = [
    ...Array.from({ length: 5 }, () => () => line()),
    () => `${pick(["#", "##", "###"])} ${oneLine()}`,
    () => pick(["---", "***", "\\", "\\", `[f 12](${FILE})`, `[v 3x4](${FILE})`]),
    () => pick([`\`\`\`${pick(["", "js"])}\n${line()}\n\`\`\``, `$$\n${line()}\n$$`]),
    (depth) => list(depth, () => "- "),
    (depth) => list(depth, () => (below(12) ? task() : "- ")),
    (depth) => pick([list(depth, (at) => `${at + 1}. `), list(depth, (at) => `${"abc"[at]}. `)]),
    (depth) => blocks(2, depth + 1).replace(/^/gm, "> "),
    (depth) => `:::${pick(["tip", "info"])}\n${blocks(2, depth + 1)}\n:::`,
    (depth) => `${"+".repeat(5 - depth)}\n${blocks(2, depth + 1)}\n${"+".repeat(5 - depth)}`,
    table,
  ];
  const block = (depth: number): string => (depth > 2 ? line() : pick(kinds)(depth));
  const blocks = (most: number, depth = 0) =>
    some(most, () => block(depth)).join(below(10) ? "\n\n" : "\n");

  /** A word, some whole lines, some whole blocks, or any stretch at all. */
  function stretchOf(text: string) {
    const parts = text.split(pick([/\b/, /\b/, /(\n)/, /(\n\n+)/, /(?:)/u]));
    const start = below(parts.length);
    return parts.slice(start, start + pick([1, 1, 1, 2, 3, 5, 9])).join("") || "ant";
  }
  const replacementOf = (find: string) =>
    pick([
      () => pick(WORDS),
      () => find.replace(/[a-z]{3,}/, pick(WORDS)),
      () => find.replace(/\[ \]|\[x\]/, (box) => (box === "[ ]" ? "[x]" : "[ ]")),
      () => `${find}${pick([" ", "\n", "\n\n"])}${block(1)}`,
      () => line(),
      () => pick(["", "", block(1)]),
    ])();

  function one(): Case {
    const roll = below(20);
    if (roll < 8) return { sent: blocks(3) };
    if (roll < 9) {
      const sent = pick(["", "", " ", "\n"]) + blocks(2) + pick(["", "", " ", "\n"]);
      return { from: blocks(2), mode: pick(["append", "prepend"] as const), sent };
    }
    const [name, planted] = pick([...TREES].filter(([key]) => !key.includes("-")));
    const from = roll < 16 ? blocks(3) : undefined;
    const tree = from === undefined ? planted : parseIn(from, dialect);
    const find = stretchOf(serializeIn(tree, dialect));
    return { ...(from === undefined ? { tree: name } : { from }), find, sent: replacementOf(find) };
  }
  return Array.from({ length: count }, one);
}
