import {
  type AuthInfo,
  type Collection,
  ForbiddenError,
  KeyRefusedError,
  MissingScopeError,
  type OutlineClient,
  OutlineError,
  roleCanWrite,
} from "@outline-sync/outline-client";
import { clientOf } from "../connect.js";
import type { Context } from "../context.js";
import { counted } from "../terminal/quantities.js";
import { checkAttachments } from "./attachments.js";
import { checkExport } from "./export.js";
import { type Finding, fine, problem, warning } from "./findings.js";
import { addScopes, checkScopes } from "./scopes.js";

const NEW_KEY =
  "Create a key with no scopes in Outline under Settings > API & Access, and set OUTLINE_TOKEN.";
const SET_ADDRESS = "Set OUTLINE_URL to the address at which you open the wiki, or run init.";

/** `sync` changes nothing. `all` also tries an export, and uploads a file that it then deletes. */
export type Depth = "sync" | "all";

/** The address, the key, and what it may do. */
export async function checkOutline(context: Context, depth: Depth): Promise<Finding[]> {
  const { settings, signal } = context;
  const missing = [
    ...(settings["source.url"] ? [] : [problem("address", "No address is set.", SET_ADDRESS)]),
    ...(settings["source.token"] ? [] : [problem("key", "No API key is set.", NEW_KEY)]),
  ];
  if (missing.length > 0) return missing;

  // Whoever asks is waiting for the answer, so a failure is not retried.
  const impatient = { ...context, settings: { ...settings, "advanced.retry_attempts": 0 } };
  const lasting = clientOf(impatient);
  const client = lasting.scoped({ signal });
  const reached = fine("address", `Outline answers at ${client.address}.`);
  let me: AuthInfo;
  try {
    me = await client.whoAmI();
  } catch (error) {
    if (!(error instanceof OutlineError)) throw error;
    const { cause } = error;
    if (cause instanceof MissingScopeError) {
      const message = `Pull, push and import cannot start: ${cause.detail}.`;
      return [reached, problem("key", message, addScopes([cause.scope]))];
    }
    return error instanceof KeyRefusedError || cause instanceof ForbiddenError
      ? [reached, problem("key", error.message, NEW_KEY)]
      : [problem("address", error.message, `Check that Outline is running. ${SET_ADDRESS}`)];
  }
  const key = fine("key", `It belongs to ${me.user.name} (${me.user.role}) in ${me.team.name}.`);
  const findings = [reached, key];
  try {
    const scopes = await checkScopes(client);
    findings.push(...scopes.findings);
    if (!scopes.mayRead) return findings;
    findings.push(...(await checkRights(client, me, settings["sync.collections"])));
    if (depth === "sync") return findings;
    const mayUpload = scopes.mayUpload && roleCanWrite(me.user.role);
    findings.push(...(await checkAttachments({ client, lasting, mayUpload })));
    if (scopes.mayExport) findings.push(...(await checkExport(client)));
  } catch (error) {
    if (!(error instanceof OutlineError)) throw error;
    findings.push(problem("rights", error.message, NEW_KEY));
  }
  return findings;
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
