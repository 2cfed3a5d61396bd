/** The base of every error this package throws. Messages are written for the end user. */
export class OutlineError extends Error {
  override readonly name: string = "OutlineError";
}

/** Nothing can work until the address, the network or the key is fixed, so a job should stop. */
export class OutlineConnectionError extends OutlineError {
  override readonly name: string = "OutlineConnectionError";
}

/** No reply came: the host is down, unknown, or slower than the timeout. */
export class OutlineUnreachableError extends OutlineConnectionError {
  override readonly name = "OutlineUnreachableError";
}

/** The address is malformed, or something other than Outline's API answers there. */
export class WrongAddressError extends OutlineConnectionError {
  override readonly name = "WrongAddressError";
}

/** A single sign-on proxy answered in Outline's place. */
export class LoginPageError extends OutlineConnectionError {
  override readonly name = "LoginPageError";

  constructor(address: string) {
    super(
      `${address} answered with a login page, so a single sign-on proxy stands in front of Outline. ` +
        "Let /api/ through the proxy, or use an address that reaches Outline directly.",
    );
  }
}

/** Outline does not take the key at all. */
export class KeyRefusedError extends OutlineConnectionError {
  override readonly name = "KeyRefusedError";

  constructor(address: string) {
    super(
      `Outline at ${address} refused the API key: it is wrong, expired or revoked. ` +
        "Create a key under Settings > API & Access, and set it as OUTLINE_TOKEN or source.token.",
    );
  }
}

/** Outline answered one call with an error status. Other calls may still work. */
export class OutlineApiError extends OutlineError {
  override readonly name: string = "OutlineApiError";

  constructor(
    readonly method: string,
    readonly status: number,
    /** Outline's own words. */
    readonly detail: string,
    message = `Outline answered ${method} with ${status}: ${detail}`,
  ) {
    super(message);
  }
}

/** Outline answered 403. It also does so for a write to a missing, trashed or archived item. */
export class ForbiddenError extends OutlineApiError {
  override readonly name = "ForbiddenError";

  constructor(
    method: string,
    detail: string,
    message = `The API key has no right to do this (${method}: ${detail}). ` +
      "Check its owner's role, and their access to the collection.",
  ) {
    super(method, 403, detail, message);
  }
}

/** The key is good, but its scopes leave out this call. Older servers say so with a 401. */
export class MissingScopeError extends ForbiddenError {
  /** What to add to the key's scopes. Every release takes a call's name as a scope. */
  readonly scope: string;

  constructor(method: string) {
    super(
      method,
      `the key lacks the scope ${method}`,
      `The API key lacks the scope ${method}. ` +
        "Create a key that has it, or one with no scopes, under Settings > API & Access.",
    );
    this.scope = method;
  }
}

/** The file storage denies a file that Outline lists. S3 also does so for one that it has lost. */
export class FileDeniedError extends ForbiddenError {}

/** The file storage refused a transfer, for a reason that is not the file's absence. */
export class FileStorageError extends OutlineApiError {
  override readonly name = "FileStorageError";

  constructor(method: string, status: number, detail: string) {
    const advice = "Check Outline's storage settings, and any proxy in front of the storage.";
    super(method, status, detail, `Status ${status}: ${detail}. ${advice}`);
  }
}

/** A reply came from Outline, but not in the shape that its API documents. */
export class InvalidReplyError extends OutlineError {
  override readonly name = "InvalidReplyError";
}

/**
 * Whether the error is Outline's answer, with one of these statuses, about what the call names. A
 * missing scope or a fault of the file storage is not: it must never pass for "gone" or "hidden".
 */
export function hasStatus(error: unknown, ...statuses: number[]): error is OutlineApiError {
  if (error instanceof MissingScopeError || error instanceof FileStorageError) return false;
  return error instanceof OutlineApiError && statuses.includes(error.status);
}

/** Whether a failed call may have been carried out all the same, and is worth another try. */
export function isUncertain(error: unknown): boolean {
  return (
    error instanceof OutlineUnreachableError ||
    (error instanceof OutlineApiError && (error.status >= 500 || error.status === 408))
  );
}
