import { type Hunk, hunksOf } from "../blocks/align.js";

const COMMENT = /%%[\s\S]*?%%|(?<!\\)<!--(?:(?!<!--)[\s\S])*?-->/.source;
const TOKEN = new RegExp(`${COMMENT}|[\\p{L}\\p{N}]+|\\*+|_+|[\\s\\S]`, "gu");
/** With the space that follows it. */
const SENTENCE = new RegExp(`(?:${COMMENT}|[\\s\\S])+?(?:[.!?。]\\s+|\\n|$)`, "g");

const tokensOf = (text: string) => text.match(TOKEN) ?? [];
const sentencesOf = (text: string) => text.match(SENTENCE) ?? [];
const isComment = (token: string) => /^(?:%%|<!--)/.test(token);

/**
 * Spellings of an edited paragraph, the most faithful first. `before` and `after` are our own
 * spellings of its old and new meaning, and `typed` is the user's of the old one. A candidate may
 * mean something else, so the caller must check it.
 */
export function* respell(typed: string, before: string, after: string): Generator<string> {
  if (typed === before) return;
  yield merge(tokensOf(typed), tokensOf(before), tokensOf(after));
  yield merge(sentencesOf(typed), sentencesOf(before), sentencesOf(after));
}

/** Applies both sets of differences from `base`; where they collide, the edit wins. */
function merge(typed: string[], base: string[], edited: string[]): string {
  const edits = hunksOf(base, edited);
  const collide = (a: Hunk, b: Hunk) => a.aStart < b.aEnd && b.aStart < a.aEnd;
  const changes = edits.map((hunk) => ({
    ...hunk,
    text: edited.slice(hunk.bStart, hunk.bEnd).join(""),
  }));
  for (const hunk of hunksOf(base, typed)) {
    const tokens = typed.slice(hunk.bStart, hunk.bEnd);
    const edit = edits.find((each) => collide(each, hunk));
    if (!edit) changes.push({ ...hunk, text: tokens.join("") });
    else
      changes.push({
        ...hunk,
        aStart: edit.aEnd,
        aEnd: edit.aEnd,
        text: tokens
          .filter(isComment)
          .map((comment) => ` ${comment}`)
          .join(""),
      });
  }
  let result = "";
  let done = 0;
  for (const { aStart, aEnd, text } of changes.sort(
    (a, b) => a.aStart - b.aStart || a.aEnd - b.aEnd,
  )) {
    result += base.slice(done, aStart).join("") + text;
    done = Math.max(done, aEnd);
  }
  return result + base.slice(done).join("");
}
