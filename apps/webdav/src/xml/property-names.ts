import { Refusal } from "../replies.js";
import type { XmlElement } from "./read-xml.js";
import { nameXml } from "./write-xml.js";

const MOST_CHARACTERS = 64 * 1024;

/** The names of a request's properties, each once. A reply repeats the namespace with every name. */
export function namesOf(properties: XmlElement[]): string[] {
  const length = properties.reduce((sum, { uri, local }) => sum + uri.length + local.length, 0);
  if (length > MOST_CHARACTERS) throw new Refusal(413, "The request names too many properties.");
  return [...new Set(properties.map(nameXml))];
}
