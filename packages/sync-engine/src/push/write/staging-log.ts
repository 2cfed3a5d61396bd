import type { Vault } from "@outline-sync/vault";
import { z } from "zod";
import { appendLine, readLines } from "../../state/json-lines.js";

const FILE = "staging.jsonl";

const keySchema = z.object({
  type: z.enum(["collection", "files"]),
  /** What the import holds, so that a rerun with the same content finds it. */
  digest: z.string(),
  /** Names it in Outline. It is random, so that no other vault takes it for its own. */
  key: z.string(),
});
const filledSchema = z.object({
  type: z.literal("filled"),
  id: z.string(),
  /** Of the text that was sent. */
  digest: z.string(),
  tree: z.string(),
  updatedAt: z.string(),
  urlId: z.string(),
});
type Key = z.infer<typeof keySchema>;
type Filled = z.infer<typeof filledSchema>;

/** What bulk imports have left in Outline that the vault's state does not know of yet. */
export class StagingLog {
  readonly keys: Key[] = [];
  readonly filled = new Map<string, Filled>();

  constructor(
    private readonly vault: Vault,
    private readonly newId: () => string,
  ) {
    for (const line of readLines(vault, FILE, z.union([keySchema, filledSchema]))) this.#take(line);
  }

  /** Written down before the import starts, so that whatever it leaves can be found. */
  keyFor(type: Key["type"], digest: string): string {
    const known = this.keys.find((one) => one.type === type && one.digest === digest);
    const line = known ?? { type, digest, key: this.newId() };
    if (!known) this.add(line);
    return line.key;
  }

  add(line: Key | Filled): void {
    appendLine(this.vault, FILE, line);
    this.#take(line);
  }

  clear(): void {
    this.vault.state.remove(FILE);
  }

  #take(line: Key | Filled): void {
    if (line.type === "filled") this.filled.set(line.id, line);
    else this.keys.push(line);
  }
}
