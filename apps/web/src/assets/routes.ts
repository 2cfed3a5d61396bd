import { createHash } from "node:crypto";
import { Hono } from "hono";
import mime from "mime";
import { COMPILED } from "./compiled.js";

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">' +
  '<rect width="32" height="32" rx="8" fill="#3558d4"/>' +
  '<path d="M8 12h15l-4-4M24 20H9l4 4" fill="none" stroke="#fff" stroke-width="2.6" ' +
  'stroke-linecap="round" stroke-linejoin="round"/></svg>';

const ASSETS = new Map([
  ["icon.svg", Buffer.from(ICON)],
  ...Object.entries(COMPILED).map(([name, data]) => [name, Buffer.from(data, "base64")] as const),
]);

const VERSION = createHash("sha256")
  .update(Buffer.concat([...ASSETS.values()]))
  .digest("hex")
  .slice(0, 12);

/** The address of a compiled file, such as `app.css`. It changes when any of them does. */
export function assetUrl(name: string): string {
  return `/assets/${name}?v=${VERSION}`;
}

export function assetRoutes(): Hono {
  return new Hono().get("/assets/:name", (c) => {
    const name = c.req.param("name");
    const content = ASSETS.get(name);
    if (!content) return c.notFound();
    const type = mime.getType(name) ?? "application/octet-stream";
    return c.body(content, 200, {
      "Content-Type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
      "Cache-Control": "private, max-age=31536000, immutable",
    });
  });
}
