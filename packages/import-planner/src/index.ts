export type { Warning } from "@outline-sync/backup";
export type { Unfinished } from "@outline-sync/outline-client";
export { applyImport } from "./apply/apply-import.js";
export { importBackup } from "./import-backup.js";
export { planImport } from "./plan/plan-import.js";
export { readTarget } from "./plan/read-target.js";
export type {
  Copy,
  Grant,
  Names,
  Permission,
  Place,
  Sighting,
  Target,
  TargetCollection,
  TargetDocument,
  TargetUnpublished,
} from "./plan/target.js";
export type {
  Body,
  BuildStep,
  Changes,
  CollectionStep,
  Discarded,
  DocumentStep,
  ImportPlan,
  LeaveStep,
  MergeStep,
  Origin,
  Source,
  SourceCollection,
  SourceDocument,
  Way,
} from "./plan/types.js";
export { previewImport } from "./report/preview-import.js";
export { SourceRefusedError } from "./sources/errors.js";
export { readSource } from "./sources/read-source.js";
export type { SourceFormat } from "./sources/types.js";
export type {
  ApplyOptions,
  CollectionResult,
  CollectionStatus,
  DocumentResult,
  DocumentStatus,
  Estimate,
  ImportEvent,
  ImportOptions,
  ImportReport,
  Phase,
  PlanOptions,
  Shortfall,
} from "./types.js";
