import { expect, it } from "vitest";
import { diffRoute, stoppedInMerge } from "./scene.js";

const file = "Handbook/Travel.md";

it("shows a merge that plain git left, and refuses a push", async () => {
  const web = stoppedInMerge(["Travel"], { connected: true });
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await web.json("/status")).toMatchObject({ vault_status: "conflicts", conflicts: 1 });
  expect(await web.json("/conflicts")).toEqual([
    { path: file, local_time: time, remote_time: time },
  ]);
  expect(await web.html("/?resolved")).not.toContain("Push now available");
  expect(await web.html("/")).toMatch(/href="\/conflicts".*>Conflicts</s);
  expect(await web.html(diffRoute(file))).toMatch(/<del>theirs<.*<ins>mine</);
  expect(await web.html("/conflicts")).toMatch(/Keep Outline.*Keep mine.*<textarea.*=======/s);

  const refused = await web.post("/push");
  expect(refused.status).toBe(409);
  expect((await refused.json()).conflicts).toEqual([file]);
});

it.each([
  [{ accept: "local" }, "The rules are mine."],
  [{ accept: "remote" }, "The rules are theirs."],
  [{ accept: "merged", content: "The rules are ours.\r\n" }, "The rules are ours."],
])("resolves with %j, and commits to main", async (resolution, body) => {
  const web = stoppedInMerge();
  expect((await web.post("/resolve", { file, ...resolution })).status).toBe(200);
  expect(web.read(file)).toContain("outline_id: Travel");
  expect(web.read(file).split("---\n").at(-1).trim()).toBe(body);
  expect(web.git("show", `main:${file}`)).toBe(web.read(file).trim());
  expect(web.git("status", "--porcelain")).toBe("");
  expect(await web.html("/?resolved")).toContain("Push now available");
});

it("names the conflicts that remain", async () => {
  const web = stoppedInMerge(["Travel", "Pay"]);
  const reply = await web.post("/resolve", { file, accept: "local" });
  expect((await reply.json()).remaining).toEqual(["Handbook/Pay.md"]);
});

it("resolves several, or all, and none if one is not in conflict", async () => {
  const web = stoppedInMerge(["Travel", "Pay", "Leave"]);
  const post = (body) => web.post("/resolve", { accept: "remote", ...body });
  for (const body of [
    { files: [file, "../x"] },
    { files: [] },
    { all: false },
    { all: true, accept: "merged" },
  ])
    expect((await post(body)).status).toBe(422);
  const files = [file, "Handbook/Pay.md"];
  expect(await (await post({ files })).json()).toMatchObject({
    files,
    remaining: ["Handbook/Leave.md"],
  });
  expect(await (await post({ all: true })).json()).toMatchObject({ remaining: [] });
  expect(web.read("Handbook/Leave.md")).not.toContain("mine");
});

it("answers 422 to what it cannot do, and changes nothing", async () => {
  const web = stoppedInMerge();
  const before = web.read(file);
  for (const body of [
    undefined,
    null,
    { file },
    { accept: "local" },
    { file, accept: "both" },
    { file, accept: "merged" },
    { file, accept: "merged", content: before },
    { file: "Handbook/Pay.md", accept: "local" },
    { file: `../vault/${file}`, accept: "local" },
  ]) {
    expect((await web.post("/resolve", body)).status, JSON.stringify(body)).toBe(422);
  }
  expect((await web.app.request("/resolve", { method: "POST", body: "{" })).status).toBe(422);
  expect(web.read(file)).toBe(before);
});

it("keeps an edit that arrived after the page was opened", async () => {
  const web = stoppedInMerge();
  const [, version] = /data-draft="(\w+)"/.exec(await web.html("/conflicts"));
  web.write(file, `${web.read(file)}From the phone.\n`);
  const reply = await web.post("/resolve", { file, version, accept: "merged", content: "Ours." });
  expect(reply.status).toBe(409);
  expect(web.read(file)).toContain("From the phone.");
});
