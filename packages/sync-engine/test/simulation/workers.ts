import { fork } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";

/** A seed makes much garbage that dies young, and every core has a worker of its own. */
const NODE_FLAGS = ["--max-semi-space-size=64", "--single-threaded-gc"];

/**
 * Gives each task to one of `count` processes. They run a bundle, which starts sooner than the
 * source and stays as it is while the source is edited.
 */
export async function runInWorkers(worker, tasks, count, onResult) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "outline-sync-workers-"));
  try {
    // Nephele reads a version from the folder above its own.
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    const file = await bundle(worker, path.join(folder, "dist"));
    await Promise.all(Array.from({ length: count }, () => work(file, tasks, onResult)));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function bundle(worker, outDir) {
  await build({
    entry: { worker: fileURLToPath(worker) },
    tsconfig: fileURLToPath(new URL("../../../../tsconfig.json", import.meta.url)),
    outDir,
    outExtension: () => ({ js: ".mjs" }),
    format: "esm",
    noExternal: [/./],
    splitting: false,
    config: false,
    silent: true,
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire("/");' },
  });
  return path.join(outDir, "worker.mjs");
}

/** `tasks` is an iterator that all workers share. */
function work(file, tasks, onResult) {
  return new Promise((resolve, reject) => {
    const worker = fork(file, { execArgv: NODE_FLAGS });
    let task = null;
    const sendNext = () => {
      task = tasks.next().value;
      if (task) worker.send(task);
      else worker.disconnect();
    };
    worker.on("message", (result) => {
      onResult(result, task);
      sendNext();
    });
    worker.on("exit", () =>
      task ? reject(new Error(`A worker died during seed ${task.seed}.`)) : resolve(),
    );
    sendNext();
  });
}
