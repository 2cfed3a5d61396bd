import { TrustedProxies } from "@outline-sync/settings";
import { Vault, type VaultOptions } from "@outline-sync/sync-engine";
import { Hono } from "hono";
import { assetRoutes } from "./assets/routes.js";
import type { JobSync } from "./auto/job-sync.js";
import { webhookRoutes } from "./auto/webhook.js";
import { changeRoutes } from "./changes/routes.js";
import { conflictRoutes } from "./conflicts/routes.js";
import type { DemoAction } from "./dashboard/demo-panel.js";
import { dashboardRoutes } from "./dashboard/routes.js";
import type { Deps } from "./deps.js";
import { diffRoutes } from "./diff/routes.js";
import { replyToError } from "./errors.js";
import { filesRoutes } from "./files/routes.js";
import { historyRoutes } from "./history/routes.js";
import type { JobRunner } from "./jobs/job-runner.js";
import { jobRoutes } from "./jobs/routes.js";
import type { WebdavFacts } from "./obsidian/addresses.js";
import { obsidianRoutes } from "./obsidian/routes.js";
import { type Access, knownHostsOnly, sameOriginWrites } from "./security/access.js";
import { bodyLimit } from "./security/body-limit.js";
import { securityHeaders } from "./security/headers.js";
import { passwordRequired } from "./security/password.js";
import { errorPage } from "./ui/error-page.js";

export interface AppOptions extends VaultOptions, Access {
  /** Runs pulls and pushes. Without it, the pages say how to connect to Outline. */
  jobs?: JobRunner | undefined;
  /** Automatic sync, if it is on. The caller runs it. */
  auto?: JobSync | undefined;
  /** With `auto`, opens `POST /webhook`. */
  webhookSecret?: string | undefined;
  webdav?: WebdavFacts | undefined;
  /** Outline's address without a final slash, for links. */
  outlineUrl?: string | undefined;
  /** Labels every page as a demo, and offers these on the dashboard. */
  demo?: readonly DemoAction[] | undefined;
  /** Receives a fault of outline-sync's own, after which the request got a 500. */
  onDefect?: ((error: Error) => void) | undefined;
}

/**
 * The web UI, with no socket.
 *
 * @example
 * const app = createApp({ vault, jobs: new JobRunner({ vault, client }) });
 * const response = await app.request("/status");
 */
export function createApp(options: AppOptions): Hono {
  const { outlineUrl, jobs, auto, demo, password } = options;
  const { allowDeletions, collections, rootCollection, includeExcluded, onFormatLoss } = options;
  const vault = typeof options.vault === "string" ? new Vault(options.vault) : options.vault;
  const engine = {
    vault,
    allowDeletions,
    collections,
    rootCollection,
    includeExcluded,
    onFormatLoss,
  };
  const deps: Deps = { vault, engine, outlineUrl, isDemo: demo !== undefined, jobs, auto };
  const secret = options.webhookSecret;
  const webhook = auto && secret ? { secret, onChange: () => auto.notify() } : undefined;

  const app = new Hono()
    .use(securityHeaders())
    // Before the guards: neither a container's health check nor Outline has the password.
    .get("/healthz", (c) => c.text("ok"))
    .route("/", webhookRoutes(webhook))
    .use(knownHostsOnly(options));
  if (password) app.use(passwordRequired(password, new TrustedProxies(options.trustedProxies)));
  return app
    .use((c, next) => {
      c.set("isDemo", deps.isDemo);
      return next();
    })
    .use(sameOriginWrites())
    .use(bodyLimit())
    .post("*", async (_, next) => {
      await jobs?.afterCheck();
      return next();
    })
    .route("/", assetRoutes())
    .route("/", dashboardRoutes(deps, demo))
    .route("/", jobRoutes(deps))
    .route("/", changeRoutes(deps))
    .route("/", diffRoutes(deps))
    .route("/", conflictRoutes(deps))
    .route("/", historyRoutes(deps))
    .route("/", filesRoutes(deps))
    .route("/", obsidianRoutes(deps, options.webdav, webhook !== undefined))
    .notFound((c) => errorPage(c, 404, "There is no page at this address."))
    .onError((error, c) => replyToError(error, c, options.onDefect));
}
