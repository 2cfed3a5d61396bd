import fs from "node:fs";
import { parseMarkdown } from "@outline-sync/fake-outline";
import { applyIn, type Dialect, serializeIn } from "../../fake-outline/src/content/index.js";
import { planEdits } from "../src/to-outline/plan-edits.js";
import { attr, type ContentNode } from "../src/tree/content-node.js";
import { walkNodes } from "../src/tree/walk.js";
import type { Links } from "../src/types.js";
import { toOutline } from "../src/whole-body.js";

export const OTHER = "11111111-1111-4111-8111-111111111111";
export const PICTURE = "22222222-2222-4222-8222-222222222222";
export const REPORT = "33333333-3333-4333-8333-333333333333";

/** A vault for tests, from its paths and their ids in Outline. */
export function vaultOf(ids: Record<string, string>): Links {
  const bare = (path: string) => path.replace(/\.md$/, "");
  const named = (id: string) => {
    const path = Object.keys(ids).find((each) => ids[each] === id);
    return path ? { wiki: bare(path), relative: path } : undefined;
  };
  return {
    address: "https://wiki.example",
    resolve({ target }) {
      const [path, id] = Object.entries(ids).find(([each]) => bare(each) === bare(target)) ?? [];
      if (!path || !id) return undefined;
      return path.endsWith(".md")
        ? { kind: "document", id }
        : { kind: "attachment", id, name: path, size: 8 };
    },
    note(idOrUrlId) {
      const id = idOrUrlId === "AbCdEfGhIj" ? OTHER : idOrUrlId;
      const name = named(id);
      return name && { ...name, id, title: name.wiki };
    },
    file: named,
  };
}

export const links = vaultOf({ "Other Note.md": OTHER, "picture.png": PICTURE, "r.pdf": REPORT });

/** The tree that Outline stores for a new note. */
export const created = (body: string, vault = links): ContentNode =>
  parseMarkdown(toOutline(body, vault).text);

/** Puts a comment on each occurrence of `word`, as Outline's editor would. */
export function commented(tree: ContentNode, word: string): ContentNode {
  let count = 0;
  const visit = (node: ContentNode): ContentNode[] => {
    if (node.text === undefined)
      return [node.content ? { ...node, content: node.content.flatMap(visit) } : node];
    const anchor = () => ({ type: "comment", attrs: { id: `${word}${++count}`, userId: "u" } });
    const parts = node.text.split(new RegExp(`(${word})`)).filter(Boolean);
    return parts.map((text) =>
      text === word
        ? { ...node, text, marks: [anchor(), ...(node.marks ?? [])] }
        : { ...node, text },
    );
  };
  return visit(tree)[0] as ContentNode;
}

/** Each comment anchor as `id:text`. */
export function anchorsOf(tree: ContentNode): string[] {
  return [...walkNodes(tree)].flatMap((node) =>
    (node.marks ?? [])
      .filter((mark) => mark.type === "comment")
      .map((mark) => `${attr(mark, "id")}:${node.text}`),
  );
}

/** Plans a push and carries it out on the stand-in. `states` are the trees after each edit. */
export function pushed(
  baseBody: string,
  body: string,
  tree = created(baseBody),
  vault = links,
  release: Dialect = "latest",
) {
  const plan = planEdits({
    baseBody,
    body,
    tree,
    text: serializeIn(tree, release),
    links: vault,
    canPatch: release !== "1.5",
  });
  const states: ContentNode[] = [];
  for (const edit of plan.edits) {
    const next = applyIn(states.at(-1) ?? tree, edit, release);
    if (!next) throw new Error(`The patch found nothing: ${JSON.stringify(edit)}`);
    states.push(next);
  }
  return { ...plan, states, tree: states.at(-1) ?? tree };
}

export const fixture = (name: string) =>
  JSON.parse(fs.readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
