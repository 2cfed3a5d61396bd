import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { hashObject, type Oid, type Snapshot } from "@outline-sync/vault";
import { fileName } from "../layout/paths.js";
import { inMemory } from "../vault/storage.js";
import type { View } from "../vault/view.js";
import { readBaseline } from "./baseline.js";
import { openView } from "./open-view.js";
import { planAdvance } from "./plan-advance.js";
import type { Advance, CopySources, IncomingFile, WorkingCopy } from "./working-copy.js";

/** The working copy of a dry run. It plans the same merges, and keeps their results in memory. */
export class PreviewCopy implements WorkingCopy {
  private constructor(
    private readonly sources: CopySources,
    public view: View,
    public merged: Snapshot,
  ) {}

  static async open(sources: CopySources): Promise<PreviewCopy> {
    const view = await openView(inMemory(sources.vault), sources);
    return new PreviewCopy(sources, view, (await readBaseline(view, sources.reporter)).merged);
  }

  /** The work tree lacks what the preview has merged, so another look would lose that. */
  async refresh(): Promise<void> {}

  async advance(next: Advance): Promise<void> {
    const { merge, after } = await planAdvance(this.view, this.merged, next);
    this.sources.options.signal?.throwIfAborted();
    this.view = after;
    this.merged = next.remote;
    this.sources.reporter.addAll(merge);
  }

  /** Reads only what may be a file that the vault has already, as in a clone. */
  async receive({ id, name, chunks, isRestored }: IncomingFile): Promise<Oid> {
    if (isRestored || [...this.view.files.keys()].some((path) => fileName(path) === name)) {
      return hashObject("blob", await buffer(Readable.from(chunks)));
    }
    for await (const _ of chunks) break;
    return hashObject("blob", Buffer.from(id));
  }
}
