import { buffer } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import type { Request } from "express";
import {
  type AuthResponse,
  LOCK,
  type Method,
  PROPFIND,
  PROPPATCH,
  type Resource,
  UNLOCK,
} from "nephele";
import { Builder } from "xml2js";
import type { VaultAdapter } from "../adapter/vault-adapter.js";
import { VaultResource } from "../adapter/vault-resource.js";
import { bodyOf } from "../body.js";
import { Refusal } from "../replies.js";

const MOST_XML_BYTES = 256 * 1024;
const RESPONSES_PER_STEP = 100;

interface Listing {
  multistatus: { response?: { href: { _: string } }[] };
}

/** Ignores Content-Type, where Remotely Save repeats its Accept header. */
async function readXml(method: Method, response: AuthResponse): Promise<string | null> {
  const bytes = await buffer(bodyOf(response, MOST_XML_BYTES));
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  const xml = new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
  if (!xml.trim()) return null;
  try {
    // A value that cannot be written back would break every later listing.
    JSON.stringify(await method.parseXml(xml), keepIfLegal);
  } catch {
    throw new Refusal(400, "The body is not well-formed XML.");
  }
  return xml;
}

function keepIfLegal(_key: string, value: unknown): unknown {
  if (
    typeof value === "string" &&
    /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(value)
  ) {
    throw new RangeError("XML has no such character.");
  }
  return value;
}

export class Propfind extends PROPFIND {
  /** Indenting would add two thirds to a listing. */
  override xmlBuilder = new Builder({
    xmldec: { version: "1.0", encoding: "UTF-8" },
    renderOpts: { pretty: false },
  });

  override getBodyXML(_request: Request, response: AuthResponse): Promise<string | null> {
    return readXml(this, response);
  }

  override async run(request: Request, response: AuthResponse): Promise<void> {
    const adapter = response.locals.adapter as VaultAdapter;
    const place = adapter.site.places.parse(request.url);
    const depth = request.get("Depth");
    const facts = await adapter.shelf.beginListing(
      place,
      depth === "0" || depth === "1" ? depth : "infinity",
    );
    adapter.listed = { file: place.file, facts };
    return super.run(request, response);
  }

  /** Spares a walk up the folders for each file while nothing is locked. */
  override async getLocks(request: Request, response: AuthResponse, resource: Resource) {
    const isFree =
      resource instanceof VaultResource &&
      resource.adapter.site.annotations.locks(() => true).length === 0;
    if (isFree) return { all: [], resource: [], depthZero: [], depthInfinity: [] };
    return super.getLocks(request, response, resource);
  }

  /** Renders in steps, to bound memory, and with paths for addresses, which hold behind a proxy. */
  override async renderXml({ multistatus }: Listing, prefixes = {}): Promise<string> {
    const { response: waiting = [] } = multistatus;
    const parts: string[] = [];
    while (waiting.length > 0) {
      const response = waiting.splice(0, RESPONSES_PER_STEP);
      for (const { href } of response) href._ = new URL(href._).pathname;
      const xml = await super.renderXml({ multistatus: { response } }, prefixes);
      const start = parts.length > 0 ? xml.indexOf("<response>") : 0;
      parts.push(xml.slice(start, xml.lastIndexOf("</multistatus>")));
      await setImmediate();
    }
    return `${parts.join("")}</multistatus>`;
  }
}

export class Proppatch extends PROPPATCH {
  override getBodyXML(_request: Request, response: AuthResponse): Promise<string | null> {
    return readXml(this, response);
  }
}

export class Lock extends LOCK {
  override getBodyXML(_request: Request, response: AuthResponse): Promise<string | null> {
    return readXml(this, response);
  }
}

export class Unlock extends UNLOCK {
  /** Nephele answers an unknown token with 207, which clients take for success. */
  override async run(request: Request, response: AuthResponse): Promise<void> {
    const { adapter, baseUrl } = response.locals;
    const resource = await adapter.getResource(this.getRequestUrl(request), baseUrl);
    const locks = await this.getLocks(request, response, resource);
    const given = request.get("Lock-Token")?.trim();
    if (
      given &&
      ![...locks.resource, ...locks.depthInfinity].some((l) => given === `<${l.token}>`)
    ) {
      throw new Refusal(409, "That token does not lock this file.");
    }
    return super.run(request, response);
  }
}
