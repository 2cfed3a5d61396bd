import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import { type Disk, inFolder, readIfPresent } from "./disk.js";
import { FileChangedError, VaultError } from "./errors.js";

/** The SHA-1 by which git knows some content. */
export type Oid = string;
type ObjectType = "blob" | "tree" | "commit";

export interface Commit {
  oid: Oid;
  tree: Oid;
  parents: Oid[];
  time: Date;
  message: string;
}

/** Larger files are streamed, never held whole. */
const STREAM_ABOVE_BYTES = 4 * 1024 * 1024;
const FAST = { level: 1 };
/** A job reads the same commits, trees and notes many times over. */
const CACHED_BYTES = 8 * 1024 * 1024;
const CACHE_UP_TO_BYTES = 64 * 1024;

const headerOf = (type: ObjectType, size: number) => Buffer.from(`${type} ${size}\0`);

export function hashObject(type: ObjectType, content: Uint8Array): Oid {
  return createHash("sha1").update(headerOf(type, content.length)).update(content).digest("hex");
}

/**
 * Git's object store. Loose objects are handled here, because isomorphic-git holds each one in
 * memory several times over and takes 16 s for 10,000 notes. It reads the packed ones.
 */
export class Objects {
  #packCache = {};
  /** Small objects that were found loose, or written. */
  readonly #recent = new Map<Oid, Buffer>();
  #recentBytes = 0;

  constructor(private readonly disk: Disk) {}

  async read(oid: Oid): Promise<Buffer> {
    const known = this.#recent.get(oid);
    if (known) return Buffer.from(known);
    const loose = readIfPresent(this.#fileOf(oid));
    try {
      if (loose) {
        const wrapped = zlib.inflateSync(loose);
        const content = wrapped.subarray(wrapped.indexOf(0) + 1);
        this.#remember(oid, content);
        return content;
      }
      const { readObject } = await import("isomorphic-git");
      const place = { fs, gitdir: this.disk.gitDir, cache: this.#packCache };
      const { object } = await readObject({ ...place, oid, format: "content" });
      return Buffer.from(object as Uint8Array);
    } catch (cause) {
      throw new VaultError(
        `The git object ${oid} in ${this.disk.gitDir} is missing or damaged. ` +
          "Run git fsck there, or move .git away and pull: the notes are then adopted again.",
        { cause },
      );
    }
  }

  isLoose(oid: Oid): boolean {
    return fs.existsSync(this.#fileOf(oid));
  }

  write(type: ObjectType, content: Uint8Array): Oid {
    const oid = hashObject(type, content);
    if (this.#recent.has(oid)) return oid;
    if (!this.isLoose(oid)) {
      const wrapped = Buffer.concat([headerOf(type, content.length), content]);
      const file = this.#fileOf(oid);
      // In a young repository the folder is mostly missing, and a failed rename is costly.
      if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file), { recursive: true });
      this.disk.write(file, zlib.deflateSync(wrapped, FAST));
    }
    this.#remember(oid, content);
    return oid;
  }

  /** The id of a file's content, which is also stored if asked. */
  async addFile(file: string, size: number, store: boolean): Promise<Oid> {
    if (size <= STREAM_ABOVE_BYTES) {
      const content = fs.readFileSync(file);
      return store ? this.write("blob", content) : hashObject("blob", content);
    }
    const hash = createHash("sha1");
    async function* wrapped() {
      let length = 0;
      hash.update(headerOf("blob", size));
      yield headerOf("blob", size);
      for await (const chunk of fs.createReadStream(file) as AsyncIterable<Buffer>) {
        hash.update(chunk);
        length += chunk.length;
        yield chunk;
      }
      if (length !== size) throw new FileChangedError(file);
    }
    if (!store) {
      for await (const _ of wrapped());
      return hash.digest("hex");
    }
    const temp = this.disk.tempFile();
    await pipeline(wrapped, zlib.createDeflate(FAST), createFile(temp));
    const oid = hash.digest("hex");
    this.disk.move(temp, this.#fileOf(oid));
    return oid;
  }

  /** Stores content whose length is not known beforehand. */
  async addStream(chunks: AsyncIterable<Uint8Array>): Promise<Oid> {
    const temp = this.disk.tempFile();
    try {
      await pipeline(chunks, createFile(temp));
      return await this.addFile(temp, fs.statSync(temp).size, true);
    } finally {
      fs.rmSync(temp, { force: true });
    }
  }

  async *stream(oid: Oid): AsyncGenerator<Uint8Array> {
    const file = this.#fileOf(oid);
    const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    // Deflate shrinks at most a thousandfold, so a smaller object is small when inflated too.
    if (size <= STREAM_ABOVE_BYTES / 1000) {
      yield await this.read(oid);
      return;
    }
    const inflating = zlib.createInflate();
    pipeline(fs.createReadStream(file), inflating).catch(() => {});
    let isFirst = true;
    for await (const chunk of inflating as AsyncIterable<Buffer>) {
      yield isFirst ? chunk.subarray(chunk.indexOf(0) + 1) : chunk;
      isFirst = false;
    }
  }

  async copyTo(oid: Oid, file: string): Promise<void> {
    const descriptor = inFolder(file, () => fs.openSync(file, "w"));
    try {
      for await (const chunk of this.stream(oid)) fs.writeFileSync(descriptor, chunk);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Between jobs, git gc may replace packs and remove loose objects. */
  forget(): void {
    this.#packCache = {};
    this.#recent.clear();
    this.#recentBytes = 0;
  }

  #remember(oid: Oid, content: Uint8Array): void {
    if (content.length > CACHE_UP_TO_BYTES) return;
    this.#recentBytes += content.length;
    if (this.#recentBytes > CACHED_BYTES) {
      this.#recent.clear();
      this.#recentBytes = content.length;
    }
    this.#recent.set(oid, Buffer.from(content));
  }

  #fileOf(oid: Oid): string {
    return [this.disk.gitDir, "objects", oid.slice(0, 2), oid.slice(2)].join(path.sep);
  }
}

function createFile(file: string): fs.WriteStream {
  return fs.createWriteStream(file, { fd: inFolder(file, () => fs.openSync(file, "w")) });
}
