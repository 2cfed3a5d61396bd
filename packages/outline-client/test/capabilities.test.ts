import { expect, test } from "vitest";
import { createClient, unlessRefused } from "../src/index.js";
import { setUp } from "./set-up.js";

test.each([
  ["1.0", false, false],
  ["1.5", false, false],
  ["1.7", true, false],
  ["1.8.1", true, true],
  ["1.9.2", true, true],
  ["latest", true, true],
])("on %s, patch is %s and bulk import %s, found by reading", async (version, patch, bulk) => {
  const { fake, client } = setUp({}, { version });
  expect(await client.capabilities.patch()).toBe(patch);
  expect((await client.capabilities.bulkImport()).available).toBe(bulk);
  const viewer = createClient({ url: fake.url, token: fake.viewerToken, fetch: fake.fetch });
  expect(await viewer.capabilities.patch()).toBe(patch);
  expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
});

test("asks when first needed, and once for all scopes and all names", async () => {
  const { fake, client } = setUp();
  expect(fake.calls).toEqual([]);
  await Promise.all([
    client.capabilities.patch(),
    client.scoped({}).capabilities.patch(),
    client.documents.supportsPatch(),
    client.capabilities.bulkImport(),
    client.scoped({}).imports.support(),
  ]);
  expect(fake.calls.map(({ method }) => method)).toEqual(["auth.info", "imports.list"]);
});

test.each([
  ["1.5", false, ["auth.info", "collections.list"]],
  ["1.9.2", true, ["auth.info"]],
])("on %s, what whoAmI has read is not asked again", async (version, patch, calls) => {
  const { fake, client } = setUp({}, { version });
  expect(Object.keys((await client.scoped({}).whoAmI()).team)).toEqual(["id", "name"]);
  expect(await client.capabilities.patch()).toBe(patch);
  expect(fake.calls.map(({ method }) => method)).toEqual(calls);
});

test.each(["1.5", "1.9.2"])(
  "on %s, a missing scope is a refusal, and no bad key",
  async (version) => {
    const { fake } = setUp({}, { version });
    const token = fake.keyWithScopes(["collections:read"]);
    const client = createClient({ url: fake.url, token, fetch: fake.fetch });
    expect(await unlessRefused(client.comments.list())).toBeUndefined();
    expect((await client.capabilities.bulkImport()).reason).toMatch(/scope imports\.list/);
    await expect(client.whoAmI()).rejects.toThrow(/lacks the scope auth\.info/);
  },
);

test("a failure or another job's abort is not kept as the answer", async () => {
  const { client, fail } = setUp({ retryAttempts: 0 });
  fail("auth.info", { kind: "drop" }, { kind: "hang" });
  await expect(client.capabilities.patch()).rejects.toThrow("Cannot reach");
  const stopped = client.scoped({ signal: AbortSignal.timeout(50) }).capabilities.patch();
  const other = client.capabilities.patch();
  await expect(stopped).rejects.toThrow();
  expect(await other).toBe(true);
});

test("a key that may not call auth.info learns of patches from a collection", async () => {
  const { client, fail } = setUp();
  fail("auth.info", { kind: "status", status: 403 });
  expect(await client.capabilities.patch()).toBe(true);
});

test("unlessRefused hides a missing call, and no other failure", async () => {
  const { client, fail } = setUp({ retryAttempts: 0 }, { version: "1.0" });
  const template = { title: "a", data: { type: "doc" } };
  expect(await unlessRefused(client.templates.create(template))).toBeUndefined();
  fail("templates.list", { kind: "status", status: 500 });
  await expect(unlessRefused(client.templates.list())).rejects.toThrow("500");
});
