import type { Vault } from "@outline-sync/vault";
import { readNotice } from "../report/notice.js";
import { adoptFiles } from "./adopt-files.js";
import { isText } from "./files.js";
import { Ledger } from "./ledger.js";
import { type Caller, idOf, Roster } from "./roster.js";
import { Stamps } from "./stamps.js";
import { newRound, type Round, Visit } from "./visit.js";

const MOST_ROUNDS = 50;

/**
 * The vault as the devices that sync with it see it. It shows each file early, so that an unsent
 * edit wins on the phone and is uploaded, and merges each upload against the version it began from.
 *
 * @internal
 */
export class Devices {
  readonly #ledger: Ledger;
  readonly #roster: Roster;
  readonly #stamps: Stamps;
  readonly #rounds = new Map<string, Round>();

  constructor(private readonly vault: Vault) {
    this.#ledger = new Ledger(vault);
    this.#roster = new Roster(vault);
    this.#stamps = new Stamps(vault, this.#ledger, this.#roster);
  }

  /** `mayBeSynced` says that devices may have the files already, from before there was a ledger. */
  async start(mayBeSynced: boolean): Promise<void> {
    if (this.#ledger.exists()) return;
    this.#ledger.setAll(
      mayBeSynced ? await adoptFiles(this.vault, this.#ledger, this.vault.clock.now()) : [],
    );
  }

  visit(caller: Caller): Visit {
    const [ledger, roster, stamps] = [this.#ledger, this.#roster, this.#stamps];
    ledger.reload();
    roster.reload();
    const device = idOf(caller);
    const { syncCount } = roster.get(device) ?? {};
    ledger.next(syncCount);
    const facts = {
      device,
      syncCount,
      isShared: roster.isShared(device),
      now: this.vault.clock.now(),
    };
    const party = { vault: this.vault, ledger, stamps, ...facts };
    return new Visit(party, this.#roundOf(device), (changes) => roster.update(caller, changes));
  }

  /** Records that a device has asked for another folder than the base directory. */
  noteWrongFolder(caller: Caller, wrongFolder: string): void {
    this.#roster.reload();
    this.#roster.update(caller, { wrongFolder });
  }

  /** The note that tells devices what needs attention, while anything does. It is no file of the vault. */
  notice() {
    return readNotice(this.vault);
  }

  /** Whether an upload of this size is read, to be merged. */
  isMerged(path: string, size: number): boolean {
    return isText(path, size);
  }

  #roundOf(device: string): Round {
    const round = this.#rounds.get(device) ?? newRound();
    this.#rounds.delete(device);
    this.#rounds.set(device, round);
    const [oldest = ""] = this.#rounds.keys();
    if (this.#rounds.size > MOST_ROUNDS) this.#rounds.delete(oldest);
    return round;
  }
}
