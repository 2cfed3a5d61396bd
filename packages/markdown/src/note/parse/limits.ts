/** Outline refuses a longer text. */
const MAX_LENGTH = 1_536_000;
/** Outline's parser silently drops what lies much deeper in lists, quotes and callouts. */
const MAX_DEPTH = 40;

/** A note or document is too long or too deeply nested to translate. Nothing was changed. */
export class TranslationLimitError extends Error {
  override readonly name = "TranslationLimitError";
}

export function checkLength(text: string): void {
  if (text.length <= MAX_LENGTH) return;
  throw new TranslationLimitError(
    `The text has ${text.length} characters, and Outline holds ${MAX_LENGTH} at most. Split it into several notes.`,
  );
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new TranslationLimitError(
    `Lists, quotes or formatting are nested more than ${MAX_DEPTH} levels deep. Flatten them.`,
  );
}

/** Emphasis signs and brackets in one paragraph. */
const MAX_SIGNS = 30_000;
const FAR_TOO_DEEP =
  /^(?:(?:[ \t]*(?:>|(?:[-+*]|\d+[.)])[ \t])){200}|(?: {400}|\t{100})\s*(?:[-+*]|\d+[.)]) )/;
const STARTS_BLOCK = /^[\s>]*(?:$|[-+*#|] |\d+[.)] )/;

/** The parser's time grows with the square of these, so they are refused before it runs. */
export function checkShape(body: string): void {
  let fence: string | undefined;
  let signs = 0;
  const open: OpenPairs = new Map();
  for (const line of body.split("\n")) {
    const marker = /^[\s>]*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (fence || marker) {
      fence = fence && marker?.startsWith(fence) ? undefined : (fence ?? marker);
      continue;
    }
    if (FAR_TOO_DEEP.test(line)) checkDepth(Infinity);
    if (STARTS_BLOCK.test(line)) {
      signs = 0;
      open.clear();
    }
    checkPairs(line, open);
    signs += line.match(/[*_~]+|\[/g)?.length ?? 0;
    if (signs <= MAX_SIGNS) continue;
    throw new TranslationLimitError(
      `A paragraph has more than ${MAX_SIGNS} emphasis signs and brackets. Split it with blank lines, or put it in a code block.`,
    );
  }
}

/** For each sign, the pairs that are open, each with the levels that have closed inside it. */
type OpenPairs = Map<string, number[]>;
/** Pairing by sight is rough, so it refuses only what is far past `MAX_DEPTH`. */
const FAR_TOO_MANY_PAIRS = 100;

function checkPairs(line: string, open: OpenPairs): void {
  for (const { 0: run, index } of line.matchAll(/\*+|_+|~+|!\[|\](?=[([])/g)) {
    const isImage = run === "![" || run === "]";
    const [before = " ", after = " "] = [line[index - 1], line[index + run.length]];
    const opens = isImage ? run === "![" : rankOf(after) > rankOf(before);
    const closes = isImage ? run === "]" : rankOf(before) > rankOf(after);
    const sign = isImage ? "!" : run.charAt(0);
    const pairs = open.get(sign) ?? [];
    open.set(sign, pairs);
    for (let left = Math.ceil(run.length / 2); left > 0; left--) {
      if (opens) pairs.push(0);
      else if (closes && pairs.length > 0) {
        const levels = (pairs.pop() ?? 0) + 1;
        if (levels > FAR_TOO_MANY_PAIRS) checkDepth(Infinity);
        if (pairs.length > 0) pairs.push(Math.max(pairs.pop() ?? 0, levels));
      }
    }
  }
}

/** Emphasis faces a word rather than punctuation, and punctuation rather than a space. */
const rankOf = (character: string) =>
  /\s/.test(character) ? 0 : /[\p{P}\p{S}]/u.test(character) ? 1 : 2;
