import type { Vault } from "@outline-sync/vault";

export const DEFAULT_MAX_UPLOAD_BYTES = 1024 ** 3;

export interface WebdavOptions {
  /** It needs no repository yet, nor a folder. */
  vault: Vault;
  host: string;
  /** 0 takes any free port. */
  port: number;
  user: string;
  /** Required: the server does not start without one. */
  password: string | undefined;
  /** The vault is served at `/`, and again at `/<baseDir>/`. One name, with no slash. */
  baseDir: string;
  /** A larger upload gets 413. Default: 1 GiB. */
  maxUploadBytes?: number | undefined;
  /** Addresses and ranges, besides loopback, whose `X-Forwarded-For` says whom to slow down. */
  trustedProxies?: readonly string[] | undefined;
  /** Closes the server, as `close` does. */
  signal?: AbortSignal | undefined;
  onEvent?: ((event: WebdavEvent) => void) | undefined;
}

/** Paths are the client's text, decoded: escape them before they reach a terminal. */
export type WebdavEvent =
  /** A file or folder of the vault was written or removed. */
  | { type: "changed"; path: string }
  | { type: "request"; method: string; path: string; status: number }
  /** A wrong user name or password came from this address. */
  | { type: "refused"; address: string }
  /** Remotely Save has asked for this folder in place of the base directory, and was refused. */
  | { type: "wrong-folder"; address: string; folder: string }
  /** A request failed on the server's side, as on a full disk. */
  | { type: "error"; method: string; path: string; error: Error };

export interface WebdavServer {
  /** Where it listens, with no final slash. */
  url: string;
  /** Gives running requests five seconds, then drops them. May be called more than once. */
  close(): Promise<void>;
}

/** The server cannot start with these options. The message says what to change. */
export class WebdavError extends Error {
  override readonly name = "WebdavError";
}
