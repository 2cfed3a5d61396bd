import { existsSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { workplace } from "./cli-process.js";
import { emptyWiki, sampleWiki } from "./stand-in.js";

async function exported() {
  const [cli, source, target] = [workplace(), await sampleWiki(), await emptyWiki()];
  expect(await cli.run(["export"], source.env)).toMatchObject({ status: 0 });
  return { cli, source, target };
}

/** Titles, order and texts, but for the ids of attachments, which a restore makes anew. */
function contents(cli, backup) {
  const folders = readdirSync(cli.path(backup)).filter((name) => !/^[._]/.test(name));
  return folders.map((folder) => {
    const read = (file) => cli.read(`${backup}/${folder}/${file}`);
    const entriesOf = (documents) =>
      documents.map(({ title, filename, children }) => [
        title,
        read(filename).replace(/(?<=attachments\.redirect\?id=)[\w-]+/g, ""),
        entriesOf(children),
      ]);
    return entriesOf(JSON.parse(read("_collection_metadata.json")).documents);
  });
}

it("takes a wiki to files and into another, with titles, order and texts", async () => {
  const { cli, source, target } = await exported();
  const restore = await cli.run(["import"], target.env);
  expect(restore.status).toBe(0);
  expect(restore.stdout).toContain("└─ Rolling back  created");
  expect(restore.stdout).toContain("12 created");
  expect(restore.stderr).toContain("Importing 0/12");
  expect(target.outline()).toEqual(source.outline());
  expect(source.writes()).toEqual([]);

  await cli.run(["export", "-o", "again"], target.env);
  expect(contents(cli, "again")).toEqual(contents(cli, "outline_export"));
  expect(await cli.run(["verify", "--remote"], target.env)).toMatchObject({ status: 0 });
});

it("verifies without settings, and names a damaged file", async () => {
  const { cli } = await exported();
  expect(await cli.run(["verify"])).toMatchObject({ status: 0 });
  cli.write("outline_export/Product/Roadmap.md", "damaged");
  const { status, stdout } = await cli.run(["verify"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/Roadmap {2}failed .*Product\/Roadmap\.md/);
});

it("writes nothing in a dry run, and lists what the real run then does", async () => {
  const { cli, source, target } = await exported();
  expect(await cli.run(["export", "-n", "-o", "dry"], source.env)).toMatchObject({ status: 0 });
  expect(existsSync(cli.path("dry"))).toBe(false);

  target.editor.createCollection("Product");
  const dry = await cli.run(["import", "--dry-run"], target.env);
  expect(dry.stdout).toContain("nothing will change");
  expect(target.writes()).toEqual([]);

  const real = await cli.run(["import"], target.env);
  const treeOf = ({ stdout }) => stdout.split("\n\n")[1];
  expect(treeOf(real)).toContain("Product  skipped");
  expect(treeOf(real)).toContain("Welcome  created");
  expect(treeOf(dry)).toBe(treeOf(real));
});

describe("an interrupted import", () => {
  it.each([
    ["SIGKILL", { signal: "SIGKILL" }],
    ["SIGINT", { status: 130, stderr: expect.stringContaining("Run the same command again") }],
  ])("is finished by the next run, with no duplicate, after %s", async (signal, ending) => {
    const { cli, source, target } = await exported();
    const stalled = target.stallAt("documents.create", 4);
    const { child, result } = cli.start(["import", "--no-bulk"], target.env);
    const resume = await stalled;
    child.kill(signal);
    expect(await result).toMatchObject(ending);
    expect(target.editor.listDocuments()).toHaveLength(3);

    resume();
    expect(await cli.run(["import"], target.env)).toMatchObject({ status: 0 });
    expect(target.outline()).toEqual(source.outline());
  });
});

it("shows a rate-limit wait once, and then finishes", async () => {
  const { cli, source, target } = await exported();
  const remove = target.fake.intercept(({ method }) => {
    if (method !== "imports.create") return undefined;
    remove();
    return { kind: "status", status: 429, retryAfter: 1 };
  });
  const { status, stderr } = await cli.run(["import"], target.env);
  expect(status).toBe(0);
  expect(stderr.match(/rate limit is reached\. Waiting 1 s/g)).toHaveLength(1);
  expect(target.outline()).toEqual(source.outline());
});

it("goes on past a broken collection, and exits with 1", async () => {
  const { cli, target } = await exported();
  cli.write("outline_export/Handbook/_collection_metadata.json", "{");
  const { status, report } = await cli.json(["import"], target.env);
  expect(status).toBe(1);
  expect(report.counts.collections).toMatchObject({ created: 2, failed: 1 });
});

it("finishes the job when the reader of its output has left", async () => {
  const { cli, source, target } = await exported();
  const { child, result } = cli.start(["import"], target.env);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await result).toMatchObject({ status: 0 });
  expect(target.outline()).toEqual(source.outline());
});

it("names what an export leaves out or removes, and saves more on request", async () => {
  const { cli, source } = await exported();
  const { fake, env, editor } = source;
  await fake.fetch(`${fake.url}/api/collections.create`, {
    method: "POST",
    headers: { authorization: `Bearer ${fake.memberToken}` },
    body: JSON.stringify({ name: "Secret" }),
  });
  editor.delete(source.document("Roadmap").id);
  const dry = await cli.run(["export", "-n"], env);
  expect(dry.stdout).toMatch(/Roadmap {2}removed.*only copy.*collection "Secret".*1 closed/s);

  const whole = await cli.run(["export", "--include-private", "--revisions"], env);
  expect(whole.stdout).toMatch(/Secret {2}exported.*Revisions +[1-9]\d* written/s);
  const { status, stdout } = await cli.run(["verify", "--remote"], env);
  expect([status, stdout.includes("agree")]).toEqual([0, false]);
  const compared = await cli.run(["verify", "--remote", "--include-private"], env);
  expect(compared.stdout).toContain("The backup and Outline agree.");
});
