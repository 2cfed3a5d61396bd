import { setTimeout as sleep } from "node:timers/promises";

const PAGE = 100;

export async function call({ url, token, fetch: send = fetch }, method, input) {
  const response = await send(`${url}/api/${method}`, {
    method: "POST",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: JSON.stringify(input),
  });
  // Longer waits are for the hourly limits, which would outlast the test.
  const seconds = Number(response.headers.get("retry-after") ?? Infinity);
  if (response.status === 429 && seconds <= 60) {
    await sleep(Math.max(seconds, 1) * 1000);
    return call({ url, token, fetch: send }, method, input);
  }
  if (!response.ok) throw new Error(`${url} answered ${method} with ${response.status}.`);
  return (await response.json()).data;
}

export async function* rowsOf(wiki, method, input = {}) {
  for (let offset = 0; ; offset += PAGE) {
    const rows = await call(wiki, method, { ...input, offset, limit: PAGE });
    yield* rows;
    if (rows.length < PAGE) return;
  }
}

/** An admin's listing, with the private collections of others. */
async function collectionsOf(wiki, input = {}) {
  const collections = [];
  for await (const row of rowsOf(wiki, "collections.list", { includeListOnly: true, ...input })) {
    collections.push(row);
  }
  return collections;
}

/** Deletes every collection that is not archived. Only for a workspace that `borrow` has passed. */
export async function clear(wiki) {
  for (const { id } of await collectionsOf(wiki)) await call(wiki, "collections.delete", { id });
}

/**
 * Refuses a workspace that holds anything. Outline never deletes the last collection, so the empty
 * ones that it has are archived, out of the scenarios' sight, until the returned function is called.
 */
export async function borrow(wiki) {
  const active = await collectionsOf(wiki);
  const archived = await collectionsOf(wiki, { statusFilter: ["archived"] });
  const refuse = (cause) => {
    throw new Error(
      `The scenarios delete collections, so they need an empty throw-away workspace. At ${wiki.url}, ${cause}. Nothing was changed.`,
    );
  };
  for (const { id, name } of active) {
    const tree = await call(wiki, "collections.documents", { id }).catch(() => undefined);
    if (!tree) refuse(`the collection "${name}" cannot be read with this key`);
    if (tree.length > 0) refuse(`the collection "${name}" has documents`);
  }
  if ((await call(wiki, "documents.archived", { limit: 1 })).length > 0) {
    refuse("the archive has documents");
  }
  if (active.length + archived.length === 0) {
    active.push(await call(wiki, "collections.create", { name: "General" }));
  }
  for (const { id } of active) await call(wiki, "collections.archive", { id });
  return async () => {
    await clear(wiki);
    for (const { id } of active) await call(wiki, "collections.restore", { id });
  };
}
