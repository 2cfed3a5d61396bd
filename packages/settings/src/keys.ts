import * as kind from "./value-kinds.js";

interface Entry<T, Default> {
  kind: kind.ValueKind<T>;
  default: Default;
  /** A short variable, which wins over the `OUTLINE_SYNC_` form. */
  shortVariable: string | undefined;
}

function optional<T>(of: kind.ValueKind<T>, shortVariable?: string): Entry<T, undefined> {
  return { kind: of, default: undefined, shortVariable };
}

function preset<T>(of: kind.ValueKind<T>, value: NoInfer<T>, shortVariable?: string): Entry<T, T> {
  return { kind: of, default: value, shortVariable };
}

const permission = kind.oneOf("read", "read_write", "private");

/** Every key. Its type, its validation and its variable all follow from its entry. */
export const KEYS = {
  "source.url": optional(kind.address, "OUTLINE_URL"),
  "source.token": optional(kind.apiKey, "OUTLINE_TOKEN"),
  "import.source_directory": preset(kind.text, "outline_export"),
  "import.on_collection_exists": preset(kind.oneOf("skip", "error", "merge"), "skip"),
  "import.on_document_exists": preset(kind.oneOf("skip", "error", "update"), "skip"),
  "import.default_permission": preset(permission, "read_write"),
  "sync.vault_dir": preset(kind.text, "outline-vault"),
  "sync.allow_deletions": preset(kind.flag, false),
  "sync.collections": optional(kind.names),
  "sync.root_collection": optional(kind.text),
  "sync.include_excluded": preset(kind.flag, false),
  "sync.default_permission": preset(permission, "private"),
  "sync.on_format_loss": preset(kind.oneOf("warn", "hold"), "warn"),
  "sync.wait_for_quiet": preset(kind.delay, 90),
  "sync.auto": preset(kind.flag, false),
  "sync.send_during_conflicts": preset(kind.flag, false),
  "sync.interval": preset(kind.timeout, 60),
  "sync.quiet": preset(kind.delay, 3),
  "sync.rename_grace": preset(kind.delay, 600),
  "sync.webhook_secret": optional(kind.text),
  "web.password": optional(kind.text, "WEB_PASS"),
  "web.trusted_network": preset(kind.flag, false),
  "web.allowed_hosts": optional(kind.names),
  "webdav.user": preset(kind.userName, "obsidian", "WEBDAV_USER"),
  "webdav.password": optional(kind.text, "WEBDAV_PASS"),
  "webdav.base_dir": preset(kind.folderName, "vault"),
  "webdav.max_upload_mb": preset(kind.megabytes, 1024),
  "webdav.public_url": optional(kind.address),
  "advanced.request_timeout": preset(kind.timeout, 30),
  "advanced.retry_attempts": preset(kind.count, 3),
  "advanced.retry_delay": preset(kind.delay, 1),
  "advanced.rate_limit_delay": preset(kind.delay, 0),
  "advanced.trusted_proxies": optional(kind.ranges),
};

/** A key, as `section.name`. */
export type SettingKey = keyof typeof KEYS;

/** Every key's value. Only a key with no default can be `undefined`. */
export type Settings = {
  readonly [K in SettingKey]: (typeof KEYS)[K] extends Entry<infer T, infer Default>
    ? T | Default
    : never;
};

export const SETTING_KEYS = Object.keys(KEYS) as readonly SettingKey[];

/**
 * Each variable of these keys has a `_FILE` form, which names a file that holds the value.
 *
 * @internal
 */
export const SECRET_KEYS: readonly SettingKey[] = [
  "source.token",
  "sync.webhook_secret",
  "web.password",
  "webdav.password",
];

export const VARIABLE_PREFIX = "OUTLINE_SYNC_";
export const FILE_SUFFIX = "_FILE";

/**
 * The environment variables that set a key, the strongest first.
 *
 * @example
 * variablesOf("source.url"); // ["OUTLINE_URL", "OUTLINE_SYNC_SOURCE_URL"]
 */
export function variablesOf(key: SettingKey): string[] {
  const long = VARIABLE_PREFIX + key.replace(".", "_").toUpperCase();
  const short = KEYS[key].shortVariable;
  const names = short ? [short, long] : [long];
  return SECRET_KEYS.includes(key) ? names.flatMap((name) => [name, name + FILE_SUFFIX]) : names;
}
