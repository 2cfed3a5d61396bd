import { inject, TestRunner } from "vitest";
import { isSince } from "../../../fake-outline/test/contract/releases.js";

/**
 * What `npm run test:scenarios` has chosen: `{ version }` for a pose of the stand-in, with `url`
 * and the keys for a real Outline. Any other run has none, whatever its environment says.
 */
export const target = inject("scenarioTarget");

/** Whether the scenarios run on this release, or on a later one. */
export const since = (release, version = target?.version ?? "latest") => isSince(version, release);

/** The poses that a test is worth repeating on, or else the one release that was chosen. */
export const versionsOf = (...poses) => (target ? [target.version] : poses);

/** Ends the running test as skipped. The run counts such tests by their reason. */
export function skip(reason) {
  TestRunner.getCurrentTest().context.skip(reason);
}
