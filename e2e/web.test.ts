import { rmSync } from "node:fs";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { CHROMIUM, expectAccessible, launchBrowser, openTab } from "./browser.js";
import { workplace } from "./cli-process.js";
import { emptyWiki, sampleWiki } from "./stand-in.js";

const ROADMAP = "outline-vault/Product/Roadmap.md";

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** The UI on the sample wiki, after a first pull by its button. */
  async function pulled(env = {}) {
    const [cli, wiki] = [workplace(), await sampleWiki()];
    const { url } = await cli.serve(["serve"], { ...wiki.env, ...env });
    const page = await openTab(browser, url);
    await page.press("Get from Outline");
    await page.shows("Pull: 12 created");
    return { cli, wiki, page, url };
  }

  it("shows automatic sync, and the values for the phone", async () => {
    const [cli, wiki] = [workplace(), await sampleWiki()];
    const env = { ...wiki.env, OUTLINE_SYNC_SYNC_AUTO: "true", WEBDAV_PASS: "secret" };
    const { url } = await cli.serve(["serve", "--webdav-port", "0"], env);
    const page = await openTab(browser, url);
    await page.shows("Sync: 12 created");
    await page.shows("Edits here and in Outline sync by themselves");
    await page.follow("Obsidian");
    await page.shows("Server Address");
    await expectAccessible(page);
  });

  it("sends the ticked notes, discards one, and fetches an edit from Outline", async () => {
    const { cli, wiki, page } = await pulled();
    cli.write("outline-vault/Product/Ideas.md", "A mobile app.\n");
    cli.write("outline-vault/Recipes/Soup.md", "Lentils.\n");
    cli.write("outline-vault/Product/Draft.md", "Not yet.\n");
    cli.write("outline-vault/Product/Slip.md", "By mistake.\n");
    await page.follow("Changes");
    await page.shows("Needs a new collection: Recipes");
    await expectAccessible(page);
    await page.getByLabel("Product/Draft.md").uncheck();
    await page.locator("article", { hasText: "Slip.md" }).getByRole("button").click();
    await page.getByRole("dialog").getByRole("button", { name: "Discard" }).click();
    await page.getByLabel("Product/Slip.md").waitFor({ state: "detached" });
    await page.press("Send to Outline 2");
    await page.shows("Push: 2 created");
    await page.getByRole("list", { name: "Documents" }).getByText("Product/Ideas.md").waitFor();
    expect(cli.read("outline-vault/Product/Ideas.md")).toContain(
      `outline_id: ${wiki.document("Ideas").id}`,
    );
    expect(wiki.outline()).toContainEqual(["Recipes", ["Soup"]]);
    expect([wiki.document("Draft"), wiki.document("Slip")]).toEqual([undefined, undefined]);

    wiki.editor.setContent(wiki.document("Roadmap").id, "Rewritten in Outline.");
    await page.press("Get from Outline");
    await page.shows("Pull: 1 updated");
    expect(cli.read(ROADMAP)).toContain("Rewritten in Outline.");
    await expectAccessible(page);
    for (const route of ["/history", "/files", "/files/view?path=Handbook/Welcome.md"]) {
      await page.goto(route);
      await expectAccessible(page);
    }
  });

  it("finds, compares, resolves and pushes conflicts", async () => {
    const { cli, wiki, page } = await pulled();
    for (const [title, file, word] of [
      ["Roadmap", ROADMAP, "public"],
      ["Welcome", "outline-vault/Handbook/Welcome.md", "made up"],
    ]) {
      const { id, text } = wiki.document(title);
      wiki.editor.setContent(id, text.replace(word, "theirs"));
      cli.write(file, cli.read(file).replace(word, "mine"));
    }
    await page.press("Get from Outline");
    await page.follow("Resolve conflicts");
    const roadmap = page.locator("article", { hasText: "Roadmap.md" });
    expect(await roadmap.locator(".diff-remove del").textContent()).toBe("theirs");
    expect(await roadmap.locator(".diff-add ins").textContent()).toBe("mine");
    await roadmap.getByText("Merge by hand").click();
    await page.press("Save the merge");
    await page.shows("still has conflict markers");
    await expectAccessible(page);

    const editor = roadmap.getByRole("textbox");
    await editor.fill((await editor.inputValue()).replace(/<{7}.*>{7} outline/s, "Our API."));
    const welcome = page.locator("article", { hasText: "Welcome.md" });
    await welcome.getByRole("button", { name: "Keep mine" }).click();
    await welcome.waitFor({ state: "detached" });
    await page.press("Save the merge");
    await page.shows("Push now available");
    await page.press("Send to Outline 2");
    await page.shows("Everything is in sync");
    expect(wiki.document("Roadmap").text).toMatch(/^## Now.*## Later\n\nOur API\.\s*$/s);
    expect(wiki.document("Welcome").text).toContain("mine for the demo");
  });

  it("resolves the ticked conflicts at once, and groups a push's warnings", async () => {
    const { cli, wiki, page } = await pulled();
    const files = ["A", "B", "C"].map((name) => `outline-vault/Product/${name}.md`);
    for (const file of files) cli.write(file, "Old.\n\n<div>x</div>\n");
    await page.press("Send to Outline");
    await page.shows("(3 files)");
    await expectAccessible(page);
    for (const file of files) {
      const { id, text } = wiki.document(file.at(-4));
      wiki.editor.setContent(id, text.replace("Old", "Theirs"));
      cli.write(file, cli.read(file).replace("Old", "Mine"));
    }
    await page.press("Get from Outline");
    await page.follow("Resolve conflicts");
    await page.getByText("Resolve several at once").click();
    await page.getByRole("checkbox", { name: "B.md" }).uncheck();
    await expectAccessible(page);
    await page.press("Take my side");
    await page.getByRole("dialog").getByRole("button", { name: "Take my side" }).click();
    await page.locator("article", { hasText: "A.md" }).waitFor({ state: "detached" });
    expect(files.map((file) => cli.read(file).includes("Theirs"))).toEqual([false, true, false]);
  });

  it("refuses a second job, picks the first up after a reload, and cancels it", async () => {
    const { cli, wiki, page, url } = await pulled();
    for (const name of ["A", "B"]) cli.write(`outline-vault/Product/${name}.md`, `${name}.\n`);
    const other = await openTab(browser, url);
    await other.follow("Changes");
    const stalled = wiki.stallAt("documents.create", 2);
    await page.press("Send to Outline");
    const release = await stalled;
    release();
    await other.press("Send to Outline");
    await other.getByRole("alert").getByText("Another job is running").waitFor();

    await page.reload();
    await page.shows(/Sending: \d of 2/);
    expect(await page.getByRole("button", { name: "Get from Outline" }).isDisabled()).toBe(true);
    await page.press("Cancel");
    await page.shows("Cancelled");
    await page.press("Send to Outline");
    await page.shows("Everything is in sync");
    expect(wiki.editor.listDocuments()).toHaveLength(14);
  });

  it("asks before it deletes much", async () => {
    const { cli, wiki, page } = await pulled({ OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: "true" });
    for (const file of [
      "Engineering/Runbooks",
      "Engineering/Architecture",
      "Handbook/How we work",
    ]) {
      for (const end of ["", ".md"])
        rmSync(cli.path(`outline-vault/${file}${end}`), { recursive: true });
    }
    await page.press("Send to Outline");
    await page.press("Move to Outline's trash");
    expect(wiki.editor.listDocuments()).toHaveLength(12);
    await page.getByRole("dialog").getByRole("button", { name: "trash" }).click();
    await page.shows("Push: 8 deleted");
    expect(wiki.editor.listDocuments()).toHaveLength(4);
  });

  it("counts down a wait for the rate limit", async () => {
    const [cli, wiki] = [workplace(), await emptyWiki({ rateLimits: { multiplier: 0.1 } })];
    await cli.run(["pull"], wiki.env);
    for (const name of "ABCDEF") cli.write(`outline-vault/Notes/${name}.md`, `${name}.\n`);
    const page = await openTab(browser, (await cli.serve(["serve"], wiki.env)).url);
    await page.press("Send to Outline");
    const countdown = page.getByText(/rate limit.* in \d+ s/);
    const seconds = async () => Number(/\d+/.exec(await countdown.textContent()));
    const first = await seconds();
    await expect.poll(seconds, { timeout: 30_000 }).toBeLessThan(first);
    await expectAccessible(page);
  });
});
