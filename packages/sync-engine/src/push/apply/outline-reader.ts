import type { Capabilities, Collections, Documents, Views } from "@outline-sync/outline-client";

/** The calls that the steps of a push make themselves. None of them writes. */
export interface OutlineReader {
  address: string;
  capabilities: Capabilities;
  documents: Pick<Documents, "get">;
  collections: Pick<Collections, "get">;
  views: Pick<Views, "list">;
}
