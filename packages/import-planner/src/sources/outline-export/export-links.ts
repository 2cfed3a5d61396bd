import { decodeUrl, rangesOf } from "@outline-sync/markdown";

// The export also rewrites the path of an absolute link, which leaves `https://host./Name.md`.
const DESTINATION = /\]\((?=((?:https?:\/\/[^/\s]*?(?=\.\/))?)((?:(?!\]\()\S){1,2000}))/g;

/**
 * Gives links and images outside code the addresses that `addressOf` has for their paths. The
 * export leaves `#` and lone brackets in a path as they are, so each possible end is tried.
 */
export function rewriteExportLinks(
  text: string,
  addressOf: (path: string) => string | undefined,
): string {
  const matches = [...text.matchAll(DESTINATION)];
  const mayHoldCode = matches.length > 0 && /`|~~~/.test(text);
  const code = mayHoldCode ? rangesOf(text, ["code", "inlineCode"]) : [];
  let result = "";
  let [done, next] = [0, 0];
  for (const { index, 1: host = "", 2: rest = "" } of matches) {
    while ((code[next]?.end ?? Infinity) <= index) next++;
    if (index < done || (code[next]?.start ?? Infinity) <= index) continue;
    for (const { index: end } of rest.matchAll(/[)#?]|$/g)) {
      const address = addressOf(decodeUrl(rest.slice(0, end)));
      if (address === undefined) continue;
      result += text.slice(done, index + 2) + address;
      done = index + 2 + host.length + end;
      break;
    }
  }
  return result + text.slice(done);
}
