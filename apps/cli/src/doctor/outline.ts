import {
  type AuthInfo,
  type Collection,
  ForbiddenError,
  KeyRefusedError,
  type OutlineClient,
  OutlineError,
  roleCanWrite,
} from "@outline-sync/outline-client";
import { clientOf } from "../connect.js";
import type { Context } from "../context.js";
import { counted } from "../terminal/quantities.js";
import { type Finding, fine, problem, warning } from "./findings.js";

const NEW_KEY =
  "Create a key with no scopes in Outline under Settings > API & Access, and set OUTLINE_TOKEN.";
const SET_ADDRESS = "Set OUTLINE_URL to the address at which you open the wiki, or run init.";

/** The address, the key and its rights, by calls that only read. */
export async function checkOutline(context: Context): Promise<Finding[]> {
  const { settings, signal } = context;
  const missing = [
    ...(settings["source.url"] ? [] : [problem("address", "No address is set.", SET_ADDRESS)]),
    ...(settings["source.token"] ? [] : [problem("key", "No API key is set.", NEW_KEY)]),
  ];
  if (missing.length > 0) return missing;

  // Whoever asks is waiting for the answer, so a failure is not retried.
  const impatient = { ...context, settings: { ...settings, "advanced.retry_attempts": 0 } };
  const client = clientOf(impatient).scoped({ signal });
  const reached = fine("address", `Outline answers at ${client.address}.`);
  let me: AuthInfo;
  try {
    me = await client.whoAmI();
  } catch (error) {
    if (!(error instanceof OutlineError)) throw error;
    return error instanceof KeyRefusedError || error instanceof ForbiddenError
      ? [reached, problem("key", error.message, NEW_KEY)]
      : [problem("address", error.message, `Check that Outline is running. ${SET_ADDRESS}`)];
  }
  const key = fine("key", `It belongs to ${me.user.name} (${me.user.role}) in ${me.team.name}.`);
  try {
    return [reached, key, ...(await checkRights(client, me, settings["sync.collections"]))];
  } catch (error) {
    if (!(error instanceof OutlineError)) throw error;
    return [reached, key, problem("rights", error.message, NEW_KEY)];
  }
}

async function checkRights(client: OutlineClient, { user }: AuthInfo, chosen?: string[]) {
  const all = await client.collections.list();
  const isNamed = ({ id, urlId, name }: Collection, word: string) =>
    word === id || word === urlId || word.toLowerCase() === name.toLowerCase();
  const synced = all.filter((one) => chosen?.some((word) => isNamed(one, word)) ?? true);
  if (synced[0]) await client.collections.tree(synced[0].id);

  const readable = `The key can read ${counted(all.length, "collection")}.`;
  const share = "Unless the wiki is empty, give this user access to its collections.";
  const findings = [all.length > 0 ? fine("rights", readable) : warning("rights", readable, share)];
  for (const word of chosen ?? []) {
    if (all.some((one) => isNamed(one, word))) continue;
    const message = `sync.collections names "${word}", which the key cannot see.`;
    findings.push(problem("settings", message, "Correct the name, or give this user access."));
  }
  const readOnly = synced.filter(({ permission }) => permission === "read").map(({ name }) => name);
  if (!roleCanWrite(user.role)) {
    const message = `A ${user.role} can export and pull, but as a rule not push or import.`;
    findings.push(warning("rights", message, "To send edits, use an editor's or an admin's key."));
  } else if (user.role !== "admin" && readOnly.length > 0) {
    const message = `Members may only view ${readOnly.join(", ")}.`;
    const advice = "To push there, this user needs edit access in the collection's permissions.";
    findings.push(warning("rights", message, advice));
  }
  return findings;
}
