import { renameSync } from "node:fs";
import { join } from "node:path";
import { exportWiki, verifyRemote } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { say } from "../exported-wiki.js";
import { codes, collection, doc, folderWith, refuse, scene } from "../scene.js";

import { MERGE, said, WHOLE, wiki } from "./wiki.js";

describe("a replacement", () => {
  it("lists what was written since the backup, in the dry run and the report", async () => {
    const w = await wiki();
    const make = (title, more = {}) =>
      w.editor.createDocument({ collectionId: w.named("Wiki").id, title, ...more });
    make("Ships", { parentDocumentId: w.find("Travel").id });
    w.editor.archive(make("Old").id);
    make("Draft", { publish: false });
    w.editor.setContent(w.find("Pay").id, "About Pay, and a raise");
    w.editor.rename(w.find("Trains").id, "Rail");
    await w.client.comments.create({ documentId: w.find("Travel").id, data: say("Really?") });
    await w.call("collections.update", {
      id: w.named("Wiki").id,
      description: "Ours",
      sharing: false,
    });
    const report = await w.restore({ force: true });
    const { collections } = report;
    expect(collections[1].discarded.map(({ id, ...it }) => it)).toEqual([
      { path: "Travel", change: "commented" },
      { path: "Travel/Rail", change: "edited" },
      { path: "Travel/Ships", change: "new" },
      { path: "Pay", change: "edited" },
      { path: "Old", change: "new", state: "archived" },
    ]);
    expect(said(report)).toContain("which is replaced. It reads: Ours");
    expect(w.named("Wiki").sharing).toBe(false);
    expect(collections[0].discarded).toBeUndefined();
  });

  it("does not open a collection that was made private, and keeps its members", async () => {
    const w = await wiki();
    await w.call("collections.update", { id: w.named("Wiki").id, permission: null });
    await w.client.people.addMember(w.named("Wiki").id, w.memberId, "read");
    expect(codes(await w.restore({ force: true }))).toContain("stays-private");
    expect(w.named("Wiki").permission).toBeNull();
    expect(await w.client.people.members(w.named("Wiki").id)).toContainEqual({
      id: w.memberId,
      name: "Member",
      permission: "read",
    });
  });

  it("does not let a removed member back in", async () => {
    const w = await wiki({ permission: null });
    await w.client.people.addMember(w.named("Wiki").id, w.memberId, "read");
    await w.backUp();
    await w.call("collections.remove_user", { id: w.named("Wiki").id, userId: w.memberId });
    expect(codes(await w.restore({ force: true }))).toContain("member-removed");
    expect(
      (await w.call("collections.list", {}, w.fake.memberToken)).map(({ name }) => name),
    ).toEqual(["General"]);
  });

  it("names a member who joined since the backup, and loses access", async () => {
    const w = await wiki({ permission: null });
    await w.client.people.addMember(w.named("Wiki").id, w.memberId, "read");
    expect(said(await w.restore({ force: true }))).toContain(
      "Member is a member in Outline and none in the backup",
    );
  });

  it("is not begun by someone who could not delete the old collection", async () => {
    const w = await wiki();
    const report = await w.restore({
      force: true,
      client: w.connect({ token: w.fake.memberToken }),
    });
    expect(report.collections[1].reason).toContain('does not manage "Wiki"');
    expect(w.fake.calls.filter(({ writes }) => writes)).toEqual([]);
  });

  it("leaves a collection alone that has been closed to the key", async () => {
    const w = await wiki({ permission: null });
    const { id } = w.named("Wiki");
    await w.client.people.addMember(id, w.memberId, "admin");
    await w.call("collections.remove_user", { id, userId: (await w.client.whoAmI()).user.id });
    expect(codes(await w.restore({ force: true }))).toContain("collection-barred");
    expect(w.shown()).toEqual([WHOLE]);
  });
});

it.each([
  { bulk: true, url: "https://other.outline.test" },
  { bulk: false, url: "https://other.outline.test" },
  { bulk: true },
  { bulk: false },
])(
  "restores into another workspace of the same server, where the originals are out of sight: %o",
  async ({ bulk, ...address }) => {
    const w = await wiki();
    const names = w.editor.listDocuments().flatMap(({ id, urlId }) => [id, urlId]);
    const other = scene({}, address);
    refuse(
      other.fake,
      ({ method, input }) => method === "documents.info" && names.includes(input.id),
      403,
    );
    await other.rehearsed({ source: w.source, bulk });
    expect(other.wiki(other.withText)).toContain(WHOLE);
  },
);

it("files a draft that outlived its collection, under its parent and with its links", async () => {
  const w = await wiki();
  const draft = { title: "Idea", text: `[Pay](${w.find("Pay").url})`, publish: false };
  const { id } = w.editor.createDocument({ ...draft, parentDocumentId: w.find("Travel").id });
  await w.backUp();
  w.lose();
  await w.restore({});
  expect(await w.call("documents.drafts")).toMatchObject([
    { id, parentDocumentId: w.find("Travel").id, text: `[Pay](${w.find("Pay").url})` },
  ]);
});

it("gives a renamed group its access back, and not a new group of its old name", async () => {
  const w = await wiki({ permission: null });
  const leads = await w.client.people.createGroup("Leads");
  await w.client.people.addGroup(w.named("Wiki").id, leads.id, "read");
  await exportWiki({ client: w.client, output: w.source, full: true });
  await w.call("groups.update", { id: leads.id, name: "Board" });
  await w.client.people.createGroup("Leads");
  w.lose();
  await w.restore({});
  expect(await w.client.people.memberGroups(w.named("Wiki").id)).toMatchObject([{ id: leads.id }]);
  expect((await verifyRemote({ client: w.client, source: w.source })).remote.differences).toEqual(
    [],
  );
});

it("names what no restore brings back, and each thing that a single create cannot carry", async () => {
  const w = await wiki();
  const { id } = w.find("Travel");
  const mention = {
    type: "mention",
    attrs: { id, type: "document", modelId: id, label: "Travel" },
  };
  const cell = { type: "td", attrs: { colspan: 2 }, content: say("Both").content };
  const table = { type: "table", content: [{ type: "tr", content: [cell] }] };
  w.editor.setContent(w.find("Pay").id, {
    type: "doc",
    content: [{ type: "paragraph", content: [mention] }, table],
  });
  await w.backUp();
  const report = await w.restore({ force: true, bulk: false });
  expect(said(report)).toContain("cannot carry its merged cells, nor its mentions of documents");
  expect(report.leftOut.map(({ code }) => code)).toEqual([
    "history",
    "dates",
    "people",
    "addresses",
  ]);
  expect((await w.restore({})).leftOut).toEqual([]);
});

it("names the backlinks and the facts of files that a bulk import leaves out", async () => {
  const w = await wiki();
  const bytes = Buffer.from("png");
  const file = w.editor.createAttachment({ name: "a.png", contentType: "image/png", bytes });
  w.editor.setContent(w.find("Pay").id, `![](${file.url})\n\n[Go](${w.find("Travel").url})`);
  await w.backUp();
  w.lose();
  const { leftOut } = await w.restore({ bulk: true });
  expect(leftOut.map(({ code }) => code)).toEqual(expect.arrayContaining(["files", "links"]));
});

it("restores a comment's mention without its actor, and verifies a thread by its first comment", async () => {
  const w = await wiki();
  const { id: documentId } = w.find("Pay");
  const attrs = {
    id: documentId,
    type: "user",
    modelId: w.memberId,
    actorId: w.memberId,
    label: "Max",
  };
  const data = {
    type: "doc",
    content: [{ type: "paragraph", content: [{ type: "mention", attrs }] }],
  };
  const { id } = await w.client.comments.create({ documentId, data });
  await w.client.comments.create({ documentId, parentCommentId: id, data: say("Fixed") });
  await w.client.comments.resolve(id);
  await w.backUp();
  w.lose();
  await w.restore({});
  const restored = JSON.stringify(await w.client.comments.list({ documentId: w.find("Pay").id }));
  expect([restored.includes('"mention"'), /"actorId":"/.test(restored)]).toEqual([true, false]);

  // 1.9.2 marks the replies too, and 1.5.0 does not.
  const fetch = async (request, init) => {
    const response = await w.fake.fetch(request, init);
    if (!request.url.endsWith("comments.list")) return response;
    const reply = await response.json();
    const flipped = (it) => ({ ...it, resolvedAt: it.resolvedAt ? null : it.createdAt });
    return Response.json({
      ...reply,
      data: reply.data.map((it) => (it.parentCommentId ? flipped(it) : it)),
    });
  };
  const { remote } = await verifyRemote({ client: w.connect({ fetch }), source: w.source });
  expect(remote.differences).toEqual([]);
});

it("goes into its namesake, not the collection that its restored documents were moved to", async () => {
  const w = await wiki();
  await w.restore({ force: true, bulk: false });
  for (const title of ["Travel", "Pay"]) await w.moveTo(title, "Board");
  await w.restore({ force: true });
  expect(w.wiki().sort()).toEqual(["Board: Travel(Trains) Pay", "General: ", "Wiki: "]);
});

it("tells namesakes without a lineage apart, though a document has moved between them", async () => {
  const w = await wiki();
  w.seed("Wiki", [doc("Board")], { permission: null });
  await w.backUp();
  await w.restore({ force: true, bulk: false });
  await w.call("documents.move", {
    id: w.find("Pay").id,
    collectionId: w.find("Board").collectionId,
  });
  expect((await w.restore({ force: true })).ok).toBe(true);
  expect(w.wiki().sort()).toEqual(["General: ", "Wiki: Board Pay", "Wiki: Travel(Trains)"]);
});

it("replaces neither of two namesakes, where nothing tells which is which", async () => {
  const w = scene({
    ...collection("One", [doc("A")], { name: "Wiki" }),
    ...collection("Two", [doc("B")], { name: "Wiki" }),
  });
  for (const title of ["X", "Y"]) w.seed("Wiki", [doc(title)]);
  const { collections } = await w.rehearsed({ force: true });
  expect(collections.map(({ status }) => status)).toEqual(["failed", "failed"]);
  expect(w.wiki()).toEqual(["Wiki: X", "Wiki: Y"]);
});

it("keeps a copy private, if the collection that it copies is closed to the key", async () => {
  const w = await wiki();
  const asMember = (method, input) => w.call(method, input, w.fake.memberToken);
  const { id } = await asMember("collections.create", { name: "Board" });
  const draft = await asMember("documents.create", { collectionId: id, title: "A", publish: true });
  await exportWiki({ client: w.client, output: w.source, includePrivate: true });
  await asMember("documents.unpublish", { id: draft.id });
  const { user } = await w.call("auth.info", {}, w.fake.viewerToken);
  await asMember("collections.add_user", { id, userId: user.id, permission: "read" });
  await w.backUp();
  renameSync(join(w.source, "Board"), join(w.source, "Copy"));
  expect(codes(await w.restore({}))).toContain("stays-private");
  const seen = await w.call("collections.list", {}, w.fake.viewerToken);
  expect(seen.map(({ name }) => name).sort()).toEqual(["Board", "General", "Wiki"]);
});

it("keeps the lineage of a document whose original is in the trash of a closed collection", async () => {
  const w = await wiki();
  const asMember = (method, input) => w.call(method, input, w.fake.memberToken);
  const { id } = await asMember("collections.create", { name: "Board" });
  const lost = await asMember("documents.create", { collectionId: id, title: "A", publish: true });
  await exportWiki({ client: w.client, output: w.source, includePrivate: true });
  await asMember("collections.delete", { id });
  await w.restore({});
  const [{ urlId }] = await asMember("documents.list", { collectionId: w.named("Board").id });
  expect(urlId).toBe(`${lost.urlId.slice(0, 8)}00`);
});

it("gives a spoiled draft its title and text back", async () => {
  const w = await wiki();
  const { id } = w.editor.createDocument({
    collectionId: w.named("Wiki").id,
    title: "Idea",
    text: "Good",
    publish: false,
  });
  await w.backUp();
  w.editor.setContent(w.editor.rename(id, "xx").id, "Spoiled");
  await w.restore({ only: ["Idea"], force: true });
  expect(await w.call("documents.drafts")).toMatchObject([{ id, title: "Idea", text: "Good" }]);
});

describe.each([false, true])("a template (restored before: %s)", (isRestored) => {
  async function withTemplate() {
    const w = await wiki();
    await w.client.templates.create({
      collectionId: w.named("Wiki").id,
      title: "Form",
      data: say("Fill in"),
    });
    await w.backUp();
    if (isRestored) await w.restore({ force: true });
    const [{ id }] = await w.client.templates.list();
    return { ...w, change: (input, token) => w.call("templates.update", { id, ...input }, token) };
  }

  it.each(["token", "memberToken"])(
    "stays in the private collection that it was moved to by %s",
    async (key) => {
      const w = await withTemplate();
      const token = w.fake[key];
      await w.change(
        { collectionId: (await w.call("collections.create", { name: "Board" }, token)).id },
        token,
      );
      expect(said(await w.restore(MERGE))).toContain('"Form" of "Wiki": It');
      expect(await w.client.templates.list({ collectionId: w.named("Wiki").id })).toEqual([]);
    },
  );

  it("is not made again under its old title, and is listed before a replacement takes its new words", async () => {
    const w = await withTemplate();
    await w.change({ title: "Sheet", data: say("Fill in and sign") });
    expect(said(await w.restore({ ...MERGE, force: true }))).toContain("is not written over");
    expect(await w.client.templates.list()).toHaveLength(1);
    const { collections } = await w.restore({ force: true });
    expect(collections.flatMap((it) => it.discarded ?? [])).toMatchObject([
      { path: "Sheet", change: "edited" },
    ]);
  });
});

it("brings back an attachment that was deleted from under an unchanged text", async () => {
  const w = await wiki();
  const file = w.editor.createAttachment({
    name: "a.png",
    contentType: "image/png",
    bytes: Buffer.from("png"),
  });
  w.editor.setContent(w.find("Pay").id, `![](${file.url})`);
  await w.backUp();
  refuse(
    w.fake,
    (call) => call.method === "attachments.redirect" && call.input.id === file.id,
    404,
  );
  await w.restore({ only: ["Pay"], force: true });
  expect(w.find("Pay").text).toContain(w.editor.listAttachments()[1].id);
});

it("does not bring back a restored comment that someone has deleted, and does not fail", async () => {
  const w = await wiki();
  const { id } = await w.client.comments.create({
    documentId: w.find("Pay").id,
    data: say("Why?"),
  });
  await w.client.comments.create({
    documentId: w.find("Pay").id,
    parentCommentId: id,
    data: say("So."),
  });
  await w.backUp();
  await w.restore({ force: true, bulk: false });
  const listed = () => w.client.comments.list({ documentId: w.find("Pay").id });
  for (const it of await listed()) await w.call("comments.delete", { id: it.id });
  expect((await w.restore(MERGE)).ok).toBe(true);
  expect(await listed()).toEqual([]);
});

it("names what it has put behind a public link, or before a document's own readers", async () => {
  const w = await wiki({ permission: null });
  const [pay, travel] = [w.find("Pay").id, w.find("Travel").id];
  w.editor.delete(pay);
  w.editor.setContent(w.find("Trains").id, "Cleared");
  // The stand-in has neither. These are the shapes of 1.9.2.
  const fetch = async (request, init) => {
    const method = request.url.split("/api/")[1];
    if (method === "shares.list") return Response.json({ data: [{ id: "s", documentId: pay }] });
    if (!/^documents\.\w*memberships/.test(method)) return w.fake.fetch(request, init);
    return Response.json({
      data: { memberships: (await request.json()).id === travel ? [{}] : [] },
    });
  };
  const report = await w.run({ ...MERGE, force: true, client: w.connect({ fetch }) });
  expect(said(report)).toContain('public link can read the restored text of 1 document ("Pay")');
  expect(said(report)).toContain(
    'single document can read the restored text of 1 document ("Trains")',
  );
});

it.each([MERGE, {}])("names the guests of a document that has moved: %o", async (choices) => {
  const w = await wiki();
  await w.moveTo("Pay", "Board");
  w.editor.setContent(w.find("Pay").id, "Cleared");
  const fetch = async (request, init) =>
    /documents\.\w*memberships/.test(request.url)
      ? Response.json({ data: { memberships: [{}] } })
      : w.fake.fetch(request, init);
  const report = await w.run({ ...choices, force: true, client: w.connect({ fetch }) });
  expect(said(report)).toContain(
    'single document can read the restored text of 1 document ("Pay")',
  );
});

it("does not finish a replacement from a backup that has been exported again since", async () => {
  const w = await wiki();
  w.editor.setContent(w.find("Pay").id, "Spoiled");
  w.fake.calls.length = 0;
  await w.killedAt(5, { force: true, bulk: false });
  await w.backUp();
  const report = await w.restore({ force: true });
  expect(report.collections.find(({ name }) => name === "Wiki").reason).toContain(
    "exported again since",
  );
  expect(w.shown()).toContain(WHOLE.replace("About Pay", "Spoiled"));
});

it("adds no comment twice when backups from before and after a restore are both used", async () => {
  const w = await wiki();
  const data = say("Why?");
  await w.client.comments.create({ documentId: w.find("Pay").id, data });
  await w.backUp();
  await w.restore({ force: true, bulk: false });
  const second = folderWith();
  await w.backUp(second);
  await w.restore({ force: true, bulk: false });
  await w.restore({ ...MERGE, source: second });
  expect(await w.client.comments.list({ documentId: w.find("Pay").id })).toHaveLength(1);
});
