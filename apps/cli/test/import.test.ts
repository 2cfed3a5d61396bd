import { join } from "node:path";
import { serveFakeOutline } from "@outline-sync/fake-outline";
import { expect, it, onTestFinished } from "vitest";
import {
  collection,
  doc,
  folderWith,
  loseWord,
  scene,
} from "../../../packages/import-planner/test/scene.js";
import { run } from "../src/run.js";
import { fakeHost } from "./fake-host.js";

it("keeps the old collection, says what to do and exits with 1, until the new one is whole", async () => {
  const { fake, source, seed, wiki, withText } = scene(
    collection("Docs", [doc("A", [], { text: "Keep precious" })]),
  );
  const { url, close } = await serveFakeOutline(fake);
  onTestFinished(close);
  const settings = join(folderWith({ "settings.json": {} }), "settings.json");
  const cli = async (...more) => {
    const host = fakeHost({ columns: 400, env: { OUTLINE_URL: url, OUTLINE_TOKEN: fake.token } });
    const args = ["--settings", settings, "import", "--force", "-d", source, ...more];
    return {
      status: await run(args, host, new AbortController().signal),
      stdout: host.stdout.text,
    };
  };
  seed("Docs", [doc("Mine")]);
  const relent = loseWord(fake, " precious");

  const first = await cli();
  expect(first.status).toBe(1);
  expect(first.stdout).toMatch(
    /\(precious\).*Docs: It is not complete: words are lost\. The old collection stays\..*run the same import again/s,
  );
  const second = await cli("--json");
  expect(second.status).toBe(1);
  expect(JSON.parse(second.stdout)).toMatchObject({
    ok: false,
    collections: [{ shortfalls: ["words"] }],
  });
  expect(wiki(withText)).toEqual(["Docs: Mine=Old", "Docs: A=Keep"]);

  relent();
  expect((await cli()).status).toBe(0);
  expect(wiki(withText)).toEqual(["Docs: A=Keep precious"]);
});
