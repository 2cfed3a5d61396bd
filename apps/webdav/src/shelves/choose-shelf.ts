import type { IncomingMessage } from "node:http";
import type { Site } from "../site.js";
import { DeviceShelf } from "./device-shelf.js";
import { PlainShelf } from "./plain-shelf.js";
import type { Shelf } from "./shelf.js";

const MOST_CHARACTERS = 200;

/** The proxy's word is enough here: the request has the password, and this only tells devices apart. */
export function callerOf({ headers, socket }: IncomingMessage) {
  const forwarded = String(headers["x-forwarded-for"] ?? "")
    .split(",", 1)[0]
    ?.trim();
  const address = (forwarded || socket.remoteAddress || "").replace(/^::ffff:/, "");
  const agent = headers["user-agent"] ?? "";
  return { address: address.slice(0, MOST_CHARACTERS), agent: agent.slice(0, MOST_CHARACTERS) };
}

/** The base directory is for devices that sync. `/` shows the files as they are. */
export function shelfFor(site: Site, request: IncomingMessage): Shelf {
  const { places, writer, devices } = site;
  return places.isInBaseDir(places.parse(request.url ?? "/"))
    ? new DeviceShelf(site, () => devices.visit(callerOf(request)))
    : new PlainShelf(places, writer);
}
