import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { isGitName, isServed, statOf } from "./places.js";

/** Younger files may belong to another server on the same vault. */
const ABANDONED_AFTER = 3_600_000;

/** Where new content becomes whole, on the vault's disk but out of its sight. */
export class Staging {
  constructor(private readonly folder: string) {}

  /** Lends a free path, and removes whatever is left there. */
  async use<T>(work: (staged: string) => Promise<T>): Promise<T> {
    await fs.mkdir(this.folder, { recursive: true });
    const staged = path.join(this.folder, randomUUID());
    try {
      return await work(staged);
    } finally {
      await fs.rm(staged, { recursive: true, force: true });
    }
  }

  /** Lends a path that holds these bytes, written through to the disk. */
  hold(bytes: Uint8Array, work: (staged: string) => void): void {
    const staged = path.join(this.folder, randomUUID());
    try {
      writeFileSync(staged, bytes, { flag: "wx", flush: true });
      work(staged);
    } finally {
      rmSync(staged, { force: true });
    }
  }

  /** Removes what a killed server left. */
  async sweep(): Promise<void> {
    await fs.mkdir(this.folder, { recursive: true });
    for (const name of await fs.readdir(this.folder)) {
      const location = path.join(this.folder, name);
      if (Date.now() - (statOf(location)?.mtimeMs ?? Date.now()) > ABANDONED_AFTER) {
        await fs.rm(location, { recursive: true, force: true });
      }
    }
  }
}

/** Writes a file through to the disk, so that a power cut after its rename cannot empty it. */
export async function writeWhole(file: string, content: AsyncIterable<Uint8Array>): Promise<void> {
  const handle = await fs.open(file, "wx");
  try {
    await fs.writeFile(handle, content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Copies what a client can see: no link, and no repository. */
export async function copyServed(from: string, to: string, deep: boolean): Promise<void> {
  if (!statOf(from)?.isDirectory()) {
    const source = await fs.open(from, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW);
    return writeWhole(to, source.createReadStream()).finally(() => source.close());
  }
  await fs.mkdir(to);
  for (const name of deep ? await fs.readdir(from) : []) {
    const stat = statOf(path.join(from, name));
    if (stat && isServed(stat) && !isGitName(name)) {
      await copyServed(path.join(from, name), path.join(to, name), deep);
    }
  }
}
