import {
  BackupError,
  checksumOfStream,
  type Warning,
  withWorkspaceIds,
} from "@outline-sync/backup";
import { isRefusal, type OutlineClient } from "@outline-sync/outline-client";
import type { ImportPlan } from "../plan/types.js";

/**
 * Makes the plan's custom emoji and groups, and returns the plan with their ids. A fault that may
 * pass is thrown, since content that is written without them cannot be mended by a rerun.
 */
export async function restoreWorkspace(
  plan: ImportPlan,
  client: OutlineClient,
): Promise<ImportPlan> {
  const ids = new Map<string, string>();
  const warnings: Warning[] = [];
  const make = async (id: string, failure: Warning, create: () => Promise<{ id: string }>) => {
    try {
      ids.set(id, (await create()).id);
    } catch (error) {
      if (!isRefusal(error) && !(error instanceof BackupError)) throw error;
      warnings.push({ ...failure, message: `${failure.message} ${error.message}` });
    }
  };
  for (const { id, name, image } of plan.newEmoji ?? []) {
    const message = `The custom emoji :${name}: is not restored.`;
    await make(id, { code: "emoji-failed", message }, async () => {
      // A damaged file is found before Outline has an attachment for it.
      await checksumOfStream(image.open());
      const { contentType, size } = image;
      return client.emojis.create(name, {
        name: image.name,
        contentType,
        size,
        open: () => image.open(),
      });
    });
  }
  for (const { id, name, ...settings } of plan.newGroups ?? []) {
    const message = `The group "${name}" could not be made, so its mentions may lead nowhere.`;
    await make(id, { code: "group-failed", message }, () =>
      client.people.createGroup(name, settings),
    );
  }
  return withWorkspaceIds({ ...plan, warnings: [...plan.warnings, ...warnings] }, ids);
}
