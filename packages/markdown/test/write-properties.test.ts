import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { checkEdits, matchesTree } from "../src/index.js";
import type { ContentNode } from "../src/tree/content-node.js";
import { spacedTextOf } from "../src/tree/text.js";
import { walkNodes } from "../src/tree/walk.js";
import { bodiesOf, randomEdit, typed } from "./random-edits.js";
import { anchorsOf, created, links, pushed } from "./sample-vault.js";

const options = { seed: 1, numRuns: 100 };
const release = fc.constantFrom("1.9.2" as const, "1.8.1" as const);
const namesIn = (node: ContentNode): string[] => spacedTextOf(node).match(/b\d+[lh]\d*/g) ?? [];

const numbersIn = ({ content = [] }: ContentNode) =>
  content.flatMap(({ attrs, content: items = [] }) =>
    attrs?.order ? items.map((_, index) => Number(attrs.order) + index) : [],
  );

/**
 * The nodes that an open editor would delete, or pair with a node that holds none of their lines.
 * It keeps the equal children at both ends, and pairs the others by type: from the left if it can.
 */
function unpaired(old: ContentNode, now: ContentNode): ContentNode[] {
  const [a, b] = [[...(old.content ?? [])], [...(now.content ?? [])]];
  while (a.length > 0 && isDeepStrictEqual(a[0], b[0])) [a.shift(), b.shift()];
  while (a.length > 0 && isDeepStrictEqual(a.at(-1), b.at(-1))) [a.pop(), b.pop()];
  const lost: ContentNode[] = [];
  while (a.length > 0 && b.length > 0) {
    const isRight = a[0]?.type !== b[0]?.type && a.at(-1)?.type === b.at(-1)?.type;
    const [from, to] = (isRight ? [a.pop(), b.pop()] : [a.shift(), b.shift()]) as [
      ContentNode,
      ContentNode,
    ];
    const isItself =
      from.type === to.type && namesIn(from).some((name) => namesIn(to).includes(name));
    if (!isItself) lost.push(from);
    else if (/_list$|^table$/.test(from.type)) lost.push(...unpaired(from, to));
  }
  return [...lost, ...a];
}

it("no write makes an editor mistake a block, an item or a row that the edit did not touch", () => {
  fc.assert(
    fc.property(randomEdit([""], false), release, (parts, version) => {
      const { base, body } = bodiesOf(parts);
      const { tree, states } = pushed(base, body, created(base), links, version);
      expect(matchesTree(body, tree, links)).toBe(true);
      expect(numbersIn(tree)).toEqual(numbersIn(created(body)));
      // Lists that the edit cuts or joins have items that must change their list.
      const topsOf = (text: string) => (created(text).content ?? []).map(namesIn);
      const [before, after] = [topsOf(base), topsOf(body)];
      const meets = (tops: string[][], names: string[]) =>
        tops.filter((top) => top.some((name) => names.includes(name)));
      const stays = (name: string) => {
        const [from = [], to] = [meets(before, [name])[0], meets(after, [name])[0]];
        const line = base.split("\n").find((each) => each.includes(`${name} `));
        return (
          to &&
          body.split("\n").includes(line ?? "") &&
          meets(after, from).length === 1 &&
          meets(before, to).length === 1
        );
      };
      const mistaken = states.flatMap((state, index) =>
        unpaired(states[index - 1] ?? created(base), state),
      );
      expect(mistaken.flatMap(namesIn).filter(stays)).toEqual([]);
    }),
    options,
  );
});

it("Outline stores the tree that was expected, and loses just the anchors that were named", () => {
  fc.assert(
    fc.property(
      randomEdit(["", "", " KEY", " KEY GAP", " GAP", " don’t"], true),
      release,
      (parts, version) => {
        const { base, body } = bodiesOf(parts);
        const before = typed(base);
        const { tree, expected, losses } = pushed(base, body, before, links, version);
        expect(matchesTree(body, tree, links)).toBe(true);
        expect(checkEdits(before, expected, tree)).toEqual({
          isIgnored: false,
          hasOthers: false,
          lacksWords: false,
          losses: [],
        });
        expect(anchorsOf(tree)).toEqual(anchorsOf(expected));
        const staying = [...walkNodes(before)].filter(
          (node) => node.content?.[0]?.text && body.includes(`${namesIn(node)[0]} `),
        );
        const lost = staying
          .flatMap(anchorsOf)
          .filter(
            (anchor) =>
              !anchorsOf(tree).some((left) => left.startsWith(anchor.replace(/:.*/, ":"))),
          );
        const named = [...losses.join().matchAll(/(\d+) comment anchor/g)].reduce(
          (sum, [, count]) => sum + Number(count),
          0,
        );
        // A deleted line can look like a new one reworded, and then its anchor is named too.
        const deleted = anchorsOf(before).length - staying.flatMap(anchorsOf).length;
        expect(named).toBeGreaterThanOrEqual(lost.length);
        expect(named).toBeLessThanOrEqual(lost.length + deleted);
      },
    ),
    options,
  );
});
