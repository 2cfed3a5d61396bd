import { rmSync } from "node:fs";
import { parseMarkdown } from "@outline-sync/fake-outline";
import { expect, it } from "vitest";
import { workplace } from "./cli-process.js";
import { emptyWiki, sampleWiki } from "./stand-in.js";

const ROADMAP = "outline-vault/Product/Roadmap.md";

async function pulled() {
  const [cli, wiki] = [workplace(), await sampleWiki()];
  expect(await cli.run(["pull"], wiki.env)).toMatchObject({ status: 0 });
  return { cli, wiki };
}

it("pulls, pushes an edit and a new note, and leaves a clean repository", async () => {
  const { cli, wiki } = await pulled();
  cli.write(ROADMAP, `${cli.read(ROADMAP)}\nA mobile app.\n`);
  cli.write("outline-vault/Product/Ideas.md", "Fresh.\n");

  expect((await cli.run(["status"])).stdout).toContain("2 changes to push");
  const diff = await cli.run(["diff", ROADMAP]);
  expect(diff.stdout).toContain("+A mobile app.");
  expect(diff.stdout).not.toContain("Fresh");

  expect((await cli.run(["push", "-n"], wiki.env)).stdout).toContain("Ideas.md  created");
  expect(wiki.writes()).toEqual([]);

  expect(await cli.run(["push"], wiki.env)).toMatchObject({ status: 0 });
  expect(wiki.document("Roadmap").text).toContain("A mobile app.");
  expect(cli.read("outline-vault/Product/Ideas.md")).toContain(wiki.document("Ideas").id);
  expect(await cli.json(["status"])).toMatchObject({ status: 0, report: { state: "clean" } });
  expect((await cli.run(["log"])).stdout).toMatch(/pull +12 created +ok\n.*push .*1 updated/);

  const commits = cli.git("rev-parse", "main", "outline");
  expect((await cli.run(["pull"], wiki.env)).stdout).toContain("0 changes");
  expect(cli.git("rev-parse", "main", "outline")).toBe(commits);
  expect(cli.git("fsck", "--strict", "--no-dangling")).toBe("");
  expect(cli.git("status", "--porcelain")).toBe("");
});

it("exits with 3 while a conflict waits, and pushes once it is resolved", async () => {
  const { cli, wiki } = await pulled();
  const { id, text } = wiki.document("Roadmap");
  wiki.editor.setContent(id, text.replace("public", "partner"));
  cli.write(ROADMAP, cli.read(ROADMAP).replace("public", "private"));

  const sync = await cli.run(["sync"], wiki.env);
  expect(sync.status).toBe(3);
  expect(sync.stdout).toContain("Roadmap.md  conflict");
  expect(await cli.run(["status"])).toMatchObject({ status: 3 });
  expect(await cli.run(["push"], wiki.env)).toMatchObject({ status: 3 });
  expect(wiki.writes()).toEqual([]);

  const resolve = await cli.run(["resolve", "Product/Roadmap.md", "--accept", "local"]);
  expect(resolve.status).toBe(0);
  expect(await cli.run(["push"], wiki.env)).toMatchObject({ status: 0 });
  expect(wiki.document("Roadmap").text).toContain("A private API");
});

it("resolves several conflicts at once, or all", async () => {
  const { cli, wiki } = await pulled();
  const paths = ["A", "B", "C"].map((name) => `Product/${name}.md`);
  for (const path of paths) cli.write(`outline-vault/${path}`, "Old.\n");
  await cli.run(["push"], wiki.env);
  for (const path of paths) {
    wiki.editor.setContent(wiki.document(path.at(-4)).id, "Theirs.");
    cli.write(`outline-vault/${path}`, cli.read(`outline-vault/${path}`).replace("Old", "Mine"));
  }
  expect(await cli.run(["sync"], wiki.env)).toMatchObject({ status: 3 });
  const resolve = (...args) => cli.run(["resolve", ...args, "--accept", "local", "--json"]);
  for (const args of [[], [paths[0], "--all"], [paths[0], "Nowhere.md"]])
    expect(await resolve(...args)).toMatchObject({ status: 2 });
  expect(JSON.parse((await resolve(paths[0], paths[1])).stdout).remaining).toEqual([paths[2]]);
  expect(JSON.parse((await resolve("--all")).stdout)).toMatchObject({
    paths: [paths[2]],
    remaining: [],
  });
});

it("groups a push's warnings, and gives one hint for the notes at the root", async () => {
  const { cli, wiki } = await pulled();
  for (const name of "ABCDE") {
    cli.write(`outline-vault/New/${name}.md`, "<div>x</div>\n");
    cli.write(`outline-vault/${name} at the root.md`, "x\n");
  }
  const count = ({ stdout }, text) => stdout.split(text).length - 1;
  expect(count(await cli.run(["push", "-n", "-v"], wiki.env), "HTML as plain text")).toBe(5);
  const push = await cli.run(["push"], wiki.env);
  expect(push.stdout).toContain("HTML as plain text. (5 files)");
  expect([count(push, "HTML"), count(push, "at the root")]).toEqual([1, 1]);
  const status = await cli.run(["status"]);
  expect([count(status, "clean"), count(status, "at the root")]).toEqual([1, 1]);
  const env = { ...wiki.env, OUTLINE_SYNC_SYNC_ROOT_COLLECTION: "Inbox" };
  expect((await cli.run(["push"], env)).stdout).toContain("5 created");
});

it("holds many deletions back without a terminal, until they are confirmed", async () => {
  const { cli, wiki } = await pulled();
  const env = { ...wiki.env, OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: "true" };
  rmSync(cli.path("outline-vault/Engineering"), { recursive: true });

  const held = await cli.run(["push"], env);
  expect(held.status).toBe(1);
  expect(held.stdout).toContain("--confirm-deletions");
  expect(wiki.editor.listDocuments()).toHaveLength(12);

  expect(await cli.run(["push", "--confirm-deletions"], env)).toMatchObject({ status: 0 });
  expect(wiki.editor.listDocuments()).toHaveLength(6);
});

it("leaves a note pending for a typist, and holds one that would lose formatting", async () => {
  const { cli, wiki } = await pulled();
  const { collectionId, id } = wiki.document("Roadmap");
  const data = parseMarkdown("| a |\n|---|\n| b |");
  for (const row of data.content[0].content) row.content[0].attrs.colwidth = [300];
  wiki.editor.createDocument({ collectionId, title: "Prices", data });
  const tab = wiki.editor.open(id);
  tab.type(parseMarkdown(`${wiki.document("Roadmap").text}\n\nTyped.`));
  tab.close();
  await cli.run(["pull"], wiki.env);
  const prices = "outline-vault/Product/Prices.md";
  cli.write(prices, `${cli.read(prices)}| mine |\n`);
  cli.write(ROADMAP, `${cli.read(ROADMAP)}\nA mobile app.\n`);

  const env = {
    ...wiki.env,
    OUTLINE_SYNC_SYNC_ON_FORMAT_LOSS: "hold",
    OUTLINE_SYNC_SYNC_WAIT_FOR_QUIET: "0",
  };
  const held = await cli.run(["push"], env);
  expect(held.status).toBe(1);
  expect(held.stdout).toMatch(/Member is typing.*column width.*--accept-losses/s);
  expect(wiki.writes()).toEqual([]);
  expect((await cli.run(["status"], env)).stdout).toMatch(/Prices.md · held.*column width/);

  await cli.run(["push", "--accept-losses"], env);
  expect(wiki.document("Prices").text).toContain("mine");
  expect(wiki.document("Roadmap").text).not.toContain("A mobile app");
});

it("names reconnect on a new server, which moves the vault over", async () => {
  const { cli, wiki } = await pulled();
  const fresh = await emptyWiki();
  cli.write(ROADMAP, `${cli.read(ROADMAP).replace("---\n", "---\ntags: [mine]\n")}\nAn app.\n`);
  expect(await cli.run(["export"], wiki.env)).toMatchObject({ status: 0 });
  expect(await cli.json(["reconnect"], fresh.env)).toMatchObject({
    status: 2,
    report: { error: { name: "NotRestoredError" } },
  });
  expect(await cli.run(["import"], fresh.env)).toMatchObject({ status: 0 });

  const refused = await cli.run(["pull"], fresh.env);
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringContaining("outline-sync reconnect"),
  ]);
  expect(await cli.json(["reconnect"], fresh.env)).toMatchObject({
    status: 0,
    report: { summary: "12 updated", warnings: [] },
  });
  expect((await cli.json(["push"], fresh.env)).report.summary).toBe("1 updated");
  expect(fresh.document("Roadmap").text).toContain("An app.");
  expect(cli.read(ROADMAP)).toContain("tags: [mine]");
});
