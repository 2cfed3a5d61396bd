import type { Request } from "express";
import type { AuthResponse } from "nephele";
import { bodyOf } from "../body.js";
import { isWithin, type Place } from "../places.js";
import { Refusal, reply } from "../replies.js";
import { shelfFor } from "../shelves/choose-shelf.js";
import { copyServed, writeWhole } from "../staging.js";
import { VaultMethod } from "./vault-method.js";

export class Put extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { places, staging, writer, maxUploadBytes } = this.site;
    const place = places.parse(request.url);
    const { file } = place;
    // A part, taken for the whole, would cut the file.
    if (request.get("Content-Range")) throw new Refusal(400, "Upload the whole file at once.");
    const check = async () => {
      const old = places.stat(file);
      if (!file || old?.isDirectory()) throw new Refusal(405, `/${file} is a folder.`);
      await this.checkConditionalHeaders(request, response);
      this.requireUnlocked(request, file, old ? "content" : "name");
      return old ? 204 : 201;
    };
    this.requireParent(file);
    await check();
    const status = await staging.use(async (staged) => {
      await writeWhole(staged, bodyOf(response, maxUploadBytes));
      return writer.exclusively(async () => {
        const status = await check();
        await shelfFor(this.site, request).put(place, staged);
        return status;
      });
    });
    reply(response, status);
  }
}

export class Mkcol extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { places, writer } = this.site;
    const { file } = places.parse(request.url);
    for await (const _ of bodyOf(response, Infinity))
      throw new Refusal(415, "MKCOL takes no body.");
    await writer.exclusively(async () => {
      if (places.stat(file)) throw new Refusal(405, `/${file} exists already.`);
      this.requireParent(file);
      await this.checkConditionalHeaders(request, response);
      this.requireUnlocked(request, file, "name");
      writer.makeFolder(file);
    });
    reply(response, 201);
  }
}

export class Delete extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { places, writer, annotations } = this.site;
    const place = places.parse(request.url);
    const { file } = place;
    const shelf = shelfFor(this.site, request);
    if (!file) throw new Refusal(403, "The vault itself cannot be deleted.");
    await writer.exclusively(async () => {
      const facts = shelf.stat(place);
      if (!facts) {
        await shelf.remove(place);
        throw new Refusal(404, `${file} does not exist.`);
      }
      if (facts.isFolder) readDepth(request, ["infinity"]);
      await this.checkConditionalHeaders(request, response);
      this.requireUnlocked(request, file, "name");
      await shelf.remove(place);
      annotations.forget(file);
    });
    reply(response, 204);
  }
}

/** COPY and MOVE. */
export class Transfer extends VaultMethod {
  async run(request: Request, response: AuthResponse): Promise<void> {
    const { places, staging, writer, annotations } = this.site;
    const isMove = request.method === "MOVE";
    const from = places.parse(request.url).file;
    const to = this.#destination(request).file;
    if (isWithin(from, to) || isWithin(to, from)) {
      throw new Refusal(
        403,
        "The source and the destination are the same, or one holds the other.",
      );
    }
    const deep = readDepth(request, ["infinity", "0"]) === "infinity" || isMove;
    const check = async () => {
      if (!places.stat(from)) throw new Refusal(404, `${from} does not exist.`);
      const old = places.stat(to) && !(isMove && writer.isRespelling(from, to));
      this.requireParent(to);
      if (old && request.get("Overwrite")?.toUpperCase() === "F") {
        throw new Refusal(412, `${to} exists already.`);
      }
      await this.checkConditionalHeaders(request, response);
      if (isMove) this.requireUnlocked(request, from, "name");
      this.requireUnlocked(request, to, "name");
      return old ? 204 : 201;
    };
    const finish = (change: () => void) =>
      writer.exclusively(async () => {
        const status = await check();
        change();
        annotations.forget(to);
        annotations.copyProperties(from, to, deep);
        if (isMove) annotations.forget(from);
        return status;
      });
    const copy = async (staged: string) => {
      await check();
      await copyServed(places.locate(from), staged, deep);
      return finish(() => writer.install(staged, to));
    };
    reply(response, await (isMove ? finish(() => writer.move(from, to)) : staging.use(copy)));
  }

  #destination(request: Request): Place {
    const address = request.get("Destination");
    if (!address) throw new Refusal(400, "The Destination header is missing.");
    // A proxy may change the scheme and the port, and passes on the name that the client used.
    const nameOf = (host = "") => host.replace(/^.*@|:\d+$/g, "").toLowerCase();
    const [, host] = /^https?:\/\/([^/]*)/i.exec(address) ?? [];
    const ours = [request.get("Host"), request.get("X-Forwarded-Host")].map(nameOf);
    if (host && !ours.includes(nameOf(host))) {
      throw new Refusal(502, "The destination is on another server.");
    }
    return this.site.places.parse(address);
  }
}

function readDepth(request: Request, allowed: string[]): string {
  const depth = request.get("Depth")?.toLowerCase() ?? "infinity";
  if (!allowed.includes(depth)) throw new Refusal(400, `Depth must be ${allowed.join(" or ")}.`);
  return depth;
}
