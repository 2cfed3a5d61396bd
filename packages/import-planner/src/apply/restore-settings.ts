import type { Warning } from "@outline-sync/backup";
import { isRefusal, type OutlineClient } from "@outline-sync/outline-client";
import { staysMember } from "../plan/plan-settings.js";
import type { BuildStep } from "../plan/types.js";
import type { Connection } from "./connection.js";
import type { Placed } from "./place-collection.js";

/** Runs `work`, which may write comments, and then gives the collection the settings that forbid them. */
export async function withSettingsAfter<T>(
  client: OutlineClient,
  id: string,
  { details = {}, resumes }: BuildStep,
  work: () => Promise<T>,
): Promise<T> {
  const { commenting } = details;
  if (resumes && commenting === false) await client.collections.update(id, { commenting: null });
  const result = await work();
  const templateManagement =
    details.templateManagement === "admin" ? undefined : details.templateManagement;
  if (commenting !== undefined || templateManagement) {
    await client.collections.update(id, { commenting, templateManagement });
  }
  return result;
}

/** Gives each new collection its place in the sidebar. */
export async function restoreSidebar(
  all: Placed[],
  { client, reasonFor }: Connection,
): Promise<Warning[]> {
  const wanted = all.flatMap(({ id, step, failure, result }) => {
    const index = step.action === "build" && step.details?.index;
    return id && index && !result && failure === undefined ? { id, index } : [];
  });
  // The last goes first: where a place is taken, Outline takes one before the next that is.
  for (const { id, index } of wanted.toSorted((a, b) => (a.index < b.index ? 1 : -1))) {
    try {
      await client.collections.move(id, index);
    } catch (error) {
      const message = `The order of collections is not restored, which takes an admin's key. ${await reasonFor(error)}`;
      return [{ code: "sidebar-failed", message }];
    }
  }
  return [];
}

/**
 * Leaves someone else's private collection, and archives one that was archived. Both come after
 * everything else, since the key can then no longer read it, or no longer change it.
 */
export async function sealCollection(
  placed: Placed,
  isWhole: boolean,
  userId: string,
  { client, reasonFor }: Connection,
): Promise<Placed> {
  const { step, result } = placed;
  if (step.action !== "build" || !result?.id) return placed;
  const { id } = result;
  const isArchived = !!step.details?.archivedAt;
  const warnings = [...placed.warnings];
  const stays = (why: string) => warnings.push(staysMember(step.name, why));
  if (!isWhole) {
    if (step.leaves) stays("That ends once its import is finished.");
    const message = `"${step.name}" is archived only once its import is finished.`;
    if (isArchived) warnings.push({ code: "not-sealed", message });
    return { ...placed, warnings };
  }
  try {
    if (step.leaves) {
      await client.people.removeMember(id, userId).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        stays(error.message);
      });
    }
    if (isArchived) await client.collections.archive(id);
    return { ...placed, warnings };
  } catch (error) {
    const todo = [step.leaves && "remove yourself from its members", isArchived && "archive it"];
    const reason = `The new collection is whole, but is not put away as in the backup. ${await reasonFor(error)}`;
    const advice = [`In Outline, ${todo.filter(Boolean).join(", and ")}.`];
    return { ...placed, warnings, result: { ...result, status: "failed", reason, advice } };
  }
}
