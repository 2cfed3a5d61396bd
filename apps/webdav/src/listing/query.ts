import { Refusal } from "../replies.js";
import { namesOf } from "../xml/property-names.js";
import { elementsIn, isDav, type XmlElement } from "../xml/read-xml.js";

/**
 * What a PROPFIND asks of each file. With `allprop`, `names` are wanted besides. `known` is like
 * `prop`, but says nothing of the names that a file lacks.
 */
export interface Query {
  kind: "allprop" | "propname" | "prop" | "known";
  names: string[];
}

export function queryOf(body: XmlElement | undefined): Query {
  if (!body) return { kind: "allprop", names: [] };
  if (!isDav(body, "propfind")) throw new Refusal(400, "The body must be a propfind element.");
  const has = (name: string) => elementsIn(body, name).length > 0;
  const namesIn = (name: string) => namesOf(elementsIn(body, name).flatMap((it) => elementsIn(it)));
  if (has("propname")) return { kind: "propname", names: [] };
  if (has("prop") && !has("allprop")) return { kind: "prop", names: namesIn("prop") };
  return { kind: "allprop", names: namesIn("include") };
}
