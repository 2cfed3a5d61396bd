import { asRead } from "../tree/text.js";
import type { Heading, Links } from "../types.js";
import { anchorOf, slugOf } from "./addresses.js";

/** Stands for the note's own document, in a link such as `[[#Heading]]`. */
export const OWN_DOCUMENT = "";

/** The same links, which also know the headings of the note's own document. */
export function withOwnHeadings(links: Links, read: () => Heading[]): Links {
  let own: Heading[] | undefined;
  return {
    address: links.address,
    title: links.title,
    resolve: (reference) => links.resolve(reference),
    note: (id) => links.note(id),
    file: (id) => links.file(id),
    headings(id) {
      if (id !== OWN_DOCUMENT) return links.headings?.(id);
      own ??= read();
      return own;
    },
  };
}

const anchorLists = new WeakMap<Heading[], string[]>();

/** Outline numbers the anchors that would be equal: `h-a`, `h-a-1`, `h-a-2`. */
function anchorsOf(headings: Heading[]): string[] {
  const seen = new Map<string, number>();
  const anchors =
    anchorLists.get(headings) ??
    headings.map(({ text }) => {
      const anchor = `#h-${slugOf(text)}`;
      const count = seen.get(anchor) ?? 0;
      seen.set(anchor, count + 1);
      return count === 0 ? anchor : `${anchor}-${count}`;
    });
  anchorLists.set(headings, anchors);
  return anchors;
}

/** What a link cannot hold of a heading, Obsidian writes as a space. */
const asLinked = (text: string) => asRead(text.replace(/[#|^\\[\]]|%%/g, " "));
/** Obsidian compares headings without their letter case and most punctuation. */
const asCompared = (text: string) =>
  asRead(text.replace(/[!-&(-,./:-@[-^`{-~]/g, " ")).toLowerCase();

type Form = (text: string) => string;
const placeLists = new WeakMap<Heading[], Map<string, Map<string, number[]>>>();

/** Where each name stands. Every link asks, so a document's headings are only read once. */
function placesOf(headings: Heading[], form: Form, isLenient: boolean): Map<string, number[]> {
  const lists = placeLists.get(headings) ?? new Map<string, Map<string, number[]>>();
  const key = `${form === asLinked} ${isLenient}`;
  let places = lists.get(key);
  if (places) return places;
  places = new Map();
  for (const [at, { typed, text }] of headings.entries()) {
    for (const name of (isLenient ? [typed, text] : [typed]).map(form)) {
      if (!places.get(name)?.push(at)) places.set(name, [at]);
    }
  }
  placeLists.set(headings, lists.set(key, places));
  return places;
}

/**
 * The index of the heading that `A#B` names: a B that stands below an A. Obsidian knows a heading
 * only as typed, but a link that we read may as well have its plain words.
 */
function indexOf(path: string, headings: Heading[], isLenient = false): number {
  let index = -1;
  for (const name of path.split("#").filter((part) => part.trim())) {
    const [from, level] = [index, headings[index]?.level ?? 0];
    const first = (form: Form) =>
      placesOf(headings, form, isLenient)
        .get(form(name))
        ?.find((at) => at > from && (headings[at]?.level ?? 0) > level) ?? -1;
    index = first(asLinked);
    if (index < 0) index = first(asCompared);
    if (index < 0) break;
  }
  return index;
}

/** Outline's anchor, with its `#`, for what a link has after its first `#`. */
export function anchorFor(path: string, documentId: string, links: Links): string {
  const guess = anchorOf(path);
  const headings = guess ? links.headings?.(documentId) : undefined;
  if (!headings) return guess;
  const anchors = anchorsOf(headings);
  // A link may also spell the anchor itself.
  const spelled = `#${slugOf(path)}`;
  return anchors[indexOf(path, headings, true)] ?? (anchors.includes(spelled) ? spelled : guess);
}

/**
 * What a link needs after its first `#` to reach an anchor. `hints` are taken where they lead
 * there. Failing all else it is the anchor itself, which at least goes back to Outline unchanged.
 */
export function headingFor(
  anchor: string,
  documentId: string,
  links: Links,
  hints: string[],
): string {
  const usable = hints.filter((hint) => hint && !/[[\]|\n]|%%|.\^/.test(hint));
  if (!anchor) return usable.find((hint) => /^\^[\w-]+$/.test(hint)) ?? "";
  const headings = links.headings?.(documentId) ?? [];
  const index = anchorsOf(headings).indexOf(`#${anchor}`);
  const heading = headings[index];
  if (!heading) {
    const guesses = [...usable, asLinked(anchor.slice(2).replaceAll("-", " "))];
    return guesses.find((guess) => anchorFor(guess, documentId, links) === `#${anchor}`) ?? anchor;
  }
  const own = nameOf(heading);
  const above = headings.slice(0, index).filter(({ level }) => level < heading.level);
  const paths = [...usable, own, ...above.toReversed().map((one) => `${nameOf(one)}#${own}`)];
  const reaches = (path: string) =>
    indexOf(path, headings) === index && indexOf(path, headings, true) === index;
  return paths.find(reaches) ?? anchor;
}

const nameOf = ({ text, typed }: Heading) =>
  asLinked(asCompared(text) === asCompared(typed) ? text : typed);
