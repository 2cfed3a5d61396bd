import { differences, type Snapshot, type Vault } from "@outline-sync/vault";

/** Looking takes at most this share of the time, however large the vault. */
const DUTY = 1 / 20;

/**
 * Notices local edits by listing the vault. File events are not used: they do not cross every
 * container boundary, and cost one watch for each folder.
 */
export class EditWatch {
  /** When the files were last seen to change, while that has not been synced. */
  changedAt: number | undefined;
  nextLook = 0;
  #files: Snapshot | undefined;
  #isCommit = false;

  constructor(
    private readonly vault: Vault,
    private readonly pauseMilliseconds: number,
  ) {}

  async look(): Promise<void> {
    const start = Date.now();
    const { files, filtered } = await this.vault.scan({ store: false });
    const now = Date.now();
    // A commit holds other bytes of a filtered file, so it says nothing about an edit.
    const isEdit = ({ path }: { path: string }) => !(this.#isCommit && filtered?.has(path));
    if (this.#files && differences(this.#files, files).some(isEdit)) this.changedAt = now;
    this.#isCommit = false;
    this.#files = files;
    this.nextLook = now + Math.max(this.pauseMilliseconds, Math.min((now - start) / DUTY, 5000));
  }

  /** Forgets what a job wrote. An edit that came after its last commit still counts. */
  async reset(): Promise<void> {
    const { history } = this.vault;
    const { main, merging } = await history.heads();
    this.#files = merging ? undefined : await history.files(main);
    this.#isCommit = true;
    this.changedAt = undefined;
    await this.look();
  }
}
