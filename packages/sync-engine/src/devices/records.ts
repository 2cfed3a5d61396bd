import { z } from "zod";

/** No device in particular. It holds what was there before any device was known. */
export const ANYONE = "";

const keysSchema = z.object({
  id: z.string().optional(),
  collectionId: z.string().optional(),
  updatedAt: z.string().optional(),
  title: z.string().optional(),
});

/** The note that an upload began as, and when that upload came: by the count, and in milliseconds. */
const sourceSchema = z.object({
  path: z.string(),
  oid: z.string(),
  id: z.string().optional(),
  isUpload: z.boolean().optional(),
  isUnkeyed: z.boolean().optional(),
  time: z.number(),
  count: z.number(),
  at: z.number(),
});
export type Source = z.infer<typeof sourceSchema>;

/** A version of a file that a device has downloaded or uploaded, and so may still have. */
const copySchema = z.object({
  device: z.string(),
  /** The second under which the device knows it. */
  time: z.number(),
  /** The ledger's count when it changed hands. */
  count: z.number(),
  /** Only a note's content is kept. */
  oid: z.string().optional(),
  /** The sync keys in it, which stay the same however often the device edits it. */
  written: z.string().optional(),
  /** Its document, once that is known. */
  id: z.string().optional(),
  /** The vault's keys for this text. The device may have older ones, or none. */
  keys: keysSchema.optional(),
  isUpload: z.boolean().optional(),
  /** No device was seen to get the version that it began from, or two may have. */
  isGuess: z.boolean().optional(),
  /** An upload that began from nothing. */
  isNew: z.boolean().optional(),
  /** The downloaded text that an upload grew from, through any uploads between. */
  root: z.string().optional(),
  /** It began as the note at another path, and is a rename or a copy of that. */
  from: sourceSchema.optional(),
  /** Where the upload went, if not to its own path. */
  aside: z.string().optional(),
  /** The count at which an upload under another name took its place. Any other is a copy. */
  takenAt: z.number().optional(),
  /** The syncs that the device has begun since it stopped being current, up to two. */
  missed: z.number().optional(),
  /** When the device deleted it, in milliseconds, and the count at which that sync began. */
  deletedAt: z.number().optional(),
  deletedIn: z.number().optional(),
});
export type Copy = z.infer<typeof copySchema>;

/** The device has deleted it, or renamed it. */
export const isGivenUp = (copy: Copy) => copy.deletedAt !== undefined || !!copy.takenAt;

export const isGuess = (copy: Copy) => !!copy.isGuess || copy.device === ANYONE;

/** A sync takes less, as a rule. */
export const SYNC_MILLISECONDS = 60_000;

/** For how long a new note and a deleted one may turn out to be one rename. */
export const RENAME_MILLISECONDS = 3_600_000;

/** A note with neither an id nor a version, so that only its text tells it. */
export const isUnkeyed = (copy: Copy | undefined) => copy?.written?.trim() === "";

/** What devices are told of a file. They know it by `size` and `time`, a whole second. */
const stampSchema = z.object({
  time: z.number(),
  size: z.number(),
  /** The state of the real file that this stands for. */
  file: z.string(),
  /** A note's content, once a device has it. */
  oid: z.string().optional(),
  /** Whose request issued it, at which count, and when in milliseconds. A true time has count 0. */
  by: z.string(),
  count: z.number(),
  at: z.number(),
  isUpload: z.boolean().optional(),
  /** It is not kept when only the note's sync keys change. */
  isLoose: z.boolean().optional(),
});
export type Stamp = z.infer<typeof stampSchema>;

export const entrySchema = z.object({
  path: z.string(),
  stamp: stampSchema,
  /** When the path was found empty, in milliseconds. */
  goneAt: z.number().optional(),
  /** Where a device's rename then took its note. */
  movedTo: z.string().optional(),
  /** The devices that have had a file here since it appeared: twice, if two share that identity. */
  holders: z.array(z.string()),
  /** Oldest first. */
  copies: z.array(copySchema),
});
export type Entry = z.infer<typeof entrySchema>;

export const deviceSchema = z.object({
  address: z.string(),
  agent: z.string(),
  /** When its last sync began, in milliseconds and by the ledger's count. */
  syncedAt: z.number().optional(),
  syncCount: z.number().optional(),
  /** When it last showed that it is several devices. */
  sharedAt: z.number().optional(),
  /** The folder that it last asked for in place of the base directory. */
  wrongFolder: z.string().optional(),
});
export type DeviceRecord = z.infer<typeof deviceSchema>;
