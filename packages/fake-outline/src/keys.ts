import type { Settings } from "./options.js";
import type { User } from "./records.js";
import { Refusal, unauthenticated } from "./refusals.js";

interface Key {
  user: User;
  /** `undefined` allows every call. */
  scopes: readonly string[] | undefined;
}

/** The calls that count as reading. `archived`, `memberships` and `redirect` do not. */
const READING = /\.(list|info|documents|drafts)$/;

/** Every scope that would allow a call. */
function scopesFor(method: string, { since }: Settings): string[] {
  const [area] = method.split(".");
  const levels = ["write"];
  if (READING.test(method)) levels.push("read");
  if (method.endsWith(".create")) levels.push("create");
  const narrow = [method, `${area}.*`, ...levels.map((level) => `${area}:${level}`)];
  return since("1.7") ? [...narrow, ...levels] : narrow;
}

/** The API keys, and what each may call. */
export class Keys {
  readonly #keys = new Map<string, Key>();

  constructor(readonly settings: Settings) {}

  add(secret: string, user: User, scopes?: readonly string[]): string {
    this.#keys.set(secret, { user, scopes });
    return secret;
  }

  /** Who makes this call, or why nobody may. */
  check(request: Request, method: string): User | Refusal {
    const header = request.headers.get("authorization");
    const key = this.#keys.get(header?.replace(/^Bearer /i, "") ?? "");
    if (!key) return unauthenticated(header ? "Nobody has this key." : "The call carries no key.");
    const { user, scopes } = key;
    const enough = scopes && scopesFor(method, this.settings);
    if (!enough || scopes.some((scope) => enough.includes(scope))) return user;
    const message = "Its scopes give this key no access to this resource.";
    return this.settings.since("1.8.1")
      ? new Refusal(403, "authorization_error", message)
      : unauthenticated(message);
  }
}
