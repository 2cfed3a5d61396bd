import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { ContentNode } from "../../src/content/index.js";

const UPDATE = `update documents set content = :'tree', state = null,
  "updatedAt" = date_trunc('milliseconds', now()) where id = :'id' returning id`;

/**
 * Stores a tree in a real Outline's database, with `psql`. The API cannot do it: it takes only
 * Markdown, and its importer changes mentions and is missing from older releases.
 */
export async function plantTree(database: string | undefined, id: string, tree: ContentNode) {
  if (!database) throw new Error("Planting a tree needs the address of Outline's database.");
  const values = [`id=${id}`, `tree=${JSON.stringify(tree)}`, "ON_ERROR_STOP=1"];
  const options = ["-XqAt", ...values.map((value) => `--set=${value}`), database];
  const psql = promisify(execFile)("psql", options);
  psql.child.stdin?.end(UPDATE);
  const { stdout } = await psql.catch(({ stderr, code }) => {
    // Its own message would repeat the address, password included.
    throw new Error(`psql could not plant a tree: ${stderr || code}`);
  });
  if (stdout.trim() !== id) throw new Error(`That database has no document ${id}.`);
}
