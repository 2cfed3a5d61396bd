import type { State } from "../../state/state.js";
import { changedInOutline } from "../note-error.js";
import type { CreateCollectionStep, RenameCollectionStep } from "../plan/steps.js";
import type { OutlineReader } from "./outline-reader.js";
import type { Places } from "./places.js";
import type { PushWriter } from "./push-writer.js";
import type { Outcome } from "./step-outcome.js";

/** Creates and renames collections. */
export class CollectionSteps {
  constructor(
    private readonly writer: Pick<PushWriter, "collections" | "journal">,
    private readonly sources: { state: State; outline: OutlineReader; places: Places },
  ) {}

  async create(step: CreateCollectionStep): Promise<Outcome> {
    const { id, name, permission } = await this.writer.collections.create(step);
    const isOpen = Boolean(permission);
    this.writer.journal.record({ type: "collection", id, name, folder: step.path, isOpen });
    this.sources.places.addCollection(step.path, id);
    return { status: "created" };
  }

  async rename({ id, path, from, name }: RenameCollectionStep): Promise<Outcome> {
    const { outline, state } = this.sources;
    const current = (await outline.collections.get(id)).name;
    if (current !== name) {
      if (current !== state.collections.get(id)?.name) throw changedInOutline();
      await this.writer.collections.rename(id, name);
    }
    this.writer.journal.record({ type: "collection", id, name, folder: path });
    return { status: "moved", from };
  }
}
