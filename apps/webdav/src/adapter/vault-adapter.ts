import { type Adapter, type Method, ResourceNotFoundError } from "nephele";
import { Refusal } from "../replies.js";
import type { Facts, Shelf } from "../shelves/shelf.js";
import type { Site } from "../site.js";
import { VaultResource } from "./vault-resource.js";

/** The vault as Nephele sees it. */
export class VaultAdapter implements Adapter {
  constructor(
    readonly site: Site,
    readonly shelf: Shelf,
  ) {}

  /** Set by a PROPFIND, for the place that it names. */
  listed: { file: string; facts: Facts | undefined } | undefined;

  async getComplianceClasses(): Promise<string[]> {
    return ["2"];
  }

  async getAllowedMethods(): Promise<string[]> {
    return [];
  }

  async getOptionsResponseCacheControl(): Promise<string> {
    return "no-cache";
  }

  /** There is one user, and a request gets here only with that user's password. */
  async isAuthorized(): Promise<boolean> {
    return true;
  }

  async getResource(url: URL, baseUrl: URL): Promise<VaultResource> {
    const resource = await this.newResource(url, baseUrl);
    if (!resource.facts) throw new ResourceNotFoundError(`${resource.place.file} does not exist.`);
    return resource;
  }

  async newResource(url: URL, baseUrl: URL): Promise<VaultResource> {
    const place = this.site.places.parse(url.pathname);
    const facts = this.listed?.file === place.file ? this.listed.facts : this.shelf.stat(place);
    return new VaultResource(this, baseUrl, place, facts);
  }

  newCollection(url: URL, baseUrl: URL): Promise<VaultResource> {
    return this.newResource(url, baseUrl);
  }

  getMethod(method: string): typeof Method {
    throw new Refusal(405, `${method} is not supported.`);
  }
}
