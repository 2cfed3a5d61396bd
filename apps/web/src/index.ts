export { type AppOptions, createApp } from "./app.js";
export { JobSync } from "./auto/job-sync.js";
export type { DemoAction } from "./dashboard/demo-panel.js";
export type { DoneEvent, JobEvent, JobKind } from "./jobs/events.js";
export type { Job, JobResult } from "./jobs/job.js";
export { type JobOptions, JobRunner, type JobRunnerOptions } from "./jobs/job-runner.js";
export type { WebdavFacts } from "./obsidian/addresses.js";
export {
  ListenError,
  type ServeOptions,
  serveWeb,
  serveWebhook,
  type WebServer,
} from "./server.js";
