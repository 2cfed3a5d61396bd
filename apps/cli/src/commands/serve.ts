import { setFlagsFromString } from "node:v8";
import type { Context } from "../context.js";
import type { Outcome } from "../outcome.js";
import type { ServeInput } from "../servers/server.js";
import { serveUntilStopped } from "../serving.js";

export function run(input: ServeInput, context: Context): Promise<Outcome> {
  if (input.only === "webdav") keepHeapSmall();
  return serveUntilStopped(input, context);
}

/**
 * Where memory is plentiful, V8 lets the heap grow to four times what is in use, and listings fill
 * it with garbage. Not for a process that also runs jobs, which more collections would slow down.
 */
function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=15");
  setFlagsFromString("--semi-space-growth-factor=1");
}
