import { text } from "node:stream/consumers";
import { serveFakeOutline } from "@outline-sync/fake-outline";
import { describe, expect, onTestFinished, test } from "vitest";
import { createClient, hasStatus } from "../src/index.js";
import { fileOf, listen, setUp } from "./set-up.js";

const MEGABYTE = 2 ** 20;
const asText = ({ chunks }) => text(chunks);
const clientOf = ({ url }, options) =>
  createClient({ url, token: "k3y", retryDelay: 0, ...options });

/** An Outline whose files are on the given host. */
const outlineWith = (storage) =>
  listen((request, response) => {
    const data = { uploadUrl: storage.url, form: {}, attachment: { id: "1" } };
    if (request.method === "POST") response.end(JSON.stringify({ ok: true, data }));
    else response.writeHead(302, { location: `${storage.url}/a.txt` }).end();
  });

describe.each(["local", "s3-post", "s3-put", "s3-same-origin"])(
  "with %s storage over sockets",
  (storage) => {
    async function served() {
      const { fake, fail } = setUp({}, { storage });
      const { url, close } = await serveFakeOutline(fake);
      onTestFinished(close);
      const keyed = new Set();
      const watching = (input, init) => {
        const headers = new Headers(init?.headers ?? input.headers);
        if (headers.has("authorization")) keyed.add(String(input.url ?? input).split("?")[0]);
        return fetch(input, init);
      };
      const { attachments } = clientOf({ url }, { token: fake.token, fetch: watching });
      return { fake, fail, url, keyed, attachments };
    }

    test("a file goes up and comes back through faults, and the key stays home", async () => {
      const { fake, fail, url, keyed, attachments } = await served();
      fail("files.create", { kind: "drop" }, { kind: "status", status: 429, retryAfter: 0.01 });
      fail("files.get", { kind: "status", status: 503 });
      const { id } = await attachments.upload(fileOf("héllo\r\n--", 'ré"port.txt'));
      const file = await attachments.download(id, async (got) => [got.name, await asText(got)]);
      expect(file).toEqual(['ré"port.txt', "héllo\r\n--"]);
      expect(fake.editor.listAttachments()).toHaveLength(1);
      const calls = ["attachments.create", "files.create", "attachments.redirect"];
      const expected = calls.filter((call) => storage === "local" || call !== "files.create");
      expect([...keyed]).toEqual(expected.map((call) => `${url}/api/${call}`));
    });

    test("an unreadable file fails with its own error, not as a network failure", async () => {
      const { attachments } = await served();
      const gone = new Error("ENOENT: a.txt");
      async function* open() {
        yield Buffer.from("a");
        throw gone;
      }
      await expect(attachments.upload({ ...fileOf("abc"), open })).rejects.toBe(gone);
    });

    test.each([2, 4])(
      "a file of 3 bytes, announced as %i, is named and not stored",
      async (size) => {
        const { fake, attachments } = await served();
        await expect(attachments.upload({ ...fileOf("abc"), size })).rejects.toThrow(
          /a\.txt changed/,
        );
        expect(fake.editor.listAttachments()[0].bytes).toBeUndefined();
      },
    );
  },
);

test.each([
  ["a bucket named api", "", "/api", "/api/uploads/a.txt?X-Amz-Signature=1", []],
  ["a bucket beside a path prefix", "/wiki", "/wiki-files", "/api/a.txt?X-Amz-Signature=1", []],
  [
    "local storage below a path prefix",
    "/wiki",
    "/api/files.create",
    "/api/files.get?sig=1",
    ["/wiki/api/files.create"],
  ],
])("with %s, only calls to the API carry the key", async (_, prefix, uploadUrl, location, more) => {
  const [keyed, others] = [[], []];
  const { url } = await listen(async (request, response) => {
    await text(request);
    const [path] = request.url.split("?");
    (request.headers.authorization ? keyed : others).push(path);
    const data = { uploadUrl, form: {}, attachment: { id: "1" } };
    if (path.endsWith(".redirect")) response.writeHead(302, { location: "/hop" }).end();
    else if (path === "/hop") response.writeHead(302, { location }).end();
    else response.end(JSON.stringify({ ok: true, data }));
  });
  const { attachments } = clientOf({ url: url + prefix });
  await attachments.upload(fileOf("a"));
  const name = await attachments.download("1", async (file) => file.name);
  const api = `${prefix}/api/attachments`;
  expect(keyed).toEqual([`${api}.create`, ...more, `${api}.redirect`]);
  if (more.length > 0) expect(others).toEqual(["/hop", "/wiki/api/files.get"]);
  else expect([name, others[0]]).toEqual(["a.txt", uploadUrl]);
});

test.each([
  [404, "NoSuchKey", true],
  [403, "AccessDenied", true],
  [404, "NoSuchBucket", false],
  [403, "SignatureDoesNotMatch", false],
  [400, "InvalidArgument", false],
])("a storage's %i %s may mean that the file is gone: %s", async (status, code, isGone) => {
  const storage = await listen((_, reply) => reply.writeHead(status).end(`<Code>${code}</Code>`));
  const { attachments } = clientOf(await outlineWith(storage));
  const error = await attachments.download("1", asText).catch((thrown) => thrown);
  expect(error.message).toContain(code);
  expect(hasStatus(error, status)).toBe(isGone);
});

test("an upload follows no redirect", async () => {
  let visits = 0;
  const elsewhere = await listen((_, response) => response.end(String(++visits)));
  const storage = await listen((_, reply) =>
    reply.writeHead(307, { location: elsewhere.url }).end(),
  );
  const { attachments } = clientOf(await outlineWith(storage));
  await expect(attachments.upload(fileOf("a"))).rejects.toThrow(/redirect/);
  expect(visits).toBe(0);
});

test("a login page is taken neither for a file nor for a finished upload", async () => {
  const proxy = await listen((_, response) => {
    response.writeHead(200, { "content-type": "text/html" }).end("<h1>Sign in</h1>");
  });
  const { attachments } = clientOf(await outlineWith(proxy));
  await expect(attachments.download("1", asText)).rejects.toThrow(/login page/);
  await expect(attachments.upload(fileOf("a"))).rejects.toThrow(/login page/);
});

test.each(["breaks", "stalls"])("a download that %s starts again", async (fault) => {
  let tries = 0;
  const storage = await listen((_, response) => {
    response.writeHead(200, { "content-length": 4 });
    if (++tries > 1) response.end("abcd");
    else response.write("ab", () => fault === "breaks" && response.destroy());
  });
  const { attachments } = clientOf(await outlineWith(storage), { requestTimeout: 1 });
  expect(await attachments.download("1", asText)).toBe("abcd");
});

test("a failure to save is the caller's own, and is not retried", async () => {
  const { client, statuses } = setUp();
  const { id } = await client.attachments.upload(fileOf("a"));
  const mistake = new TypeError("not a path");
  await expect(client.attachments.download(id, () => Promise.reject(mistake))).rejects.toBe(
    mistake,
  );
  expect(statuses("files.get")).toEqual([200]);
});

test("a 100 MB upload reads only a little ahead of the receiver", async () => {
  let [read, received, lead] = [0, 0, 0];
  const storage = await listen(async (request, response) => {
    for await (const chunk of request) received += chunk.length;
    response.end();
  });
  async function* open() {
    for (; read < 100 * MEGABYTE; read += MEGABYTE) {
      lead = Math.max(lead, read - received);
      yield Buffer.alloc(MEGABYTE);
    }
  }
  const { attachments } = clientOf(await outlineWith(storage));
  await attachments.upload({ ...fileOf(""), size: 100 * MEGABYTE, open });
  expect(received).toBeGreaterThan(100 * MEGABYTE);
  expect(lead).toBeLessThan(50 * MEGABYTE);
});

test("a download hands over its first bytes before the last are sent", async () => {
  let finish = () => {};
  const storage = await listen((_, response) => {
    response.write("first");
    finish = () => response.writableEnded || response.end("last");
  });
  const { attachments } = clientOf(await outlineWith(storage));
  const parts = [];
  await attachments.download("1", async ({ chunks }) => {
    for await (const chunk of chunks) {
      parts.push(Buffer.from(chunk).toString());
      finish();
    }
  });
  expect(parts).toEqual(["first", "last"]);
});

test("a server that is down gets a plain message", async () => {
  const server = await listen(() => {});
  server.close();
  await expect(clientOf(server).whoAmI()).rejects.toThrow(/the connection was refused/);
});
