import fs from "node:fs";
import type { DeviceWriter, Shown, Visit } from "@outline-sync/sync-engine";
import { asidePath } from "@outline-sync/vault";
import type { Place } from "../places.js";
import type { Site } from "../site.js";
import { etagOf, factsOf, PlainShelf } from "./plain-shelf.js";
import type { Download, Facts, Shelf } from "./shelf.js";

/** Before any edit on a phone, with some seconds added that tell its text. */
const NOTICE_TIME = Date.UTC(2001, 0, 1);

const factsFor = ({ size, time }: Shown): Facts => ({
  isFolder: false,
  size,
  time,
  etag: etagOf(size, time / 1000),
});

/** The files as a device that syncs the base directory sees them. */
export class DeviceShelf implements Shelf {
  readonly #files: DeviceWriter;

  constructor(
    private readonly site: Pick<Site, "places" | "writer" | "staging" | "devices">,
    private readonly visit: () => Visit,
  ) {
    const { writer, staging } = site;
    this.#files = {
      write: (file, bytes) => staging.hold(bytes, (staged) => writer.install(staged, file)),
      move: (from, to) => writer.move(from, to),
      remove: (file) => writer.remove(file),
    };
  }

  stat({ file }: Place): Facts | undefined {
    const stat = this.site.places.stat(file);
    if (!stat) return this.#notice(file);
    const shown = stat.isFile() && this.visit().fetch(file, false);
    return shown ? factsFor(shown) : factsOf(stat);
  }

  async beginListing({ file }: Place, depth: string): Promise<Facts | undefined> {
    const { places, writer } = this.site;
    if (!file && depth !== "0") await writer.exclusively(() => this.visit().beginSync(this.#files));
    const visit = this.visit();
    const stat = places.stat(file);
    if (stat?.isDirectory()) return factsOf(stat);
    const shown = visit.takeReceipt(file) ?? (stat && visit.show(file, stat));
    return shown ? factsFor(shown) : this.#notice(file);
  }

  members(folder: Place): [Place, Facts][] {
    const visit = this.visit();
    const members = this.site.places
      .members(folder)
      .map(([place, stat]): [Place, Facts] => [
        place,
        stat.isFile() ? factsFor(visit.show(place.file, stat)) : factsOf(stat),
      ]);
    if (folder.file) return members;
    const { path } = this.site.devices.notice();
    const notice = this.site.places.stat(path) ? undefined : this.#notice(path);
    return notice
      ? [...members, [{ file: path, names: [...folder.names, path] }, notice]]
      : members;
  }

  async open(place: Place, isWhole: boolean): Promise<Download | undefined> {
    const { places, writer } = this.site;
    // Refuses a link.
    places.stat(place.file);
    const shown = this.visit().fetch(place.file, isWhole);
    if (!shown) return this.#notice(place.file);
    if (shown.bytes) return { ...factsFor(shown), content: shown.bytes };
    const file = await new PlainShelf(places, writer).open(place);
    return file && { ...file, ...factsFor({ ...shown, size: file.size }) };
  }

  async put({ file }: Place, staged: string): Promise<void> {
    const { places, writer, devices } = this.site;
    const notice = devices.notice();
    if (file === notice.path && !places.stat(file)) {
      // Whatever someone has typed into it becomes a note of its own.
      const typed = fs.readFileSync(staged);
      const aside = asidePath(file, (other) => !!places.stat(other));
      if (!notice.bytes?.equals(typed)) writer.install(staged, aside);
      return this.visit().acknowledge(file, { size: typed.length, time: NOTICE_TIME });
    }
    const bytes = devices.isMerged(file, fs.statSync(staged).size)
      ? fs.readFileSync(staged)
      : undefined;
    await this.visit().receive(
      file,
      { bytes, install: () => writer.install(staged, file) },
      this.#files,
    );
  }

  async remove(place: Place): Promise<void> {
    const { places, writer } = this.site;
    const stat = places.stat(place.file);
    const visit = this.visit();
    // The notice is no file, and comes back for as long as it has something to say.
    if (!stat?.isDirectory()) return visit.remove(place.file, this.#files);
    const keeps = visit.keepersOf(place.file);
    const hasUnseen = (folder: Place): boolean =>
      places
        .members(folder)
        .some(([inner, it]) => (it.isFile() ? keeps(inner.file) : hasUnseen(inner)));
    // What has arrived since the device's listing is not its to delete.
    if (!hasUnseen(place)) writer.remove(place.file);
  }

  #notice(file: string): Download | undefined {
    if (file.includes("/")) return undefined;
    const { path, version, bytes } = this.site.devices.notice();
    if (file !== path || !bytes) return undefined;
    return {
      ...factsFor({ size: bytes.length, time: NOTICE_TIME + version * 1000 }),
      content: bytes,
    };
  }
}
