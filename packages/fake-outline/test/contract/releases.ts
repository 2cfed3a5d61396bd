import { randomUUID } from "node:crypto";
import { VERSIONS } from "../../src/options.js";

/** The poses that are held to a real server. */
export const RELEASES = ["1.5", "1.8.1", "1.9.2", "latest"];

export function isSince(version, release) {
  if (!VERSIONS.includes(release)) throw new RangeError(`No pose is called ${release}.`);
  return VERSIONS.indexOf(version) >= VERSIONS.indexOf(release);
}

/** The pose that a real server is held to, found by calls that change nothing. */
export async function releaseOf(url, token) {
  const status = async (method, input) => {
    const response = await fetch(`${url}/api/${method}`, {
      method: "POST",
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: JSON.stringify(input),
    });
    return response.status;
  };
  if ((await status("imports.list", {})) !== 200) {
    throw new Error(`OUTLINE_TOKEN must be an admin's key for ${url}, with no scopes.`);
  }
  // A server refuses a malformed field only if it knows the field.
  const stale = { id: randomUUID(), lastRevision: "none" };
  if ((await status("documents.update", stale)) === 400) return "latest";
  if ((await status("imports.list", { service: "slab" })) === 200) return "1.9.2";
  return (await status("imports.list", { service: "json" })) === 200 ? "1.8.1" : "1.5";
}
