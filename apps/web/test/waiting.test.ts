import { parseMarkdown } from "@outline-sync/fake-outline";
import { expect, it } from "vitest";
import { pulled } from "./scene.js";

const NOTE = "Handbook/Travel.md";

it("holds a note that would lose formatting until the click that lists the loss", async () => {
  const web = await pulled(["Travel"], { onFormatLoss: "hold" });
  const [{ id }] = web.fake.editor.listDocuments();
  const tree = parseMarkdown("## <b>Prices\n\n| a |\n|---|\n| b |");
  for (const row of tree.content[1].content) row.content[0].attrs.colwidth = [300];
  web.fake.editor.setContent(id, tree);
  await web.run("/pull");
  web.write(NOTE, `${web.read(NOTE)}| mine |\n`);

  expect((await web.run("/push")).at(-1)).toMatchObject({ success: false, skipped: 1 });
  expect(await web.html("/")).toMatch(/1 note held back.*Review and send/s);
  const [{ losses }] = await web.json("/changes");
  expect(losses).toEqual([expect.stringContaining("column width")]);
  const page = await web.html("/changes");
  expect(page).not.toContain("<b>Prices");
  const [, escaped] = /data-body="([^"]*)"[^>]*>Send anyway/.exec(page);
  const body = JSON.parse(
    escaped.replaceAll("&quot;", '"').replaceAll("&lt;", "<").replaceAll("&gt;", ">"),
  );
  expect(body).toEqual({ only: [NOTE], accept_losses: losses });

  expect((await web.run("/push", body)).at(-1)).toMatchObject({ success: true, updated: 1 });
  expect(await web.html("/")).not.toContain("held back");
});

it("streams for whom a push waits", async () => {
  const web = await pulled(["Travel"], { sleep: async () => {} });
  web.fake.editor.open(web.fake.editor.listDocuments()[0].id);
  web.write(NOTE, `${web.read(NOTE)}\nMine.\n`);
  const events = await web.run("/push");
  expect(events.find(({ phase }) => phase === "waiting").message).toBe(
    `Waiting to send ${NOTE}: Member has just opened it in Outline.`,
  );
  expect(events.at(-1)).toMatchObject({ success: true, updated: 1 });
});
