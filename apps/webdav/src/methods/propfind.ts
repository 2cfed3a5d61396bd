import type { Request } from "express";
import type { AuthResponse } from "nephele";
import type { VaultAdapter } from "../adapter/vault-adapter.js";
import { describe } from "../listing/describe.js";
import { isPlugin, PLUGIN_QUERY } from "../listing/plugin-query.js";
import { queryOf } from "../listing/query.js";
import { sendMultistatus } from "../listing/send-multistatus.js";
import { walk } from "../listing/walk.js";
import { hrefOf, isWithin } from "../places.js";
import { Refusal } from "../replies.js";
import { readXml } from "../xml/read-xml.js";
import { responseXml } from "../xml/write-xml.js";
import { VaultMethod } from "./vault-method.js";

/** Nephele's own builds the whole listing in memory, several times over. */
export class Propfind extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { places, annotations } = this.site;
    const adapter = response.locals.adapter as VaultAdapter;
    const place = places.parse(request.url);
    const depth = request.get("Depth")?.toLowerCase() || "infinity";
    if (depth !== "0" && depth !== "1" && depth !== "infinity") {
      throw new Refusal(400, "Depth must be 0, 1 or infinity.");
    }
    const body = await readXml(response);
    const isSync = !body && depth !== "0" && places.isInBaseDir(place) && isPlugin(request);
    const query = isSync ? PLUGIN_QUERY : queryOf(body?.root);
    const facts = await adapter.shelf.beginListing(place, depth);
    if (!facts) throw new Refusal(404, `${place.file} does not exist.`);
    if (Object.keys(request.headers).some((name) => /^if(-|$)/.test(name))) {
      adapter.listed = { file: place.file, facts };
      await this.checkConditionalHeaders(request, response);
    }

    const locksOn = await this.#renderLocks();
    const found = walk(adapter.shelf, place, facts, depth === "infinity" ? Infinity : +depth);
    function* responses() {
      for (const [member, facts] of found) {
        const { file } = member;
        const listed = { file, facts, locks: locksOn(file) };
        const propstats = describe(query, listed, annotations.properties(file));
        yield responseXml(hrefOf(member, facts.isFolder), propstats);
      }
    }
    await sendMultistatus(response, responses());
  }

  /** Gives the `activelock` elements of a file: its own, and the deep ones of folders above it. */
  async #renderLocks(): Promise<(file: string) => string> {
    const rendered: { root: string; isDeep: boolean; xml: string }[] = [];
    for (const [lock, root] of this.site.annotations.grantedLocks()) {
      const whole = await this.renderXml({ lockdiscovery: await this.formatLocks([lock]) });
      const [active = ""] = /<activelock>.*<\/activelock>/s.exec(whole) ?? [];
      // Nephele writes fractions, which a timeout may not have.
      const xml = active.replace(/(<timeout>Second-\d+)\.\d+/, "$1");
      rendered.push({ root, isDeep: lock.depth !== "0", xml });
    }
    return (file) =>
      rendered
        .filter(({ root, isDeep }) => (isDeep ? isWithin(file, root) : file === root))
        .map(({ xml }) => xml)
        .join("");
  }
}
