import {
  createClient,
  hasStatus,
  isRefusal,
  KeyRefusedError,
  MissingScopeError,
} from "@outline-sync/outline-client";
import { describe, expect, test } from "vitest";
import { onEachRelease } from "./servers.js";

const READS = ["collections.info", "collections.documents", "documents.list", "documents.drafts"];
/** The first two only read, and yet a key that may read cannot call them. */
const OTHERS = [
  "documents.archived",
  "collections.memberships",
  "collections.create",
  "collections.delete",
  "documents.create",
  "documents.update",
  "documents.delete",
  "attachments.create",
  "attachments.createFromUrl",
  "comments.create",
];

onEachRelease("scopes", (wiki) => {
  const clientWith = (token) => createClient({ url: wiki.url, token, fetch: wiki.fetch });
  const download = (client, id) => client.attachments.download(id, async () => {});
  const newFile = async () =>
    (await wiki.ok("attachments.create", { name: "a.txt", size: 1 })).attachment.id;

  test("a body that is no object is refused, so asking for a scope changes nothing", async () => {
    for (const method of [...READS, ...OTHERS]) {
      expect(await wiki.status(method, []), method).toBe(400);
    }
  });

  test("a bad key's download gets 403, and the client names the key", async () => {
    const stranger = clientWith(`ol_api_${"x".repeat(38)}`);
    await expect(download(stranger, await newFile())).rejects.toThrow(KeyRefusedError);
  });

  describe.runIf(wiki.readToken)("of a key that may only read", () => {
    test("a refusal is 403, or 401 up to 1.7, and the client names the scope", async () => {
      const { id } = await wiki.create(await wiki.collection(), "a");
      const status = await wiki.status("documents.update", { id }, { token: wiki.readToken });
      expect(status).toBe(wiki.since("1.8.1") ? 403 : 401);
      const error = await clientWith(wiki.readToken)
        .documents.update({ id, text: "x" }, "text")
        .catch((it) => it);
      expect(error).toBeInstanceOf(MissingScopeError);
      expect(error.message).toContain("lacks the scope documents.update");
      expect([isRefusal(error), hasStatus(error, 403)]).toEqual([true, false]);
    });

    test("the client finds which calls it may make", async () => {
      const { capabilities } = clientWith(wiki.readToken);
      for (const method of [...READS, ...OTHERS]) {
        expect(await capabilities.hasScope(method), method).toBe(READS.includes(method));
      }
    });

    test("a download gets the 403 of no key at all, and the client still names the scope", async () => {
      const id = await newFile();
      const without = await wiki.call("attachments.redirect", { id }, { token: "none" });
      const scoped = await wiki.call("attachments.redirect", { id }, { token: wiki.readToken });
      expect([scoped.status, scoped.message]).toEqual([403, without.message]);
      await expect(download(clientWith(wiki.readToken), id)).rejects.toMatchObject({
        scope: "attachments.redirect",
      });
    });
  });
});
