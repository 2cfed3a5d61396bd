import type { Warning } from "@outline-sync/backup";
import { isRefusal, type OutlineClient } from "@outline-sync/outline-client";
import type { BuildStep } from "../plan/types.js";

/** Gives users and groups their access. Returns a warning for each that Outline refuses. */
export async function restoreMembers(
  client: OutlineClient,
  collectionId: string,
  { name, grants = [] }: Pick<BuildStep, "name" | "grants">,
): Promise<Warning[]> {
  const warnings: Warning[] = [];
  for (const grant of grants) {
    const add = grant.type === "user" ? "addMember" : "addGroup";
    await client.people[add](collectionId, grant.id, grant.permission).catch((error) => {
      if (!isRefusal(error)) throw error;
      const message = `"${name}": the access of ${grant.name} is not restored. ${error.message}`;
      warnings.push({ code: "member-failed", message });
    });
  }
  return warnings;
}
