import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { exportWiki, readBackup } from "../../../../backup/src/index.js";
import { onEachRelease } from "../servers.js";
import { addEmoji, addGroup, IMAGE, paragraph } from "../workspace.js";
import { FIELDS, unaccounted } from "./fields.js";

const recordingOf = (release) => new URL(`recorded-${release}.json`, import.meta.url);

describe("the fields that real servers were seen to send", () => {
  it.each(["1.5", "1.8.1", "1.9.2"])("are stored or left out on purpose, for %s", (release) => {
    const names = JSON.parse(readFileSync(recordingOf(release), "utf8"));
    expect(Object.keys(names)).toHaveLength(Object.keys(FIELDS).length - 1);
    expect(unaccounted(names)).toEqual([]);
    expect(unaccounted({ ...names, emoji: [...names.emoji, "shade"] })).toEqual(["emoji.shade"]);
  });
});

/** One of each thing, with no setting left at its default. Gives Outline's replies by kind. */
async function plant(wiki) {
  const { client, collection, create, ok, until, since } = wiki;
  const [emoji, group, file] = [
    await addEmoji(wiki),
    await addGroup(wiki),
    await client.attachments.upload(IMAGE),
  ];
  const looks = { icon: emoji.id, color: "#123456" };
  const sort = { field: "title", direction: "desc" };
  const home = await collection({
    ...looks,
    sort,
    permission: "read",
    sharing: false,
    description: "Ours",
  });
  const parent = await create(home, "Parent");
  const text = `Hello\n\n![pixel](${file.url})`;
  const { id } = await create(home, "Child", {
    ...looks,
    text,
    fullWidth: true,
    parentDocumentId: parent.id,
  });
  await until(async () => (await client.revisions.list(id)).length > 0);
  await client.documents.update({ id, insightsEnabled: false }, "text");
  const attrs = { id: crypto.randomUUID(), type: "group", modelId: group.id, label: group.name };
  const comment = await client.comments.create({
    documentId: id,
    data: paragraph({ type: "text", text: "Ask " }, { type: "mention", attrs }),
  });
  await client.comments.resolve(comment.id);
  const data = paragraph({ type: "text", text: "Hello" });
  await client.templates.create({
    ...looks,
    collectionId: home.id,
    title: "Form",
    data,
    text: "Hello",
    fullWidth: true,
  });
  await client.people.addGroup(home.id, group.id, "read_write");
  await client.collections.update(home.id, { commenting: false, templateManagement: "read_write" });

  const trees = { trees: true };
  const within = { collectionId: home.id };
  const among = (rows, { id }) => rows.find((it) => it.id === id);
  const [revision] = await ok("revisions.list", { documentId: id });
  const { open, ...upload } = IMAGE;
  const { attachment } = await ok("attachments.create", upload);
  return {
    collection: {
      ...among(await ok("collections.list", { limit: 100 }, trees), home),
      ...(await ok("collections.info", { id: home.id })),
    },
    document: {
      ...among(await ok("documents.list", within, trees), { id }),
      ...(await ok("documents.info", { id })),
    },
    ...(since("1.7")
      ? { template: (await ok("templates.list", within))[0] }
      : { flaggedTemplate: (await ok("documents.list", { ...within, template: true }, trees))[0] }),
    comment: (await ok("comments.list", within))[0],
    membership: (await ok("collections.memberships", { id: home.id })).memberships[0],
    groupMembership: (await ok("collections.group_memberships", { id: home.id }))
      .groupMemberships[0],
    group: among((await ok("groups.list", { limit: 100 })).groups, group),
    emoji: among(await ok("emojis.list", { limit: 100 }), emoji),
    revision: { ...revision, ...(await ok("revisions.info", { id: revision.id })) },
    // Outline describes an attachment only as it is made, so this is a twin of the one in use.
    attachment: { ...attachment, id: file.id },
  };
}

/** The same things, as a backup holds them. */
async function savedOf({ client }, replies) {
  const output = mkdtempSync(join(tmpdir(), "outline-sync-"));
  onTestFinished(() => rmSync(output, { recursive: true }));
  await exportWiki({ client, output, collections: [replies.collection.id], revisions: true });
  const [collection] = (await readBackup(output)).collections;
  const [parent] = collection.documents;
  const [document] = parent.children;
  const within = { collectionId: collection.id };
  const folder = join(output, "_outline-sync/revisions");
  const file = readdirSync(folder, { recursive: true }).find((it) =>
    it.endsWith(`${replies.revision.id.slice(0, 8)}.md`),
  );
  const [, head, body] = readFileSync(join(folder, file), "utf8").split("---\n");
  const fields = [...head.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [
    key,
    JSON.parse(value),
  ]);
  const template = { ...collection.unpublished[0], ...within };
  return {
    collection,
    document: { ...document, ...within, parent: parent.id },
    template,
    flaggedTemplate: template,
    comment: { ...document.comments[0], documentId: document.id },
    membership: { ...collection.members[0], ...within },
    groupMembership: { ...collection.groups[0], ...within },
    group: collection.mentionedGroups[0],
    emoji: collection.emoji[0],
    revision: { ...Object.fromEntries(fields), body: body.trim() },
    attachment: collection.attachments.find(({ id }) => id === replies.attachment.id),
  };
}

onEachRelease("the fields of its replies", (wiki) => {
  it("are in the backup, or left out on purpose", async () => {
    const replies = await plant(wiki);
    const names = Object.fromEntries(
      Object.entries(replies).map(([kind, reply]) => [kind, Object.keys(reply).sort()]),
    );
    if (process.env.OUTLINE_RECORD_FIELDS && !wiki.fake) {
      writeFileSync(recordingOf(wiki.version), `${JSON.stringify(names, null, 2)}\n`);
    }
    expect(unaccounted(names)).toEqual([]);

    const saved = await savedOf(wiki, replies);
    for (const [kind, reply] of Object.entries(replies)) {
      for (const [field, where] of Object.entries(FIELDS[kind].stored)) {
        if (!(field in reply)) continue;
        const [held, sent] =
          typeof where === "string"
            ? [saved[kind][where], reply[field]]
            : where(saved[kind], reply);
        expect.soft(held ?? null, `${kind}.${field}`).toEqual(sent ?? null);
      }
    }
  });
});
