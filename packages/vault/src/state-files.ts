import fs from "node:fs";
import path from "node:path";
import { type Disk, inFolder, readIfPresent, readTextIfPresent, statOf } from "./disk.js";

/** The sync's own files, in `.git/outline-sync`, where neither git nor WebDAV shows them. */
export class StateFiles {
  constructor(private readonly disk: Disk) {}

  read(name: string): string | undefined {
    return readTextIfPresent(this.#fileOf(name));
  }

  write(name: string, content: string, options: { flush?: boolean } = {}): void {
    this.disk.write(this.#fileOf(name), content, options);
  }

  /** Like `write`, for a caller without the job lock: a job that begins empties the temporary folder. */
  replace(name: string, content: string | Uint8Array): void {
    const temp = `${this.#fileOf(name)}.${process.pid}.new`;
    inFolder(temp, () => fs.writeFileSync(temp, content));
    this.disk.move(temp, this.#fileOf(name));
  }

  readBytes(name: string): Uint8Array | undefined {
    return readIfPresent(this.#fileOf(name));
  }

  /** Differs whenever the file has been replaced. */
  version(name: string): string | undefined {
    const stat = statOf(this.#fileOf(name));
    return stat && `${stat.ino} ${stat.size} ${stat.ctimeMs}`;
  }

  append(name: string, content: string): void {
    const file = this.#fileOf(name);
    this.disk.step(file);
    inFolder(file, () => fs.appendFileSync(file, content));
  }

  /** For a cache whose reader checks the content: a kill may leave the file half written. */
  writeInPlace(name: string, content: string): void {
    const file = this.#fileOf(name);
    this.disk.step(file);
    inFolder(file, () => fs.writeFileSync(file, content));
  }

  /** Does nothing if `from` is gone, as when this was done before. */
  rename(from: string, to: string): void {
    if (fs.existsSync(this.#fileOf(from))) this.disk.move(this.#fileOf(from), this.#fileOf(to));
  }

  remove(name: string): void {
    this.disk.remove(this.#fileOf(name));
  }

  list(folder: string): string[] {
    return fs.existsSync(this.#fileOf(folder)) ? fs.readdirSync(this.#fileOf(folder)).sort() : [];
  }

  #fileOf(name: string): string {
    return path.join(this.disk.stateDir, name);
  }
}
