/** The vault belongs to another workspace than the key does. Nothing was changed. */
export class WrongWorkspaceError extends Error {
  override readonly name = "WrongWorkspaceError";

  constructor(vault: string, address: string) {
    super(
      `${vault} holds the notes of another workspace than the one this key opens at ${address}. ` +
        "Nothing was changed. Check the address and the key, or pull into a new folder.",
    );
  }
}

/** A path or a resolution that does not fit the state of the vault. Nothing was changed. */
export class InvalidRequestError extends Error {
  override readonly name = "InvalidRequestError";
}

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
