import fs from "node:fs";
import type { IncomingMessage } from "node:http";
import type { WebdavEvent } from "./options.js";
import type { Place } from "./places.js";
import { Refusal } from "./replies.js";
import { callerOf } from "./shelves/choose-shelf.js";
import type { Site } from "./site.js";

/** What the plugin's Check makes, in the folder that it is set to sync. */
const CHECK_NAME = /^rs-test-(folder|file)-/;
/** How the plugin's WebDAV library asks. */
const LIBRARY_ACCEPT = /^text\/plain, ?application\/xml$/;

/**
 * Remotely Save makes the folder that it is set to sync, and by default that is not the base
 * directory. It would then sync an empty folder, whose notes become a collection.
 */
export class WrongFolders {
  /** The missing folder that the library last asked for, and who did. */
  #sought: { name: string; address: string } | undefined;

  constructor(
    private readonly site: Site,
    private readonly emit: (event: WebdavEvent) => void,
  ) {}

  /** @throws Refusal if the request shows the plugin at work outside the base directory. */
  check(request: IncomingMessage, place: Place): void {
    const { places } = this.site;
    const [name, ...below] = place.names;
    if (name === undefined || places.isInBaseDir(place)) return;
    const { method, headers } = request;
    const isMaking = method === "MKCOL" || method === "PUT";
    if (isMaking && CHECK_NAME.test(below[0] ?? "")) this.#refuse(request, name);
    if (below.length > 0) return;

    // The plugin starts by asking for its folder's options. An earlier try may have left that folder.
    const isUncached = headers["cache-control"] === "no-cache";
    const isEmpty = () => places.stat(name)?.isDirectory() && places.members(place).length === 0;
    if (method === "OPTIONS" && isUncached && isEmpty()) this.#refuse(request, name);

    const { address } = callerOf(request);
    if (method === "PROPFIND" && LIBRARY_ACCEPT.test(headers.accept ?? "") && !places.stat(name)) {
      this.#sought = { name, address };
    }
    if (this.#sought?.name !== name || this.#sought.address !== address) return;
    // Other programs use the library too. They neither send this header, nor ask a new folder for its options.
    if (method === "MKCOL" && isUncached) this.#refuse(request, name);
    if (method === "OPTIONS" && isEmpty()) {
      fs.rmdirSync(places.locate(name));
      this.#refuse(request, name);
    }
  }

  #refuse(request: IncomingMessage, folder: string): never {
    const { places, devices } = this.site;
    const caller = callerOf(request);
    devices.noteWrongFolder(caller, folder);
    this.emit({ type: "wrong-folder", address: caller.address, folder });
    const advice = `In Remotely Save, set the remote base directory to "${places.baseDir}" and press Confirm.`;
    throw new Refusal(403, `"${folder}" is not the vault. ${advice}`);
  }
}
