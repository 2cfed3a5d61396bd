import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "@outline-sync/outline-client";
import { afterAll, describe, expect } from "vitest";
import { createFakeOutline } from "../../src/index.js";
import { isSince, RELEASES, releaseOf } from "./releases.js";

const { OUTLINE_URL, OUTLINE_TOKEN, OUTLINE_MEMBER_TOKEN, OUTLINE_VIEWER_TOKEN } = process.env;
const { OUTLINE_READ_TOKEN } = process.env;
/** The scopes of `readToken`, in a spelling that every release takes. */
const READ_SCOPES = ["auth:read", "collections:read", "documents:read", "attachments:read"];
const PREFIX = "outline-sync contract test";

function standIn(version) {
  let skipped = 0;
  const fake = createFakeOutline({ version, now: () => Date.now() + skipped });
  // A wiki in use has a collection of its own, and Outline never deletes the last one.
  fake.editor.createCollection("General");
  const { url, token, memberToken, viewerToken, fetch } = fake;
  const wait = async (milliseconds) => {
    skipped += milliseconds;
  };
  return {
    name: `the stand-in for ${version}`,
    version,
    fake,
    url,
    token,
    memberToken,
    viewerToken,
    readToken: fake.keyWithScopes(READ_SCOPES),
    fetch,
    wait,
  };
}

function real() {
  return {
    name: `a real Outline ${realVersion}`,
    version: realVersion,
    url: realUrl,
    token: OUTLINE_TOKEN,
    memberToken: OUTLINE_MEMBER_TOKEN,
    viewerToken: OUTLINE_VIEWER_TOKEN,
    readToken: OUTLINE_READ_TOKEN,
    fetch,
    wait: sleep,
  };
}

const hasReal = Boolean(OUTLINE_URL && OUTLINE_TOKEN);
const realUrl = OUTLINE_URL?.replace(/(\/api)?\/*$/, "");
const realVersion = hasReal && (await releaseOf(realUrl, OUTLINE_TOKEN));

/** Runs the same tests on each pose of the stand-in and, if one is configured, on a real Outline. */
export function onEachRelease(title, define) {
  for (const server of [...RELEASES.map(standIn), ...(hasReal ? [real()] : [])]) {
    describe(`${title} on ${server.name}`, { timeout: 240_000 }, () => define(driverOf(server)));
  }
}

/** Plain HTTP, so that a fault in our client cannot hide a difference between the servers. */
function driverOf(server) {
  const made = [];

  async function call(method, input, { token = server.token, trees = false } = {}) {
    const response = await server.fetch(`${server.url}/api/${method}`, {
      method: "POST",
      headers: {
        authorization: `Bearer ${token}`,
        "content-type": "application/json",
        ...(trees && { "x-api-version": "3" }),
      },
      body: JSON.stringify(input),
    });
    const body = await response.json();
    if (response.status !== 429) return { ...body, status: response.status };
    await server.wait(Number(response.headers.get("retry-after")) * 1000 + 100);
    return call(method, input, { token, trees });
  }

  async function ok(method, input, options) {
    const reply = await call(method, input, options);
    expect(reply, `${method}: ${reply.message}`).toMatchObject({ status: 200, ok: true });
    return reply.data;
  }

  async function collection(fields = {}) {
    const created = await ok("collections.create", {
      name: `${PREFIX} ${randomUUID()}`,
      ...fields,
    });
    made.push(created.id);
    return created;
  }

  const outline = (nodes) =>
    nodes
      .map(({ title, children }) => (children.length ? `${title}(${outline(children)})` : title))
      .join(" ");

  afterAll(async () => {
    for (const id of made) {
      const reply = await call("collections.delete", { id });
      // 403 means that the test has deleted it already.
      expect([200, 403], `cleaning up: ${reply.message}`).toContain(reply.status);
    }
  });

  return {
    ...server,
    /** Whether this is that release or a later one. */
    since: (release) => isSince(server.version, release),
    isReleased: server.version !== "latest",
    call,
    ok,
    collection,
    client: createClient({ url: server.url, token: server.token, fetch: server.fetch }),
    status: async (...args) => (await call(...args)).status,
    info: (id) => ok("documents.info", { id }),
    tree: async (id) => (await ok("documents.info", { id }, { trees: true })).document.data,
    /** A collection's hierarchy on one line, as in `a(b c) d`. */
    shape: async ({ id }) => outline(await ok("collections.documents", { id })),
    create: ({ id }, title, fields = {}) =>
      ok("documents.create", { collectionId: id, title, publish: true, ...fields }),
    /** Polls for what Outline does in the background. */
    async until(condition) {
      for (let tries = 0; tries < 60; tries++) {
        if (await condition()) return;
        await server.wait(500);
      }
      throw new Error("The condition did not come true within 30 seconds.");
    },
  };
}
