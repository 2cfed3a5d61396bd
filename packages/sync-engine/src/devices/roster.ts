import type { Vault } from "@outline-sync/vault";
import { z } from "zod";
import { parseJson } from "../state/state.js";
import type { Device, VaultOptions } from "../types.js";
import { vaultOf } from "../vault/view.js";
import { type DeviceRecord, deviceSchema } from "./records.js";

const FILE = "devices/devices.json";
const ACTIVE_MILLISECONDS = 30 * 86_400_000;
const MOST_DEVICES = 50;

export type Caller = Pick<DeviceRecord, "address" | "agent">;

/** The plugin names no device. Version numbers are left out, since an update makes no new one. */
export const idOf = ({ address, agent }: Caller) => `${address} ${agent.replace(/[\d._]+/g, "")}`;

const isRecent = (time: number | undefined, now: number) =>
  time !== undefined && now - time < ACTIVE_MILLISECONDS;

function readRecords(vault: Vault): Map<string, DeviceRecord> {
  const records = z.array(deviceSchema).safeParse(parseJson(vault.state.read(FILE))).data ?? [];
  return new Map(records.map((record) => [idOf(record), record]));
}

/** The devices that sync with the vault. */
export class Roster {
  #records = new Map<string, DeviceRecord>();
  #version: string | undefined;

  constructor(private readonly vault: Vault) {}

  /** Takes in what another server on the same vault has written. */
  reload(): void {
    const version = this.vault.state.version(FILE);
    if (version !== this.#version) this.#records = readRecords(this.vault);
    this.#version = version;
  }

  get(id: string): DeviceRecord | undefined {
    return this.#records.get(id);
  }

  update(caller: Caller, changes: Partial<DeviceRecord>): void {
    const id = idOf(caller);
    const record = { ...this.#records.get(id), ...caller, ...changes };
    this.#records.delete(id);
    this.#records.set(id, record);
    this.vault.state.replace(
      FILE,
      JSON.stringify([...this.#records.values()].slice(-MOST_DEVICES)),
    );
    this.#version = this.vault.state.version(FILE);
  }

  /** Whether several devices come from this address, as behind a proxy that does not tell them apart. */
  isShared(id: string): boolean {
    return isRecent(this.#records.get(id)?.sharedAt, this.vault.clock.now());
  }

  active(): string[] {
    return [...this.#records].flatMap(([id, { syncedAt }]) =>
      isRecent(syncedAt, this.vault.clock.now()) ? id : [],
    );
  }
}

/** The devices that have synced by WebDAV, or have tried to with a wrong folder, the latest first. */
export function readDevices(options: VaultOptions): Device[] {
  return [...readRecords(vaultOf(options)).values()]
    .reverse()
    .flatMap(({ address, agent, syncedAt, sharedAt, wrongFolder }) =>
      syncedAt === undefined && !wrongFolder
        ? []
        : {
            address,
            agent,
            lastSync: syncedAt === undefined ? null : new Date(syncedAt).toISOString(),
            isShared: isRecent(sharedAt, Date.now()),
            wrongFolder: wrongFolder ?? null,
          },
    );
}
