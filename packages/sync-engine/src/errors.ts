/** The vault belongs to another workspace than the key does. Nothing was changed. */
export class WrongWorkspaceError extends Error {
  override readonly name = "WrongWorkspaceError";

  constructor(vault: string, address: string) {
    super(
      `${vault} holds the notes of another workspace than the one this key opens at ${address}. ` +
        "Nothing was changed. If the wiki was restored there, run outline-sync reconnect to move " +
        "the vault over. Otherwise check the address and the key, or pull into a new folder.",
    );
  }
}

/** The wiki that a vault was to move to does not look like a restore of its own. Nothing was changed. */
export class NotRestoredError extends Error {
  override readonly name = "NotRestoredError";

  constructor(vault: string, address: string, cause: string, advice: string) {
    super(
      `${vault} cannot move to the wiki at ${address}: ${cause}. Nothing was changed. ${advice}`,
    );
  }
}

/** A path or a resolution that does not fit the state of the vault. Nothing was changed. */
export class InvalidRequestError extends Error {
  override readonly name = "InvalidRequestError";
}

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
