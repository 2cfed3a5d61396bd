import http from "node:http";
import { gunzipSync } from "node:zlib";

export class Offline extends Error {}
export class Refused extends Error {}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const textIn = (xml, name) => new RegExp(`<(?:\\w+:)?${name}>([^<]*)<`).exec(xml)?.[1];

/**
 * The requests of Remotely Save, with its headers. `around(name, send)` makes each of them, and
 * can do something before it, or lose it.
 */
export function connect({ url, base, password, headers, around }) {
  const agent = new http.Agent({ keepAlive: true });
  const prefix = base ? `/${encodeURIComponent(base)}/` : "/";
  const exchange = (method, path, more, body) =>
    new Promise((resolve, reject) => {
      const all = {
        Authorization: `Basic ${btoa(`obsidian:${password}`)}`,
        "Cache-Control": "no-cache",
        "Accept-Encoding": "gzip",
        ...headers,
        ...more,
      };
      const target = url + prefix + path.split("/").map(encodeURIComponent).join("/");
      const request = http.request(target, { method, headers: all, agent }, (response) => {
        const chunks = [];
        response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
        response.on("end", () => {
          const bytes = Buffer.concat(chunks);
          const isPacked = response.headers["content-encoding"] === "gzip";
          resolve({
            status: response.statusCode,
            text: String(isPacked ? gunzipSync(bytes) : bytes),
          });
        });
      });
      request.on("error", reject).end(body);
    });
  async function send(method, path, { more = {}, body = "", allowed = [] } = {}) {
    const reply = await around(`${method} ${path}`, () => exchange(method, path, more, body));
    if (reply.status < 300 || allowed.includes(reply.status)) return reply;
    const message = `${method} ${path}: ${reply.status} ${reply.text.trim()}`;
    throw reply.status < 500 ? new Refused(message) : new Error(message);
  }
  async function find(path, Depth, allowed = []) {
    const more = { Depth, Accept: "text/plain,application/xml" };
    const { status, text } = await send("PROPFIND", path, { more, allowed });
    if (status === 404) return [];
    return text
      .split(/<\/(?:\w+:)?response>/)
      .slice(0, -1)
      .map((xml) => ({
        path: decodeURIComponent(
          textIn(xml, "href")
            .replace(/&(\w+);/g, (_, name) => ENTITIES[name])
            .slice(prefix.length),
        ),
        size: Number(textIn(xml, "getcontentlength") ?? 0),
        time: Date.parse(textIn(xml, "getlastmodified")),
      }));
  }
  const below = (items, folder) => items.filter(({ path }) => path !== folder);
  async function walk(folder) {
    const items = below(await find(folder, "1"), folder);
    for (const { path } of [...items]) if (path.endsWith("/")) items.push(...(await walk(path)));
    return items;
  }

  return {
    async start() {
      if ((await find("", "0", [404])).length === 0) await send("MKCOL", "");
      await send("OPTIONS", "");
    },
    /** A folder's path ends in a slash. */
    list: async (isDeep) => (isDeep ? below(await find("", "infinity"), "") : walk("")),
    download: async (path) => (await send("GET", path)).text,
    async upload(path, body) {
      await send("PUT", path, { body });
      return (await find(path, "0"))[0];
    },
    makeFolder: (path) => send("MKCOL", path, { allowed: [405] }),
    remove: (path) => send("DELETE", path, { allowed: [404] }),
    close: () => agent.destroy(),
  };
}
