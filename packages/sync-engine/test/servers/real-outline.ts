import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "@outline-sync/outline-client";
import { plantTree } from "../../../fake-outline/test/recordings/plant-tree.js";
import { skip } from "./target.js";
import { call, clear, rowsOf } from "./workspace.js";

const LISTING_LAG = 10_500;
const INSIDES = "needs the stand-in's insides";

/** A hook that runs after a call must find it over, so that a stop there cannot cut its reply. */
async function fetchWhole(request, init) {
  const response = await fetch(request, init);
  const body = await response.arrayBuffer();
  return new Response(body.byteLength > 0 ? body : null, response);
}

/** Skips a test that sets up the stand-in in a way that no real server can follow. */
export function refuseInsides({ listingLag, ...settings }) {
  if (Object.keys(settings).length > 0) skip(INSIDES);
}

/** The real Outline, emptied, as a world's server. It skips the test that asks too much of it. */
export async function openRealOutline(target, { listingLag }) {
  await clear(target);
  const { url, token, memberToken } = target;
  const connection = { url, token, fetch: fetchWhole };
  // Each key lists only its own user's files.
  const users = [token, memberToken].filter(Boolean).map((token) => ({ url, token }));
  const newest = await Promise.all(
    users.map((user) => call(user, "attachments.list", { limit: 1 })),
  );

  return {
    fake: new Proxy({}, { get: () => skip(INSIDES) }),
    connection,
    memberToken: () => memberToken ?? skip("needs SCENARIO_MEMBER_TOKEN"),
    plant: (id, tree) => plantTree(target.database ?? skip("needs SCENARIO_DATABASE"), id, tree),
    async uploads() {
      const files = [];
      for (const [index, user] of users.entries()) {
        const { attachments } = createClient(user);
        for await (const { id } of rowsOf(user, "attachments.list")) {
          if (id === newest[index][0]?.id) break;
          const bytes = await attachments
            .download(id, ({ chunks }) => buffer(chunks))
            .catch((error) => {
              // An upload that was cut short leaves an attachment without a file.
              if (error.status !== 404) throw error;
            });
          files.unshift({ id, bytes });
        }
      }
      return files;
    },
    outlastListingLag: () => sleep(listingLag === false ? LISTING_LAG : 0),
  };
}
