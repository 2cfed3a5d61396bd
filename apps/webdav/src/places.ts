import fs from "node:fs";
import path from "node:path";
import { type Vault, VaultError } from "@outline-sync/vault";
import { codeOf, Refusal } from "./replies.js";

/** A path in the vault ("" for the vault itself), and the names by which a client reached it. */
export interface Place {
  file: string;
  names: string[];
}

/** Also the spellings that Windows and macOS take for `.git`. */
export function isGitName(name: string): boolean {
  const plain = name.normalize("NFKC").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  return /(^|\\)(\.git|git~\d)[. ]*($|[:\\])/i.test(plain);
}

export function isWithin(file: string, folder: string): boolean {
  return folder === "" || file === folder || file.startsWith(`${folder}/`);
}

export function hrefOf({ names }: Place, isFolder = false): string {
  return `/${[...names.map(encodeURIComponent), ...(isFolder && names.length ? [""] : [])].join("/")}`;
}

export function statOf(location: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(location, { throwIfNoEntry: false });
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Turns addresses into paths of the vault, and refuses all that is not one. */
export class Places {
  constructor(
    private readonly vault: Vault,
    readonly baseDir: string,
  ) {}

  /** Reads the text as it was sent, since a URL parser would quietly resolve `..` and `\`. */
  parse(address: string): Place {
    const [target = ""] = address.replace(/^https?:\/\/[^/]*\/?/i, "/").split("?");
    if (!target.startsWith("/") || target.includes("#")) {
      throw new Refusal(400, "The address must be a path, with # written as %23.");
    }
    const names = target.split("/").filter(Boolean).map(decodeName);
    if (names.some((name) => isGitName(name) || /^\.\.?$|[/\0]/.test(name))) {
      throw new Refusal(403, "That path is not served.");
    }
    return { names, file: names.slice(this.#isBaseDir(names[0]) ? 1 : 0).join("/") };
  }

  isInBaseDir({ names }: Place): boolean {
    return this.#isBaseDir(names[0]);
  }

  locate(file: string): string {
    try {
      return file ? this.vault.locate(file) : this.vault.root;
    } catch (error) {
      throw error instanceof VaultError ? new Refusal(403, error.message) : error;
    }
  }

  stat(file: string): fs.Stats | undefined {
    // The vault itself may be a link.
    if (!file) return fs.statSync(this.vault.root, { throwIfNoEntry: false });
    const stat = statOf(this.locate(file));
    if (stat && !isServed(stat)) throw new Refusal(403, `${file} is not a file or a folder.`);
    return stat;
  }

  /** Throws if the folder cannot be read: to a sync client, an empty list means deletions. */
  members(folder: Place): [Place, fs.Stats][] {
    const location = this.locate(folder.file);
    return fs.readdirSync(location).flatMap((name): [Place, fs.Stats][] => {
      if (isGitName(name) || (folder.names.length === 0 && this.#isBaseDir(name))) return [];
      const stat = statOf(path.join(location, name));
      const place = { file: path.posix.join(folder.file, name), names: [...folder.names, name] };
      return stat && isServed(stat) ? [[place, stat]] : [];
    });
  }

  #isBaseDir(name: string | undefined): boolean {
    return name?.normalize() === this.baseDir.normalize();
  }
}

export function isServed(stat: fs.Stats): boolean {
  return stat.isFile() || stat.isDirectory();
}

function decodeName(name: string): string {
  try {
    // Node hands over unescaped bytes as Latin-1.
    return decodeURIComponent(
      name.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    );
  } catch {
    throw new Refusal(400, "The address is not valid UTF-8, or has a % not written as %25.");
  }
}
