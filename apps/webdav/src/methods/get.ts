import { pipeline } from "node:stream/promises";
import type { Request } from "express";
import type { AuthResponse } from "nephele";
import { mediaTypeOf } from "../adapter/vault-resource.js";
import { codeOf, Refusal, reply } from "../replies.js";
import { shelfFor } from "../shelves/choose-shelf.js";
import { VaultMethod } from "./vault-method.js";

/** GET and HEAD. */
export class Get extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const place = this.site.places.parse(request.url);
    const { file } = place;
    if (this.site.places.stat(file)?.isDirectory()) {
      return reply(response, 200, "Open this folder with a WebDAV client.");
    }
    const isWhole = request.method === "GET" && !request.get("Range");
    const found = await shelfFor(this.site, request).open(place, isWhole);
    if (!found) throw new Refusal(404, `${file} does not exist.`);
    const { content, size } = found;
    try {
      const etag = `"${found.etag}"`;
      const modified = new Date(found.time).toUTCString();
      response.set({ ETag: etag, "Last-Modified": modified, "Accept-Ranges": "bytes" });
      await this.checkConditionalHeaders(request, response);

      const isCurrent = [etag, modified].includes(request.get("If-Range") ?? etag);
      const ranges = isCurrent ? request.range(size, { combine: true }) : undefined;
      if (ranges === -1) {
        response.set("Content-Range", `bytes */${size}`);
        throw new Refusal(416, `${file} has ${size} bytes.`);
      }
      const isOne = typeof ranges === "object" && ranges.type === "bytes" && ranges.length === 1;
      const range = isOne ? ranges[0] : undefined;
      const { start, end } = range ?? { start: 0, end: size - 1 };
      if (range) response.status(206).set("Content-Range", `bytes ${start}-${end}/${size}`);
      response.set({ "Content-Type": mediaTypeOf(file), "Content-Length": end - start + 1 });
      if (request.method === "HEAD" || size === 0) response.end();
      else if (content instanceof Uint8Array) response.end(content.subarray(start, end + 1));
      else await pipeline(content.createReadStream({ start, end }), response);
    } catch (error) {
      if (codeOf(error) !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
    } finally {
      if (!(content instanceof Uint8Array)) await content.close();
    }
  }
}
