// Gives a fresh Outline at OUTLINE_URL what the contract suite needs: an admin, a collection and
// an API key. Prints the key, and with --read-key a second one that may only read. Outline refuses
// the first step once it has a workspace.
import { setTimeout as sleep } from "node:timers/promises";

const url = process.env.OUTLINE_URL;
if (!url) throw new Error("Set OUTLINE_URL to the address of a fresh Outline.");

async function post(method, input, token) {
  const response = await fetch(`${url}/api/${method}`, {
    method: "POST",
    redirect: "manual",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(input),
  });
  if (response.status >= 400) {
    throw new Error(`${method} answered ${response.status}: ${await response.text()}`);
  }
  return response;
}

// The first start runs every database migration.
const deadline = Date.now() + 300_000;
while (!(await fetch(`${url}/_health`).catch(() => undefined))?.ok) {
  if (Date.now() > deadline) throw new Error(`${url} did not start within five minutes.`);
  await sleep(2000);
}

const { headers } = await post("installation.create", {
  teamName: "Contract suite",
  userName: "Admin",
  userEmail: "admin@example.com",
});
// Only a session may create a key. Sent as a header instead of a cookie, it needs no CSRF token.
const session = /\baccessToken=([^;]+)/.exec(headers.getSetCookie().join(";"))?.[1];
if (!session) throw new Error("installation.create set no accessToken cookie.");

// Outline never deletes the last collection, and the suite deletes those that it makes.
await post("collections.create", { name: "General", permission: "read_write" }, session);
const newKey = async (input) =>
  (await (await post("apiKeys.create", input, session)).json()).data.value;
const keys = [await newKey({ name: "Contract suite" })];
if (process.argv.includes("--read-key")) {
  const scope = ["auth:read", "collections:read", "documents:read", "attachments:read"];
  keys.push(await newKey({ name: "Contract suite, reading", scope }));
}
console.log(keys.join(" "));
