import type { Site } from "./api/endpoint.js";
import { type Call, Dispatcher, type Interceptor, networkError } from "./dispatcher.js";
import { Editor } from "./editor.js";
import { Keys } from "./keys.js";
import { type FakeOutlineOptions, normalizeOptions } from "./options.js";
import type { User } from "./records.js";
import { Workspace } from "./workspace.js";

export interface FakeOutline {
  readonly url: string;
  /** The other host that holds the files, unless storage is local. */
  readonly storageUrl: string;
  /** An admin's API key. */
  readonly token: string;
  readonly memberToken: string;
  readonly viewerToken: string;
  /** A `fetch` with no sockets. Every host but `url` and `storageUrl` is unknown to it. */
  readonly fetch: typeof globalThis.fetch;
  /** Every call, in order of arrival. Set `length` to 0 to start afresh. */
  readonly calls: Call[];
  /** The remote images that a real Outline would have fetched. */
  readonly downloads: string[];
  readonly editor: Editor;
  /** A new key of the admin's, with scopes such as `read`, `documents:write` or `views.list`. */
  keyWithScopes(scopes: readonly string[]): string;
  /** Runs before each call; the first fault wins. Returns a function that removes it again. */
  intercept(interceptor: Interceptor): () => void;
  /** Answers one request as if served at `site`. Rejects where the connection would break. */
  handle(request: Request, site: Site): Promise<Response>;
}

/**
 * An empty Outline workspace in memory.
 *
 * @example
 * const fake = createFakeOutline({ version: "1.5" });
 * const client = createClient({ url: fake.url, token: fake.token, fetch: fake.fetch });
 */
export function createFakeOutline(options: FakeOutlineOptions = {}): FakeOutline {
  const workspace = new Workspace(normalizeOptions(options));
  const keys = new Keys(workspace.settings);
  const keyOf = (role: User["role"], scopes?: readonly string[]) =>
    keys.add(`ol_api_${workspace.newSecret(38)}`, workspace.users[role], scopes);
  const dispatcher = new Dispatcher(workspace, keys);
  const site = { url: workspace.settings.url, storageUrl: "https://storage.test" };

  const fetch: FakeOutline["fetch"] = async (input, init) => {
    const { signal, ...others } = init ?? {};
    const isReady = input instanceof Request && Object.keys(others).length === 0;
    const request = isReady ? input : new Request(input, others);
    const { origin } = new URL(request.url);
    if (origin !== site.url && origin !== site.storageUrl) throw networkError("ENOTFOUND");
    const response = await dispatcher.handle(request, site, signal ?? undefined);
    const location = response.headers.get("location");
    if (!location || request.redirect === "manual") return response;
    if (request.redirect === "error") throw networkError("unexpected redirect");
    return fetch(location, { signal: signal ?? request.signal });
  };

  return {
    ...site,
    token: keyOf("admin"),
    memberToken: keyOf("member"),
    viewerToken: keyOf("viewer"),
    keyWithScopes: (scopes) => keyOf("admin", scopes),
    fetch,
    calls: dispatcher.calls,
    downloads: workspace.downloads,
    editor: new Editor(workspace),
    intercept(interceptor) {
      dispatcher.interceptors.add(interceptor);
      return () => void dispatcher.interceptors.delete(interceptor);
    },
    handle: (request, at) => dispatcher.handle(request, at),
  };
}
