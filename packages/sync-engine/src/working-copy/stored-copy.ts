import type { Oid, Snapshot } from "@outline-sync/vault";
import { saveTree } from "../state/tree-cache.js";
import { commitEdits } from "../vault/commit-edits.js";
import { onDisk } from "../vault/storage.js";
import { readView, type View } from "../vault/view.js";
import { type Baseline, readBaseline } from "./baseline.js";
import { openView } from "./open-view.js";
import { planAdvance } from "./plan-advance.js";
import { storeAdvance } from "./store-advance.js";
import type { Advance, CopySources, IncomingFile, WorkingCopy } from "./working-copy.js";

/** Someone who saves without pause must not hold a job for ever. The next one catches up. */
const MAX_MERGE_ROUNDS = 3;

/** The working copy of a real run. It commits the user's edits whenever it looks at them. */
export class StoredCopy implements WorkingCopy {
  private constructor(
    private readonly sources: CopySources,
    public view: View,
    private baseline: Baseline,
  ) {}

  static async open(sources: CopySources): Promise<StoredCopy> {
    const view = await commitEdits(await openView(onDisk(sources.vault), sources));
    return new StoredCopy(sources, view, await readBaseline(view, sources.reporter));
  }

  get merged(): Snapshot {
    return this.baseline.merged;
  }

  async refresh(): Promise<void> {
    const { vault, options, reporter } = this.sources;
    this.view = await commitEdits(await readView(onDisk(vault), options, this.view.state));
    this.baseline = await readBaseline(this.view, reporter);
  }

  async advance(next: Advance): Promise<void> {
    const { vault } = this.sources;
    for (const tree of next.trees ?? []) {
      saveTree(vault, tree);
      await vault.breathe();
    }
    let saved = await this.#merge(next);
    for (let round = 1; saved.length > 0; round++) {
      await this.refresh();
      if (round === MAX_MERGE_ROUNDS) return;
      const message = "Merge a note saved meanwhile";
      saved = await this.#merge({ remote: next.remote, state: this.view.state, message });
    }
  }

  receive({ chunks }: IncomingFile): Promise<Oid> {
    return this.sources.vault.storeStream(chunks);
  }

  /** Returns the paths that someone saved meanwhile. */
  async #merge(next: Advance): Promise<string[]> {
    const { options, reporter } = this.sources;
    const plan = await planAdvance(this.view, this.merged, next);
    options.signal?.throwIfAborted();
    const before = { view: this.view, isMerged: this.baseline.isMerged };
    const { view, isMerged, saved } = await storeAdvance(before, next, plan);
    this.view = view;
    this.baseline = { merged: next.remote, isMerged };
    reporter.addAll(plan.merge);
    return saved;
  }
}
