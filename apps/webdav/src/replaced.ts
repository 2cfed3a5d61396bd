import fs from "node:fs";
import path from "node:path";
import { renamePatiently } from "@outline-sync/vault";

const KEEP_MILLISECONDS = 30 * 86_400_000;
const KEEP_BYTES = 512 * 1024 ** 2;
const BLOCK_BYTES = 4096;

/**
 * What clients overwrote or deleted, as `<time>/<path>`. No job may have committed it yet, as when
 * two devices upload one note in a row.
 */
export class Replaced {
  readonly #sizes = new Map<string, number>();
  #count = 0;

  constructor(
    private readonly folder: string,
    private readonly keepBytes = KEEP_BYTES,
  ) {}

  /** Keeps a file that is about to be renamed over. A second name for it costs no copy. */
  keep(file: string, location: string): void {
    const kept = this.#placeFor(file);
    try {
      fs.linkSync(location, kept);
    } catch {
      fs.copyFileSync(location, kept, fs.constants.COPYFILE_FICLONE);
    }
  }

  /** Takes a file or a whole folder out of the vault in one step. Returns where it is now. */
  take(file: string, location: string): string {
    const kept = this.#placeFor(file);
    renamePatiently(location, kept);
    return kept;
  }

  /** Drops the oldest versions past the limits. The newest may be of any size. */
  async sweep(): Promise<void> {
    if (!fs.existsSync(this.folder)) return;
    let total = 0;
    for (const name of (await fs.promises.readdir(this.folder)).sort().reverse()) {
      const location = path.join(this.folder, name);
      const isNewest = total === 0;
      const size = this.#sizes.get(name) ?? (await sizeOf(location));
      this.#sizes.set(name, size);
      total += size;
      const isOld = name < timeName(Date.now() - KEEP_MILLISECONDS);
      if (isOld || (total > this.keepBytes && !isNewest)) {
        await fs.promises.rm(location, { recursive: true, force: true });
        this.#sizes.delete(name);
      }
    }
  }

  #placeFor(file: string): string {
    const name = `${timeName(Date.now())}-${String(this.#count++).padStart(6, "0")}`;
    const kept = path.join(this.folder, name, file);
    fs.mkdirSync(path.dirname(kept), { recursive: true });
    return kept;
  }
}

function timeName(time: number): string {
  return new Date(time).toISOString().replaceAll(":", "");
}

async function sizeOf(location: string): Promise<number> {
  const stat = await fs.promises.lstat(location);
  let size = Math.max(stat.size, BLOCK_BYTES);
  for (const name of stat.isDirectory() ? await fs.promises.readdir(location) : []) {
    size += await sizeOf(path.join(location, name));
  }
  return size;
}
