import { attr, type ContentNode } from "../tree/content-node.js";
import { asRead, comparedText, textOf } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";

/** A thing that a top-level node loses. Those with one `id` count once. */
export interface Loss {
  /** The index of the node. */
  at: number;
  name: string;
  id: unknown;
}

const MAX_QUOTED = 40;
const MAX_PLACES = 20;
const NOUNS = new Map(
  Object.entries({
    paragraph: "paragraph",
    heading: "heading",
    bullet_list: "list",
    ordered_list: "list",
    checkbox_list: "list",
    table: "table",
    blockquote: "quote",
    container_notice: "notice",
    container_toggle: "toggle",
    code_block: "code block",
    code_fence: "code block",
    math_block: "formula",
    hr: "divider",
    embed: "embed",
    attachment: "file",
    video: "video",
  }),
);

function nounOf(node: ContentNode): string {
  const isImage = node.content?.[0]?.type === "image" && !textOf(node).trim();
  return isImage ? "image" : (NOUNS.get(node.type) ?? "block");
}

/** The first words of a node's first line, in quotes. Empty if it has none. */
function quoted(node: ContentNode): string {
  const isLine = (each: ContentNode) => each.content?.some((child) => child.text?.trim());
  const line = [...walkNodes(node)].find(isLine);
  const text = line
    ? comparedText(line).trim().split("\n")[0]
    : attr(node, "title") || attr(node, "href");
  const letters = [...asRead(text ?? "")];
  if (letters.length <= MAX_QUOTED) return letters.length > 0 ? `"${letters.join("")}"` : "";
  return `"${letters.slice(0, MAX_QUOTED).join("").replace(/ \S*$/, "")}…"`;
}

/** Where a person finds a top-level node, such as `The table under "Prices"`. */
export function placeOf(nodes: ContentNode[], at: number): string {
  const node = nodes[at] as ContentNode;
  const [noun, start] = [nounOf(node), quoted(node)];
  const isHeading = ({ type }: ContentNode) => type === "heading";
  if (start && (isHeading(node) || !node.content)) return `The ${noun} ${start}`;
  const top = nodes.slice(0, at).findLastIndex(isHeading);
  const end = nodes.findIndex((each, index) => index > at && isHeading(each));
  const likes = nodes
    .slice(top + 1, end < 0 ? undefined : end)
    .filter((each) => nounOf(each) === noun);
  const heading = top >= 0 && quoted(nodes[top] as ContentNode);
  if (heading && noun !== "paragraph" && likes.length === 1) return `The ${noun} under ${heading}`;
  if (start) return `The ${noun} that starts ${start}`;
  const above = nodes.slice(0, at).findLast(quoted);
  return above ? `The ${noun} after ${quoted(above)}` : `The ${noun} at the top`;
}

/** Such as `1 comment anchor, 2 cell colours and its full width`. */
function listOf(losses: Loss[]): string {
  const ids = new Map<string, Set<unknown>>();
  for (const { name, id } of losses) ids.set(name, (ids.get(name) ?? new Set()).add(id));
  const parts = [...ids].map(([name, { size }]) =>
    /^(?:its|part of) /.test(name) ? name : `${size} ${name}${size === 1 ? "" : "s"}`,
  );
  const last = parts.pop() ?? "";
  return parts.length > 0 ? `${parts.join(", ")} and ${last}` : last;
}

/** One sentence for each place. `say` finishes it, given the things lost there. */
export function describeLosses(
  nodes: ContentNode[],
  losses: Loss[],
  say: (things: string) => string,
): string[] {
  const indexes = [...new Set(losses.map(({ at }) => at))].sort((a, b) => a - b);
  const named = indexes.length > MAX_PLACES ? indexes.slice(0, MAX_PLACES - 1) : indexes;
  const places = new Map(named.map((at) => [at, placeOf(nodes, at)]));
  const rest = `${indexes.length - named.length} more blocks`;
  const byPlace = new Map([...places.values(), rest].map((place) => [place, [] as Loss[]]));
  for (const loss of losses) byPlace.get(places.get(loss.at) ?? rest)?.push(loss);
  return [...byPlace].flatMap(([place, own]) =>
    own.length > 0 ? [`${place} ${say(listOf(own))}.`] : [],
  );
}
