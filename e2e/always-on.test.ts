import { createHmac } from "node:crypto";
import { expect, it } from "vitest";
import { workplace } from "./cli-process.js";
import { sampleWiki } from "./stand-in.js";

// With an interval this long, only an edit or a webhook can start a run.
const AUTO = {
  OUTLINE_SYNC_SYNC_AUTO: "true",
  OUTLINE_SYNC_SYNC_INTERVAL: "3600",
  OUTLINE_SYNC_SYNC_QUIET: "0.2",
  OUTLINE_SYNC_SYNC_WEBHOOK_SECRET: "hook",
};

const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

async function deliver(url, secret = "hook") {
  const [time, body] = [Date.now(), '{"event":"documents.update"}'];
  const digest = createHmac("sha256", secret).update(`${time}.${body}`).digest("hex");
  const headers = { "Outline-Signature": `t=${time},s=${digest}` };
  return (await fetch(url, { method: "POST", body, headers })).status;
}

function davAt(url) {
  const headers = { Authorization: `Basic ${btoa("obsidian:phone-secret")}` };
  const send = (method, path, body = undefined) =>
    fetch(`${url}/vault/${path}`, { method, headers, body });
  return { send, get: async (path) => (await send("GET", path)).text() };
}

it("syncs both ways with no click, with web and WebDAV as two processes", async () => {
  const [cli, wiki] = [workplace(), await sampleWiki()];
  cli.write("password", "phone-secret\n");
  const [web, webdav] = await Promise.all([
    cli.serve(["serve", "--only", "web"], { ...wiki.env, ...AUTO, WEB_PASS: "web-secret" }),
    cli.serve(["serve", "--only", "webdav"], { WEBDAV_PASS_FILE: "password" }),
  ]);
  const dav = davAt(webdav.url);
  await soon(() => dav.get("Product/Roadmap.md")).toContain("outline_id");

  expect((await dav.send("PUT", "Product/Idea.md", "From the phone.\n")).status).toBe(201);
  await soon(() => dav.get("Product/Idea.md")).toContain("outline_id");
  const { id, text } = wiki.document("Idea");
  expect(text).toBe("From the phone.");
  expect(await dav.get("Product/Idea.md")).toContain(`outline_id: ${id}`);

  wiki.editor.setContent(id, "From Outline.");
  expect(await deliver(`${web.url}/webhook`, "wrong")).toBe(401);
  expect(await deliver(`${web.url}/webhook`)).toBe(200);
  await soon(() => dav.get("Product/Idea.md")).toContain("From Outline.");
  expect(wiki.writes().map(({ method }) => method)).toEqual(["documents.create"]);

  for (const server of [web, webdav]) {
    server.child.kill("SIGTERM");
    expect(await server.result).toMatchObject({ status: 0, stderr: "" });
  }
});

it("takes an upload and a later delete for a rename, in one process", async () => {
  const [cli, wiki] = [workplace(), await sampleWiki()];
  const server = await cli.serve(["serve", "--webdav-port", "0"], {
    ...wiki.env,
    ...AUTO,
    OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: "true",
    WEBDAV_PASS: "phone-secret",
  });
  const davUrl = /WebDAV: +(\S+)/.exec(server.output.stdout)?.[1];
  const dav = davAt(davUrl);
  const page = await (await fetch(`${server.url}/obsidian`)).text();
  expect(page).toContain(`>${davUrl}<`);
  expect(page + server.output.stdout).not.toMatch(/phone-secret|>hook</);
  await soon(() => dav.get("Product/Roadmap.md")).toContain("outline_id");
  const { id } = wiki.document("Roadmap");
  const count = wiki.editor.listDocuments().length;

  await dav.send("PUT", "Product/Plan.md", await dav.get("Product/Roadmap.md"));
  // Once a later upload has arrived, a whole run has seen the first half alone.
  await dav.send("PUT", "Product/Later.md", "Later.\n");
  await soon(() => dav.get("Product/Later.md")).toContain("outline_id");
  expect(wiki.document("Plan")).toBeUndefined();

  await dav.send("DELETE", "Product/Roadmap.md");
  await soon(() => wiki.document("Plan")?.id).toBe(id);
  expect(wiki.editor.listDocuments()).toHaveLength(count + 1);
  server.child.kill("SIGTERM");
  expect(await server.result).toMatchObject({ status: 0, stderr: "" });
});

it("watches from the command line", async () => {
  const [cli, wiki] = [workplace(), await sampleWiki()];
  const watch = cli.start(["sync", "--watch", "--webhook-port", "0"], {
    ...wiki.env,
    ...AUTO,
    OUTLINE_SYNC_SYNC_SEND_DURING_CONFLICTS: "true",
  });
  await soon(() => watch.output.stdout).toContain("12 created");
  cli.write("outline-vault/Product/Idea.md", "Local.\n");
  await soon(() => cli.read("outline-vault/Product/Idea.md")).toContain("outline_id");
  wiki.editor.setContent(wiki.document("Idea").id, "Remote.");
  expect(await deliver(/http:\S+\/webhook/.exec(watch.output.stdout)?.[0])).toBe(200);
  await soon(() => watch.output.stdout).toContain("1 updated");
  expect(cli.read("outline-vault/Product/Idea.md")).toContain("Remote.");

  wiki.editor.setContent(wiki.document("Idea").id, "Theirs.");
  const idea = "outline-vault/Product/Idea.md";
  cli.write(idea, cli.read(idea).replace("Remote.", "Mine."));
  await soon(() => watch.output.stdout).toContain("1 conflict to resolve. Automatic sync keeps");
  cli.write("outline-vault/Product/Other.md", "Sent all the same.\n");
  await soon(() => wiki.document("Other")?.text).toBe("Sent all the same.");
  expect(wiki.document("Idea").text).toBe("Theirs.");
  watch.child.kill("SIGTERM");
  expect(await watch.result).toMatchObject({ status: 0, stderr: "" });
});

it.each([
  [["serve", "--only", "webdav", "--webdav-port", "0"], "WEBDAV_PASS"],
  [["sync", "--watch", "--dry-run"], "cannot be used with"],
  [["sync", "--watch", "--webhook-port", "0"], "sync.webhook_secret"],
])("does not start with %j", async (args, advice) => {
  const result = await workplace().run(args, (await sampleWiki()).env);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});
