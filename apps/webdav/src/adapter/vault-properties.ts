import {
  InsufficientStorageError,
  type Properties,
  PropertyIsProtectedError,
  PropertyNotFoundError,
} from "nephele";
import type { PropertyValue } from "../annotations.js";
import type { VaultResource } from "./vault-resource.js";

type Instruction = ["set" | "remove", string, PropertyValue | undefined];

const MOST_CHARACTERS = 64 * 1024;
const PROTECTED =
  /^(get(contentlength|contenttype|etag|lastmodified)|lockdiscovery|resourcetype|supportedlock)$/;
const SUPPORTED_LOCKS = {
  lockentry: ["exclusive", "shared"].map((scope) => ({
    lockscope: { [scope]: {} },
    locktype: { write: {} },
  })),
};

/** What the disk says of a file, and what clients have noted on it. */
export class VaultProperties implements Properties {
  constructor(readonly resource: VaultResource) {}

  async get(name: string): Promise<PropertyValue> {
    const value = new Map(Object.entries(await this.getAll())).get(name);
    if (value === undefined) throw new PropertyNotFoundError(`${name} is not set.`);
    return value;
  }

  async getAll(): Promise<Record<string, PropertyValue>> {
    return { ...Object.fromEntries(this.#dead()), ...(await this.#live()) };
  }

  /** Applies all of them, or none. */
  async runInstructions(instructions: Instruction[]): Promise<[string, Error][] | undefined> {
    const next = new Map(this.#dead());
    for (const [action, name, value] of instructions) {
      if (PROTECTED.test(name)) return [[name, new PropertyIsProtectedError("It is read-only.")]];
      // Nephele passes on the attributes of <prop> and its white space as if they were properties.
      if (name === "$" || name === "_") continue;
      if (action === "set") next.set(name, value ?? "");
      else next.delete(name);
    }
    if (JSON.stringify([...next]).length > MOST_CHARACTERS) {
      const error = new InsufficientStorageError("The file has too many properties.");
      return instructions.map(([, name]) => [name, error]);
    }
    this.resource.adapter.site.annotations.setProperties(this.resource.place.file, next);
    return undefined;
  }

  set(name: string, value: PropertyValue | undefined): Promise<void> {
    return this.#run(["set", name, value]);
  }

  remove(name: string): Promise<void> {
    return this.#run(["remove", name, undefined]);
  }

  async list(): Promise<string[]> {
    return Object.keys(await this.getAll());
  }

  async listLive(): Promise<string[]> {
    return Object.keys(await this.#live());
  }

  async listDead(): Promise<string[]> {
    return [...this.#dead().keys()];
  }

  readonly getByUser = this.get;
  readonly getAllByUser = this.getAll;
  readonly runInstructionsByUser = this.runInstructions;
  readonly setByUser = this.set;
  readonly removeByUser = this.remove;
  readonly listByUser = this.list;
  readonly listLiveByUser = this.listLive;
  readonly listDeadByUser = this.listDead;

  async #run(instruction: Instruction): Promise<void> {
    const [failure] = (await this.runInstructions([instruction])) ?? [];
    if (failure) throw failure[1];
  }

  #dead(): ReadonlyMap<string, PropertyValue> {
    return this.resource.adapter.site.annotations.properties(this.resource.place.file);
  }

  async #live(): Promise<Record<string, PropertyValue>> {
    const { facts } = this.resource;
    if (!facts) return {};
    const type = await this.resource.getMediaType();
    return {
      resourcetype: facts.isFolder ? { collection: {} } : {},
      getlastmodified: new Date(facts.time).toUTCString(),
      getetag: `"${await this.resource.getEtag()}"`,
      ...(type && { getcontentlength: String(facts.size), getcontenttype: type }),
      supportedlock: SUPPORTED_LOCKS,
    };
  }
}
