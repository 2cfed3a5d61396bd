import { once } from "node:events";
import { Worker } from "node:worker_threads";

export interface Job {
  /** A key of `SCANNERS` or `PARSERS`. */
  target: string;
  text: string;
}

export type Outcome = { kind: "done" } | { kind: "refused" | "failed"; reason: string };

const HEAP_MB = 512;
const START = `import("tsx/esm/api").then(({ tsImport }) =>
  tsImport("./worker.ts", ${JSON.stringify(import.meta.url)}))`;

/** Of the whole process. Unlike the clock, it does not run while the machine is busy elsewhere. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Runs jobs in a worker with a limited heap, and replaces the worker when a job kills it. */
export class Sandbox {
  #worker: Worker | undefined;

  constructor(private readonly heapMb = HEAP_MB) {}

  async start(): Promise<Worker> {
    if (!this.#worker) {
      const resourceLimits = { maxOldGenerationSizeMb: this.heapMb, stackSizeMb: 1 };
      this.#worker = new Worker(START, { eval: true, execArgv: [], resourceLimits });
      await once(this.#worker, "message");
    }
    return this.#worker;
  }

  async run(job: Job, seconds = Infinity): Promise<Outcome> {
    const worker = await this.start();
    const deadline = cpuSeconds() + seconds;
    const late = new AbortController();
    const watch = setInterval(() => cpuSeconds() > deadline && late.abort(), 100);
    try {
      worker.postMessage(job);
      return (await once(worker, "message", { signal: late.signal }))[0];
    } catch (error) {
      await this.stop();
      const reason = late.signal.aborted ? `Over ${seconds.toFixed(1)} s of CPU time.` : `${error}`;
      return { kind: "failed", reason };
    } finally {
      clearInterval(watch);
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
