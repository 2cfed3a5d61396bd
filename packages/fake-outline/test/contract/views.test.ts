import { expect, it } from "vitest";
import { onEachRelease } from "./servers.js";

onEachRelease("views", (server) => {
  it("counts each opening, and dates the last by the clock of the reply", async () => {
    const { id } = await server.create(await server.collection(), "Seen");
    expect((await server.client.views.list(id)).viewers).toEqual([]);
    await server.ok("views.create", { documentId: id });
    const [first] = (await server.client.views.list(id)).viewers;
    await server.wait(50);
    await server.ok("views.create", { documentId: id });

    const { viewers, time } = await server.client.views.list(id);
    const { user } = await server.client.whoAmI();
    expect(viewers).toMatchObject([{ id: user.id, name: user.name, visits: 2 }]);
    expect(viewers[0].seenAt).toBeGreaterThan(first.seenAt);
    expect(time - viewers[0].seenAt).toBeGreaterThan(-1000);
  });

  it("counts no read or write through the API as a view", async () => {
    const { id } = await server.create(await server.collection(), "Unseen");
    await server.info(id);
    await server.ok("documents.update", { id, text: "Changed." });
    expect(await server.ok("views.list", { documentId: id })).toEqual([]);
  });

  it("refuses the list where insights are off, and for a document in the trash", async () => {
    const { id } = await server.create(await server.collection(), "Private");
    await server.ok("documents.update", { id, insightsEnabled: false });
    expect(await server.status("views.list", { documentId: id })).toBe(400);
    await server.ok("documents.delete", { id });
    expect(await server.status("views.list", { documentId: id })).toBe(403);
  });
});
