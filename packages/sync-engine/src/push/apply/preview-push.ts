import { asUuid } from "../../state/successors.js";
import type { PushPlan } from "../plan/steps.js";
import { describeVerdict } from "../typing/waiting-room.js";
import type { PushWriter, TurnTaker } from "./push-writer.js";
import { type StepOptions, takeSteps } from "./take-steps.js";

/** Reports what a plan would do, if Outline accepted every change. */
export function previewPush(plan: PushPlan, options: StepOptions): Promise<void> {
  const turns: TurnTaker = {
    putOff(path, verdict) {
      if (verdict.state !== "typing") return;
      options.reporter.warn(`A push would wait: ${describeVerdict(verdict)}.`, path, "typing");
    },
    letKeysArrive: async () => false,
  };
  return takeSteps(plan, { ...AS_IF_ACCEPTED, turns }, options);
}

const nothing = async () => undefined;

/** Writes nothing, and makes up the ids that later steps need. */
const AS_IF_ACCEPTED: Omit<PushWriter, "turns"> = {
  journal: { record() {}, asOne: (work) => work() },
  collections: {
    stage: async (folders) => ({
      collections: new Map([...folders.keys()].map((folder) => [folder, folder])),
      documents: new Map([...folders.values()].flat().map(({ id }) => [id, id])),
    }),
    create: async ({ id, path, name }) => ({ id: id ?? path, name }),
    rename: nothing,
  },
  documents: { move: nothing, rename: nothing, delete: async () => true, dropBlank: nothing },
  texts: { create: nothing, fill: nothing, keepBlank: nothing, edit: nothing },
  files: {
    upload: async ({ oid }) => asUuid(oid),
    uploadAll: async (files) => new Map(files.map(({ oid }) => [oid, asUuid(oid)])),
  },
};
