import fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import mime from "mime";
import type { Lock, Resource } from "nephele";
import { hrefOf, type Place } from "../places.js";
import type { Facts } from "../shelves/shelf.js";
import type { VaultAdapter } from "./vault-adapter.js";
import { VaultProperties } from "./vault-properties.js";

export function mediaTypeOf(file: string): string {
  return (file.includes(".") && mime.getType(file)) || "application/octet-stream";
}

/** Nephele would change a folder file by file, outside the write lock. `methods/` does it whole. */
async function bypassed(): Promise<never> {
  throw new Error("Content is read and written by this server's own methods.");
}

/** A file or folder at one moment. Without `facts`, nothing is there yet. */
export class VaultResource implements Resource {
  constructor(
    readonly adapter: VaultAdapter,
    readonly baseUrl: URL,
    readonly place: Place,
    readonly facts: Facts | undefined,
  ) {}

  readonly getStream = bypassed;
  readonly setStream = bypassed;
  readonly delete = bypassed;
  readonly copy = bypassed;
  readonly move = bypassed;

  async getLocks(): Promise<Lock[]> {
    return this.adapter.site.annotations.locks((file) => file === this.place.file);
  }

  getLocksByUser(): Promise<Lock[]> {
    return this.getLocks();
  }

  async createLockForUser(): Promise<Lock> {
    const { annotations } = this.adapter.site;
    const lock: Lock = {
      resource: this,
      token: "",
      date: new Date(),
      timeout: 0,
      scope: "exclusive",
      depth: "0",
      provisional: true,
      owner: {},
      save: async () => annotations.addLock(this.place.file, lock),
      delete: async () => annotations.removeLock(lock),
    };
    return lock;
  }

  async getProperties(): Promise<VaultProperties> {
    return new VaultProperties(this);
  }

  /** A lock on a free name makes an empty file. */
  async create(): Promise<void> {
    const { places, staging, writer } = this.adapter.site;
    await staging.use((staged) => {
      fs.writeFileSync(staged, "");
      return writer.exclusively(async () => {
        if (!places.stat(this.place.file)) writer.install(staged, this.place.file);
      });
    });
  }

  async getLength(): Promise<number> {
    return this.facts?.isFolder === false ? this.facts.size : 0;
  }

  async getEtag(): Promise<string> {
    return this.facts?.etag ?? "";
  }

  async getMediaType(): Promise<string | null> {
    return this.facts?.isFolder === false ? mediaTypeOf(this.place.file) : null;
  }

  async getCanonicalName(): Promise<string> {
    return this.place.names.at(-1) ?? "";
  }

  async getCanonicalPath(): Promise<string> {
    return `/${this.place.names.join("/")}`;
  }

  async getCanonicalUrl(): Promise<URL> {
    return new URL(hrefOf(this.place, this.facts?.isFolder), this.baseUrl);
  }

  async isCollection(): Promise<boolean> {
    return this.facts?.isFolder === true;
  }

  async getInternalMembers(): Promise<VaultResource[]> {
    // Lets other requests in while a deep LOCK looks for other locks.
    await setImmediate();
    const { site, shelf } = this.adapter;
    if (!site.places.stat(this.place.file)?.isDirectory()) return [];
    return shelf
      .members(this.place)
      .map(([place, facts]) => new VaultResource(this.adapter, this.baseUrl, place, facts));
  }
}
