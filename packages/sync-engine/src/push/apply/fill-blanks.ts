import { stagingName } from "@outline-sync/outline-client";
import type { Place } from "../../state/state.js";
import type { CreateStep, PushPlan } from "../plan/steps.js";
import type { NoteTranslator } from "./note-translator.js";
import type { Places } from "./places.js";
import type { PushWriter } from "./push-writer.js";
import type { Outcome } from "./step-outcome.js";

export interface FillOptions {
  places: Places;
  translator: NoteTranslator;
  /** Does the work of one step, and reports what came of it. */
  attempt(step: CreateStep, work: () => Promise<Outcome>): Promise<Outcome>;
}

/** Gives their texts to the documents that a bulk import made blank. */
export async function fillBlanks(
  { blanks, collections }: PushPlan,
  { journal, texts, documents }: Pick<PushWriter, "journal" | "texts" | "documents">,
  { places, translator, attempt }: FillOptions,
): Promise<void> {
  if (blanks.length === 0) return;
  const placeOf = ({ folder, parentId, title }: CreateStep): Place => ({
    title,
    parentId,
    collectionId: collections.get(folder) ?? "",
  });
  // Until all are filled, the vault knows nothing of them: no pull ever meets a blank.
  await journal.asOne(async () => {
    for (const folder of new Set(blanks.map((step) => step.folder))) {
      const id = collections.get(folder) ?? "";
      // Any passing name makes a later push reveal it, should this one not get that far.
      journal.record({ type: "collection", id, name: stagingName(id), folder });
    }
    const failed: CreateStep[] = [];
    for (const step of blanks) {
      const outcome = await attempt(step, async () => {
        await texts.fill(step, placeOf(step), await translator.toNewText(step));
        return { status: "created" };
      });
      if (outcome?.status === "error") failed.push(step);
    }
    // A note that failed leaves no empty page, unless other documents need it as their parent.
    const parents = new Set(blanks.map(({ parentId }) => parentId));
    for (const step of failed) {
      if (parents.has(step.id)) {
        await texts.keepBlank(step, placeOf(step), await translator.read(step));
      } else {
        places.removeDocument(step.id);
        await documents.dropBlank(step.id);
      }
    }
  });
}
