import type { TextEdit } from "@outline-sync/markdown";
import {
  hasStatus,
  OutlineApiError,
  type OutlineClient,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";
import { z } from "zod";
import { parseJson } from "../../state/state.js";
import { isAnyoneThere } from "../typing/judge-quiet.js";

const FILE = "repairs.json";

const repairsSchema = z.record(
  z.string(),
  z.object({ editMode: z.literal("patch"), findText: z.string(), text: z.string() }),
);

/**
 * To keep what a task holds, one patch flips its box and the next flips it back. That second patch
 * is written down first, so that a push which is stopped between the two can still make it.
 */
export class Repairs {
  constructor(
    private readonly client: OutlineClient,
    private readonly vault: Vault,
  ) {}

  /** `undefined` once the document needs no repair. */
  set(id: string, edit: TextEdit | undefined): void {
    const { [id]: _, ...others } = this.#read();
    const repairs = edit ? { ...others, [id]: edit } : others;
    if (Object.keys(repairs).length === 0) this.vault.state.remove(FILE);
    else this.vault.state.write(FILE, JSON.stringify(repairs), { flush: true });
  }

  /**
   * Makes the repairs that are due. One is kept for the next push if someone may be typing there,
   * or if Outline fails at it. `warn` is told of each that no longer fits its list.
   */
  async finish(warn: (id: string, message: string) => void): Promise<void> {
    for (const [id, edit] of Object.entries(this.#read())) {
      try {
        const audience = await unlessRefused(this.client.views.list(id));
        if (audience && isAnyoneThere(audience)) continue;
        await this.client.documents.update({ id, ...edit }, "tree");
      } catch (error) {
        if (!(error instanceof OutlineApiError)) throw error;
        if (!hasStatus(error, 400, 403, 404)) continue;
        // The patch quotes the whole list with its boxes flipped, so it finds nothing in any other.
        if (error.status !== 403) warn(id, describeDoubt(edit.findText));
      }
      this.set(id, undefined);
    }
  }

  #read() {
    return repairsSchema.safeParse(parseJson(this.vault.state.read(FILE) ?? "{}")).data ?? {};
  }
}

function describeDoubt(list: string): string {
  const first = /\[.\] (.{1,40})/u.exec(list)?.[1]?.trim() ?? "";
  return `A push was cut short, and may have left the box of a commented task flipped. Check the list with "${first}".`;
}
