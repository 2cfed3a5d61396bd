import type { OutlineClient } from "@outline-sync/outline-client";
import type { Reporter } from "../report/reporter.js";
import type { WorkingCopy } from "../working-copy/working-copy.js";
import type { JobOptions } from "./job-options.js";

/** What a pull or a push starts from. Only their workflows take it: a step takes its parts. */
export interface Job {
  readonly options: JobOptions;
  readonly client: OutlineClient;
  /** The workspace that the client's key opens. */
  readonly workspaceId: string;
  readonly copy: WorkingCopy;
  readonly reporter: Reporter;
}
