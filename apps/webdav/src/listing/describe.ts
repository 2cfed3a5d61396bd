import type { DeadProperties } from "../annotations.js";
import { propstatXml } from "../xml/write-xml.js";
import { LIVE_PROPERTIES, type Listed } from "./live-properties.js";
import type { Query } from "./query.js";

/** The `propstat` elements that answer a query for one file. */
export function describe({ kind, names }: Query, listed: Listed, dead: DeadProperties): string {
  const isEvery = kind === "allprop" || kind === "propname";
  let found = "";
  let missing = "";
  if (isEvery) {
    for (const [name, render] of LIVE_PROPERTIES) {
      const xml = render(listed);
      if (xml) found += kind === "propname" ? name : xml;
    }
    for (const [name, xml] of dead) found += kind === "propname" ? name : xml;
  }
  for (const name of names) {
    const xml = LIVE_PROPERTIES.get(name)?.(listed) ?? dead.get(name);
    if (!xml) missing += name;
    else if (!isEvery) found += xml;
  }
  if (!missing || kind === "known") return propstatXml(200, found);
  return (found && propstatXml(200, found)) + propstatXml(404, missing);
}
