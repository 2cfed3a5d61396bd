import type { Place } from "../../state/state.js";
import { isNoteStep, type PushPlan, type Target, targetOf } from "../plan/steps.js";

/** Which of a plan's targets exist so far. A step that fails leaves those below it without one. */
export class Places {
  readonly #collections: Map<string, string>;
  readonly #unplaced: Set<string>;

  constructor({ collections, steps }: PushPlan) {
    this.#collections = new Map(collections);
    this.#unplaced = new Set(
      steps.filter(isNoteStep).flatMap((step) => (targetOf(step) ? step.id : [])),
    );
  }

  /** `undefined` while the collection or the parent is not where the plan puts it. */
  at({ folder, parentId }: Target, title: string): Place | undefined {
    const collectionId = this.#collections.get(folder);
    const isReady = collectionId !== undefined && !this.#unplaced.has(parentId ?? "");
    return isReady ? { title, collectionId, parentId } : undefined;
  }

  addCollection(folder: string, id: string): void {
    this.#collections.set(folder, id);
  }

  addDocument(id: string): void {
    this.#unplaced.delete(id);
  }

  removeDocument(id: string): void {
    this.#unplaced.add(id);
  }
}
