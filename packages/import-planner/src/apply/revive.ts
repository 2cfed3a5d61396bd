import { hasStatus } from "@outline-sync/outline-client";
import type { DocumentStep } from "../plan/types.js";
import { revivalsOf } from "../plan/whereabouts/trash.js";
import type { Connection } from "./connection.js";

/** Takes documents out of the trash and the archive. Returns why any stayed there, by its id. */
export async function revive(steps: DocumentStep[], { client, reasonFor }: Connection) {
  const failures = new Map<string, string>();
  const bringBack = (id: string) =>
    client.documents.restore(id).catch(async (error: unknown) => {
      // Out of the archive, a parent brings its descendants along.
      const now = hasStatus(error, 400) ? await client.documents.find(id, "text") : undefined;
      if (!now || now.deletedAt || now.archivedAt) throw error;
    });
  for (const id of revivalsOf(steps)) {
    await bringBack(id).catch(async (error) => failures.set(id, await reasonFor(error)));
  }
  return failures;
}
