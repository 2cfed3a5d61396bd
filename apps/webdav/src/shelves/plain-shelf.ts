import fs from "node:fs";
import type { Place, Places } from "../places.js";
import type { Writer } from "../writer.js";
import type { Download, Facts, Shelf } from "./shelf.js";

export const etagOf = (...parts: number[]) => parts.map((part) => part.toString(36)).join("-");

export function factsOf(stat: fs.Stats): Facts {
  const { ino, size, mtimeMs } = stat;
  const etag = etagOf(ino, size, Math.round(mtimeMs * 1000));
  return { isFolder: stat.isDirectory(), size, time: Math.floor(mtimeMs), etag };
}

/** The files as they are on disk. */
export class PlainShelf implements Shelf {
  constructor(
    private readonly places: Places,
    private readonly writer: Writer,
  ) {}

  stat({ file }: Place): Facts | undefined {
    const stat = this.places.stat(file);
    return stat && factsOf(stat);
  }

  async beginListing(place: Place): Promise<Facts | undefined> {
    return this.stat(place);
  }

  members(folder: Place): [Place, Facts][] {
    return this.places.members(folder).map(([place, stat]) => [place, factsOf(stat)]);
  }

  /** The facts and the content come from one open file, even if a job replaces it. */
  async open({ file }: Place): Promise<Download | undefined> {
    if (!this.places.stat(file)) return undefined;
    const { O_RDONLY, O_NOFOLLOW } = fs.constants;
    const content = await fs.promises.open(this.places.locate(file), O_RDONLY | O_NOFOLLOW);
    return { ...factsOf(fs.fstatSync(content.fd)), content };
  }

  async put({ file }: Place, staged: string): Promise<void> {
    this.writer.install(staged, file);
  }

  async remove({ file }: Place): Promise<void> {
    if (this.places.stat(file)) this.writer.remove(file);
  }
}
