import { hashObject, type Oid, type Scan, type Snapshot, type Vault } from "@outline-sync/vault";

/** Where the contents go that reading and planning produce. No branch or note changes by it. */
export interface Storage {
  readonly vault: Vault;
  /** Lists the work tree. Files at the paths of `include` count even where git ignores them. */
  scan(include: Snapshot): Promise<Scan>;
  read(oid: Oid): Promise<Uint8Array>;
  store(bytes: Uint8Array): Oid;
  /** Keeps a state file for later jobs. */
  remember(file: string, text: string): void;
}

export function onDisk(vault: Vault): Storage {
  return {
    vault,
    scan: (include) => vault.scan({ store: true, include }),
    read: (oid) => vault.read(oid),
    store: (bytes) => vault.store(bytes),
    remember: (file, text) => vault.state.write(file, text),
  };
}

/** Leaves the vault as it is, and so needs no lock. */
export function inMemory(vault: Vault): Storage {
  const unwritten = new Map<Oid, Uint8Array>();
  return {
    vault,
    scan: (include) => vault.scan({ store: false, include }),
    read: async (oid) => unwritten.get(oid) ?? vault.read(oid),
    store(bytes) {
      const oid = hashObject("blob", bytes);
      unwritten.set(oid, bytes);
      return oid;
    },
    remember() {},
  };
}
