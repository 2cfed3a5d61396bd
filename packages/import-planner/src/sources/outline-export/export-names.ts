import { childFolder, fileName } from "@outline-sync/markdown";

/** In Outline's exports an attachment lies at `uploads/USER/ID/NAME`. */
const UPLOAD = /(?:^|\/)(?:uploads|public)\/[\da-f-]{36}\/([\da-f-]{36})\/[^/]+$/;
const EMOJI = /^(\S*(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3)\S*) /u;

export const uploadIdOf = (path: string) => UPLOAD.exec(path)?.[1];

/** Outline percent-encodes what Windows forbids in a name. */
export const decodeName = (name: string) =>
  name.normalize().replace(/%(?:2[02AEF]|3[ACEF]|5C|7C)/gi, decodeURIComponent);

export interface TitledText {
  title: string;
  icon: string | undefined;
  body: string;
  /** The path without its extension, and without the number that tells namesakes apart. */
  folder: string;
}

/** Splits off the heading with which Outline's export opens a file, if it spells the file's name. */
export function splitTitle(path: string, text: string): TitledText | undefined {
  const [, heading, body = ""] = /^# (.*?)(?:\n\n(.*)|\n?)$/s.exec(text) ?? [];
  if (heading === undefined) return undefined;
  const icon = EMOJI.exec(heading.slice(0, 40))?.[1];
  const readings = [{ title: heading, icon: undefined as string | undefined }];
  if (icon) readings.push({ title: heading.slice(icon.length + 1), icon });
  const place = childFolder(path).normalize();
  for (const folder of [place, place.replace(/ \(\d+\)$/, "")]) {
    const name = decodeName(fileName(folder));
    const match = readings.find(({ title }) => decodeName(title || "Untitled") === name);
    if (match) return { title: match.title.normalize(), icon: match.icon, body, folder };
  }
  return undefined;
}
