import type MarkdownIt from "markdown-it";
import type { StateInline } from "markdown-it";

/** A mark between doubled characters, which pair up as the tildes of `~~a~~` do. */
export function pairedMark(md: MarkdownIt, name: string, character: string): void {
  const marker = character.charCodeAt(0);

  md.inline.ruler.before("emphasis", name, (state, silent) => {
    if (silent || state.src[state.pos] !== character) return false;
    const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
    if (length < 2) return false;
    if (length % 2) state.push("text", "", 0).content = character;
    for (let left = length; left > 1; left -= 2) {
      state.push("text", "", 0).content = character + character;
      const token = state.tokens.length - 1;
      state.delimiters.push({ marker, length: 0, token, end: -1, open, close });
    }
    state.pos += length;
    return true;
  });

  function pairUp({ tokens }: StateInline, delimiters: StateInline["delimiters"]) {
    const closers: number[] = [];
    for (const opener of delimiters) {
      const closer = delimiters[opener.end];
      if (opener.marker !== marker || !closer) continue;
      Object.assign(tokens[opener.token] ?? {}, { type: `${name}_open`, content: "" });
      Object.assign(tokens[closer.token] ?? {}, { type: `${name}_close`, content: "" });
      closers.push(closer.token);
    }
    // The odd character of a closing run belongs after the mark.
    for (const at of closers.sort((a, b) => a - b)) {
      const before = tokens[at - 1];
      if (before?.type !== "text" || before.content !== character) continue;
      tokens.splice(at, 0, ...tokens.splice(at - 1, 1));
    }
  }

  md.inline.ruler2.before("emphasis", name, (state) => {
    pairUp(state, state.delimiters);
    for (const meta of state.tokens_meta) if (meta) pairUp(state, meta.delimiters);
    return true;
  });
}
