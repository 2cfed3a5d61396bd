import type { Request } from "express";
import type { AuthResponse } from "nephele";
import type { DeadProperties } from "../annotations.js";
import { LIVE_PROPERTIES } from "../listing/live-properties.js";
import { sendMultistatus } from "../listing/send-multistatus.js";
import { Refusal } from "../replies.js";
import { namesOf } from "../xml/property-names.js";
import { elementsIn, isDav, readXml, type XmlElement } from "../xml/read-xml.js";
import { nameXml, propstatXml, responseXml, standaloneXml } from "../xml/write-xml.js";
import { VaultMethod } from "./vault-method.js";

interface Instruction {
  isSet: boolean;
  property: XmlElement;
  ancestors: XmlElement[];
}

const MOST_CHARACTERS = 64 * 1024;
const PROTECTED = "<error><cannot-modify-protected-property/></error>";

/** Nephele's own takes sibling properties of one name and prefix, in several namespaces, for one. */
export class Proppatch extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { adapter, baseUrl, user } = response.locals;
    const resource = await adapter.getResource(this.getRequestUrl(request), baseUrl);
    const instructions = instructionsIn((await readXml(response))?.root);
    const { file } = this.site.places.parse(request.url);
    if ((await this.getLockPermission(request, response, resource, user)) === 0) {
      throw new Refusal(423, `${file} is locked by another client.`);
    }
    await this.checkConditionalHeaders(request, response);
    const { pathname } = await resource.getCanonicalUrl();
    const xml = responseXml(pathname, this.#apply(file, instructions));
    await sendMultistatus(response, [xml].values());
  }

  /** Applies all of them, or none. Returns the `propstat` elements that say which. */
  #apply(file: string, instructions: Instruction[]): string {
    const { annotations } = this.site;
    const names = namesOf(instructions.map(({ property }) => property));
    const live = names.filter((name) => LIVE_PROPERTIES.has(name)).join("");
    if (live) {
      const others = names.filter((name) => !LIVE_PROPERTIES.has(name)).join("");
      return propstatXml(403, live, PROTECTED) + (others && propstatXml(424, others));
    }
    const next = changed(annotations.properties(file), instructions);
    if (next) annotations.setProperties(file, next);
    return propstatXml(next ? 200 : 507, names.join(""));
  }
}

function instructionsIn(body: XmlElement | undefined): Instruction[] {
  const updates = body && isDav(body, "propertyupdate") ? elementsIn(body) : [];
  const actions = updates.filter((it) => isDav(it, "set") || isDav(it, "remove"));
  if (!body || actions.length === 0) {
    throw new Refusal(400, "The body must be a propertyupdate element, with set or remove.");
  }
  return actions.flatMap((action) =>
    elementsIn(action, "prop").flatMap((prop) =>
      elementsIn(prop).map((property) => ({
        isSet: isDav(action, "set"),
        property,
        ancestors: [body, action, prop],
      })),
    ),
  );
}

/** Nothing, if the request or the result is too large to keep in memory. */
function changed(old: DeadProperties, instructions: Instruction[]): DeadProperties | undefined {
  const next = new Map(old);
  let added = 0;
  for (const { isSet, property, ancestors } of instructions) {
    const xml = isSet ? standaloneXml(property, ancestors) : "";
    added += xml.length;
    if (added > MOST_CHARACTERS) return undefined;
    if (isSet) next.set(nameXml(property), xml);
    else next.delete(nameXml(property));
  }
  return [...next.values()].join("").length > MOST_CHARACTERS ? undefined : next;
}
