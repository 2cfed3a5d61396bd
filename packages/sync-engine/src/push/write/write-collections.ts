import { type Collections, isStagingName } from "@outline-sync/outline-client";
import type { SyncOptions } from "../../types.js";
import type { CollectionWriter } from "../apply/push-writer.js";
import { SORT_BY_TITLE } from "../sending-order.js";
import type { BulkImporter } from "./bulk-importer.js";

export type Permission = NonNullable<SyncOptions["defaultPermission"]>;

export function collectionWriter(
  collections: Collections,
  importer: BulkImporter,
  permission: Permission,
): CollectionWriter {
  return {
    stage: (folders) => importer.stage(folders),

    async create({ id, name, isPrivate }) {
      const input = { name, permission: permission === "private" || isPrivate ? null : permission };
      if (!id) return collections.create(input);
      // An imported collection gets its name and permission now, unless a killed run gave them.
      const current = await collections.get(id);
      if (!isStagingName(current.name)) return current;
      return collections.update(id, { ...input, sort: SORT_BY_TITLE, icon: null, color: null });
    },

    async rename(id, name) {
      await collections.update(id, { name });
    },
  };
}
