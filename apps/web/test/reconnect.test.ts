import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient } from "@outline-sync/outline-client";
import { pull, reconnect } from "@outline-sync/sync-engine";
import { expect, it } from "vitest";
import { scene } from "./scene.js";

const clientOf = ({ url, token, fetch }) => createClient({ url, token, fetch });

it("stops naming another workspace once another process has reconnected the vault", async () => {
  const web = scene();
  const old = createFakeOutline({ listingLag: false });
  for (const { editor } of [old, web.fake]) {
    const { id: collectionId } = editor.createCollection("Handbook");
    editor.createDocument({ collectionId, title: "Travel", text: "By train." });
  }
  await pull({ vault: web.vault.root, client: clientOf(old) });
  await web.run("/pull");
  expect(await web.html("/")).toContain("This vault belongs to another workspace");

  await reconnect({ vault: web.vault.root, client: clientOf(web.fake) });
  expect(await web.html("/")).not.toContain("another workspace");
  expect((await web.run("/pull")).at(-1)).toMatchObject({ success: true });
});
