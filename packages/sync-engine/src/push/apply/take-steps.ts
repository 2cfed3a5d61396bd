import type { Reporter } from "../../report/reporter.js";
import type { View } from "../../vault/view.js";
import { NotQuiet } from "../note-error.js";
import { findImportable, withImported } from "../plan/plan-bulk.js";
import type { PushPlan, PushStep } from "../plan/steps.js";
import { TypingGate } from "../typing/typing-gate.js";
import { describeVerdict, type WaitingRoom } from "../typing/waiting-room.js";
import { bulkGate } from "./bulk-gate.js";
import { CollectionSteps } from "./collection-steps.js";
import { DocumentSteps } from "./document-steps.js";
import { FileSender } from "./file-sender.js";
import { fillBlanks } from "./fill-blanks.js";
import { linksAfterPush } from "./links-after-push.js";
import { NoteTranslator } from "./note-translator.js";
import type { OutlineReader } from "./outline-reader.js";
import { Places } from "./places.js";
import type { PushWriter } from "./push-writer.js";
import type { ReferenceCache } from "./reference-cache.js";
import { asFailure, itemOf, type Outcome } from "./step-outcome.js";

export interface StepOptions {
  view: View;
  outline: OutlineReader;
  reporter: Reporter;
  references: ReferenceCache;
  room: WaitingRoom;
  /** Whether an edit may be sent at this cost in Outline. */
  mayLose(losses: string[]): boolean;
  bulkAbove: number;
  signal: AbortSignal | undefined;
}

/** Takes a plan's steps in order: checks Outline, translates, and leaves each change to `writer`. */
export async function takeSteps(
  planned: PushPlan,
  writer: PushWriter,
  { view, outline, reporter, references, room, mayLose, bulkAbove, signal }: StepOptions,
): Promise<void> {
  if (planned.steps.length === 0) return;
  const goesInBulk = bulkGate(outline.capabilities, bulkAbove, reporter);
  const folders = await findImportable(view, planned);
  const isMany = await goesInBulk([...folders.values()].flat().length);
  const imported = isMany ? await writer.collections.stage(folders) : undefined;
  const plan = imported ? withImported(planned, imported) : planned;

  const places = new Places(plan);
  const links = linksAfterPush(plan, view, outline.address);
  const files = new FileSender(writer, { view, links, references, reporter });
  const translator = new NoteTranslator({ view, outline, links, files, reporter });
  const collections = new CollectionSteps(writer, { state: view.state, outline, places });
  const gate = new TypingGate(writer, { view, outline, room });
  const documents = new DocumentSteps(writer, {
    state: view.state,
    outline,
    places,
    translator,
    gate,
    mayLose,
  });

  documents.reserveIds(plan.steps);
  const lacking = await files.lackingIn([...plan.blanks, ...plan.steps]);
  if (await goesInBulk(lacking.length)) await files.sendInBulk(lacking);

  const advance = reporter.progress("push", "writing", plan.blanks.length + plan.steps.length);
  const attempt = async (step: PushStep, work: () => Promise<Outcome>) => {
    signal?.throwIfAborted();
    const id = "id" in step ? step.id : undefined;
    const outcome = await work().catch((error: unknown) => {
      if (!(error instanceof NotQuiet)) return asFailure(error);
      const reason = `${describeVerdict(error.verdict)}, so it stays pending`;
      room.admit(itemOf(step, { status: "skipped", reason }), id, error.verdict);
      return undefined;
    });
    // A child or a parent of a note that was put off may only be waiting for that note.
    const mayFollow = id && !room.isEmpty && outcome?.status === "skipped" && !outcome.waitsFor;
    if (mayFollow) room.admit(itemOf(step, outcome), id);
    else if (outcome) reporter.item(itemOf(step, outcome));
    advance();
    await view.vault.breathe();
    return outcome;
  };
  await fillBlanks(plan, writer, { places, translator, attempt });
  for (const step of plan.steps) await attempt(step, () => takeStep(step, collections, documents));
  await gate.lookBack();
}

async function takeStep(
  step: PushStep,
  collections: CollectionSteps,
  documents: DocumentSteps,
): Promise<Outcome> {
  switch (step.kind) {
    case "create-collection":
      return collections.create(step);
    case "rename-collection":
      return collections.rename(step);
    case "create":
      return documents.create(step);
    case "change":
      return documents.change(step);
    case "delete":
      return documents.delete(step);
    default:
      return { status: step.kind === "skip" ? "skipped" : "error", reason: step.reason };
  }
}
