import { type Properties, PropertyNotFoundError } from "nephele";
import type { VaultResource } from "./vault-resource.js";

async function bypassed(): Promise<never> {
  throw new Error("Properties are listed and changed by this server's own methods.");
}

/** The one property that Nephele reads, to check a request's conditions. */
export class VaultProperties implements Properties {
  constructor(readonly resource: VaultResource) {}

  async get(name: string): Promise<string> {
    const { facts } = this.resource;
    if (name === "getlastmodified" && facts) return new Date(facts.time).toUTCString();
    throw new PropertyNotFoundError(`${name} is not set.`);
  }

  readonly getByUser = this.get;
  readonly getAll = bypassed;
  readonly getAllByUser = bypassed;
  readonly runInstructions = bypassed;
  readonly runInstructionsByUser = bypassed;
  readonly set = bypassed;
  readonly setByUser = bypassed;
  readonly remove = bypassed;
  readonly removeByUser = bypassed;
  readonly list = bypassed;
  readonly listByUser = bypassed;
  readonly listLive = bypassed;
  readonly listLiveByUser = bypassed;
  readonly listDead = bypassed;
  readonly listDeadByUser = bypassed;
}
