import { flatten } from "@outline-sync/markdown";
import type { OutlineClient } from "@outline-sync/outline-client";
import { packTree } from "../../state/tree-cache.js";
import type { DocumentWriter } from "../apply/push-writer.js";
import { changedInOutline } from "../note-error.js";
import { LAST_INDEX } from "../sending-order.js";

export function documentWriter({ documents, collections }: OutlineClient): DocumentWriter {
  return {
    async move(id, { collectionId, parentId }) {
      await documents.move({ id, collectionId, parentDocumentId: parentId, index: LAST_INDEX });
    },

    async rename(id, title, known) {
      const renamed = await documents.update({ id, title }, "tree");
      return packTree(renamed.data).hash === known.tree ? renamed.updatedAt : undefined;
    },

    async delete({ id, collectionId }, known) {
      // Outline trashes descendants too, and someone may have added one a moment ago.
      const node = flatten(await collections.tree(collectionId ?? "")).find((one) => one.id === id);
      if (!node) throw changedInOutline();
      if (node.children.length > 0) return false;
      await documents.delete(id);
      // A delete cannot be made conditional, but it can be undone.
      if (packTree((await documents.get(id, "tree")).data).hash !== known.tree) {
        await documents.restore(id);
        throw changedInOutline();
      }
      return true;
    },

    async dropBlank(id) {
      await documents.delete(id);
    },
  };
}
