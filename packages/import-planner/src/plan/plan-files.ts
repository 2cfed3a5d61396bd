import type { BackupAttachment } from "@outline-sync/backup";
import { filesOf } from "./steps.js";

export function neededFiles(
  attachments: BackupAttachment[],
  steps: Parameters<typeof filesOf>[0][],
  stored: Record<string, string>,
): BackupAttachment[] {
  const needed = new Set(attachments.length > 0 ? steps.flatMap(filesOf) : []);
  return attachments.filter(({ id }) => needed.has(id) && !Object.hasOwn(stored, id));
}
