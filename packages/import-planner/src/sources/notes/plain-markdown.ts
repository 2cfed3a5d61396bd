import { rangesOf } from "@outline-sync/markdown";

/** A line that opens or closes a callout, or defines a footnote. */
const STANDS_ALONE = /^[\s>]*(?:\[!\w+\]|:::|\[\^[^\]]+\]:)/;
/** Spares the parse where no line can continue the one above it. */
const MAY_BE_WRAPPED = /[^\n]\n(?!\n|$| *(?:[-+*]|#{1,6}) )/;

/** Plain Markdown as Obsidian would spell it, without a first heading that repeats the title. */
export function asNoteBody(body: string, title: string): string {
  const heading = /^\n*# +(.*)(?:\n+|$)/.exec(body);
  const repeatsTitle = heading?.[1]?.trim().normalize() === title;
  return joinWrappedLines(repeatsTitle ? body.slice(heading?.[0].length) : body);
}

/** In plain Markdown a single line end is a space. In a note it is a line break. */
function joinWrappedLines(body: string): string {
  if (!MAY_BE_WRAPPED.test(body)) return body;
  const standsAlone = (at: number) => {
    const start = body.lastIndexOf("\n", at - 1) + 1;
    return STANDS_ALONE.test(body.slice(start, start + 200));
  };
  let joined = "";
  let done = 0;
  for (const { start, end } of rangesOf(body, ["text"])) {
    for (const { index } of body.slice(start, end).matchAll(/\n/g)) {
      const at = start + index;
      if (standsAlone(at) || standsAlone(at + 1)) continue;
      joined += `${body.slice(done, at).trimEnd()} `;
      done = at + 1;
      while (/[ \t>]/.test(body.charAt(done))) done++;
    }
  }
  return joined + body.slice(done);
}
