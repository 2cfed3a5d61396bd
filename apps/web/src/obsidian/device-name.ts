/** The first match wins: an iPhone's agent also names the Mac, and Android's names Linux. */
const NAMES: [RegExp, string][] = [
  [/iPad/, "iPad"],
  [/iPhone/, "iPhone"],
  [/Android/, "Android device"],
  [/Windows/, "Windows computer"],
  [/Macintosh/, "Mac"],
  // Apple's own HTTP library names no model.
  [/CFNetwork|Darwin/, "Apple device"],
  [/CrOS/, "Chromebook"],
  [/Linux/, "Linux computer"],
];

/** A plain name, if the `User-Agent` tells one. */
export function deviceName(agent: string): string | undefined {
  return NAMES.find(([pattern]) => pattern.test(agent))?.[1];
}
