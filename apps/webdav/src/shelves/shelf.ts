import type fs from "node:fs";
import type { Place } from "../places.js";

/** What a client is told of a file or a folder. */
export interface Facts {
  isFolder: boolean;
  size: number;
  /** In milliseconds. */
  time: number;
  /** Without quotes. */
  etag: string;
}

export interface Download extends Facts {
  /** The bytes, or an open file that the caller closes. */
  content: Uint8Array | fs.promises.FileHandle;
}

/** The vault as one request sees it. `put` and `remove` belong inside `Writer.exclusively`. */
export interface Shelf {
  stat(place: Place): Facts | undefined;
  /** Call it once before a PROPFIND of this place. Returns its facts for that answer. */
  beginListing(place: Place, depth: "0" | "1" | "infinity"): Promise<Facts | undefined>;
  /** Throws if the folder cannot be read: to a sync client, an empty list means deletions. */
  members(folder: Place): [Place, Facts][];
  /** `isWhole` says that the client takes the whole content. */
  open(place: Place, isWhole: boolean): Promise<Download | undefined>;
  put(place: Place, staged: string): Promise<void>;
  /** Called for a place that is empty too: the client may mean a note that has moved. */
  remove(place: Place): Promise<void>;
}
