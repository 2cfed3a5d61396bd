import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { basic, createWorld, PASSWORD, USER } from "./world.js";

const PLUGIN = { Accept: "text/plain,application/xml", "Cache-Control": "no-cache" };
const notes = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`A/${n}.md`, ""]));
const find = (inner) => `<D:propfind xmlns:D="DAV:" xmlns:z="urn:z">${inner}</D:propfind>`;
const set = (inner) =>
  `<D:propertyupdate xmlns:D="DAV:" xmlns:z="urn:z" xml:lang="de"><D:set><D:prop>${inner}</D:prop></D:set></D:propertyupdate>`;
const LOCK = `<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype><owner>Ann</owner></lockinfo>`;

/** What each status of a reply is given for. */
const propstats = ({ text }) =>
  Object.fromEntries(
    [...text.matchAll(/<prop>(.*?)<\/prop><status>\S+ (\d+)/gs)].map(([, xml, code]) => [
      code,
      xml,
    ]),
  );

test.for([1, 200])("a listing of %i notes is gzipped only if the client agrees", async (count) => {
  const w = await createWorld(notes(count));
  const plain = await w.send("PROPFIND", "/vault/A", { "Accept-Encoding": "gzip;q=0, br" });
  expect(plain.headers["content-encoding"]).toBeUndefined();
  expect(plain.text.match(/<response>/g)).toHaveLength(count + 1);

  const { request } = w.begin("PROPFIND", "/vault/A", { "Accept-Encoding": "gzip, deflate" });
  const chunks = [];
  request.on("response", (response) => response.on("data", (chunk) => chunks.push(chunk)));
  await new Promise((resolve) => request.on("close", resolve).end());
  expect(String(gunzipSync(Buffer.concat(chunks)))).toBe(plain.text);
});

test("listings share one connection, without a header that says so", async () => {
  const w = await createWorld(notes(1));
  const first = w.begin("PROPFIND", "/vault/");
  first.request.end();
  expect((await first.reply).headers.connection).toBeUndefined();
  const second = w.begin("PROPFIND", "/vault/");
  second.request.end();
  expect([(await second.reply).status, second.request.reusedSocket]).toEqual([207, true]);
});

test("only Remotely Save's listings of the base directory leave out what it never reads", async () => {
  const w = await createWorld({ "a.md": "text" });
  const list = async (...args) => (await w.send("PROPFIND", ...args)).text;
  const lean = await list("/vault/", PLUGIN);
  expect(lean).toMatch(/GMT<\/getlastmodified><getcontentlength>4<\/getcontentlength><resourcet/);
  expect(lean).not.toMatch(/getetag|404/);
  expect(await list("/", PLUGIN)).toContain("getetag");
  expect(await list("/vault/", { Accept: PLUGIN.Accept })).toContain("getetag");
  expect(await list("/vault/", PLUGIN, find("<D:allprop/>"))).toContain("getetag");
});

test.for([
  ["before", 1],
  ["after", 200],
])("a folder that cannot be read fails a listing, %s its first bytes", async ([when, count]) => {
  const w = await createWorld({ ...notes(count), "B/b.md": "" });
  const { readdirSync } = fs;
  const spy = vi.spyOn(fs, "readdirSync").mockImplementation((folder, options) => {
    if (folder === w.at("B")) throw Object.assign(new Error("Denied."), { code: "EACCES" });
    return readdirSync(folder, options);
  });
  onTestFinished(() => spy.mockRestore());
  const headers = { Authorization: basic(`${USER}:${PASSWORD}`) };
  for (const encoding of ["gzip", "identity"]) {
    const reply = await fetch(`${w.url}/vault/`, {
      method: "PROPFIND",
      headers: { ...headers, "Accept-Encoding": encoding },
    });
    if (when === "before") expect(reply.status).toBe(403);
    else await expect(reply.text()).rejects.toThrow("terminated");
  }
  expect(w.events.filter(({ type }) => type === "error")).toHaveLength(2);
});

test("a folder that is renamed during a listing does not look empty", async () => {
  const w = await createWorld({ "A/a.md": "", "B/b.md": "" });
  const { readdirSync } = fs;
  const spy = vi.spyOn(fs, "readdirSync").mockImplementation((folder, options) => {
    if (folder === w.at("A")) fs.renameSync(w.at("B"), w.at("C"));
    return readdirSync(folder, options);
  });
  onTestFinished(() => spy.mockRestore());
  expect(await w.status("PROPFIND", "/")).toBe(409);
});

test("properties come back as they were written: by name, all together, or as names", async () => {
  const w = await createWorld({ "a.md": "text" });
  const value = '1 &amp; <z:b z:c="&quot;">2</z:b> <i></i>3';
  await w.send("PROPPATCH", "/a.md", {}, set(`<z:tag>${value}</z:tag>`));
  const ask = async (inner) => propstats(await w.send("PROPFIND", "/a.md", {}, find(inner)));
  const tag = `<z:tag xmlns="" xmlns:D="DAV:" xmlns:z="urn:z" xml:lang="de">${value}</z:tag>`;
  const missing = '<other xmlns="urn:z"/>';

  expect(await ask("<D:prop><D:getcontentlength/><z:tag/><z:other/></D:prop>")).toEqual({
    200: `<getcontentlength>4</getcontentlength>${tag}`,
    404: missing,
  });
  expect(await ask("<D:allprop/><D:include><z:tag/><z:other/></D:include>")).toEqual({
    200: expect.stringContaining(`</supportedlock><lockdiscovery/>${tag}`),
    404: missing,
  });
  expect((await ask("<D:propname/>"))[200]).toMatch(/^(<\w+\/>){7}<tag xmlns="urn:z"\/>$/);
});

test("a change of properties is made whole or not at all", async () => {
  const w = await createWorld({ "a.md": "" });
  const patch = async (inner) => propstats(await w.send("PROPPATCH", "/a.md", {}, set(inner)));
  expect(await patch("<z:a>1</z:a><D:getetag>2</D:getetag>")).toEqual({
    403: "<getetag/>",
    424: '<a xmlns="urn:z"/>',
  });
  expect(Object.keys(await patch(`<z:a>1</z:a><z:b>${"x".repeat(70_000)}</z:b>`))).toEqual(["507"]);
  expect((await w.send("PROPFIND", "/a.md")).text).not.toContain("urn:z");
});

test.for([
  ["0", ["/vault/A/"]],
  ["infinity", ["/vault/A/", "/vault/A/a.md"]],
])("a lock of depth %s is listed on what it covers", async ([Depth, covered]) => {
  const w = await createWorld({ "A/a.md": "", "b.md": "" });
  const { headers } = await w.send("LOCK", "/A", { Depth }, LOCK);
  const { text } = await w.send("PROPFIND", "/vault/");
  const locked = text.split("<response>").filter((xml) => xml.includes("<activelock>"));
  expect(locked.map((xml) => /<href>(.*?)</.exec(xml)[1])).toEqual(covered);
  expect(locked[0]).toContain(headers["lock-token"].slice(1, -1));
  expect(locked[0]).toMatch(/<owner>Ann<\/owner>\s*<timeout>Second-\d+</);
});

test("a listing checks its depth, its body and its conditions", async () => {
  const w = await createWorld({ "a.md": "" });
  expect(await w.status("PROPFIND", "/", { Depth: "2" })).toBe(400);
  expect(await w.status("PROPFIND", "/", {}, "<other/>")).toBe(400);
  expect(await w.status("PROPFIND", "/a.md", { "If-Match": '"other"' })).toBe(412);
  const [, etag] = /<getetag>(.*?)</.exec((await w.send("PROPFIND", "/vault/a.md")).text);
  expect(await w.status("PROPFIND", "/vault/a.md", { "If-Match": etag })).toBe(207);
});
