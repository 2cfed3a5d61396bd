import {
  type CollectionExport,
  type NavigationNode,
  type OutlineClient,
  OutlineError,
  type TreeCollection,
} from "@outline-sync/outline-client";
import { BackupError } from "./errors.js";
import type { Warning } from "./types.js";

// A collection is closed if it is private, and the key is that of an admin who is not a member.

export type ClosedDocument = CollectionExport["documents"][string] & { children: ClosedDocument[] };

export async function requireAdmin(client: OutlineClient): Promise<void> {
  if ((await client.whoAmI()).user.role === "admin") return;
  throw new BackupError("Only an admin's key can include other people's private collections.");
}

/** The published documents of closed collections, through Outline's own export. */
export async function readClosed(client: OutlineClient, collections: TreeCollection[]) {
  const ids = collections.filter(({ archivedAt }) => !archivedAt).map(({ id }) => id);
  const results = await client.exports.read(ids);
  return {
    warnings: results.leftBehind.map(
      (cause): Warning => ({
        code: "export-left-behind",
        message: `Outline keeps an export with private text in it. Delete it under Settings > Export. ${cause}`,
      }),
    ),
    /** Throws for a collection that Outline did not give whole. */
    documentsOf(id: string): ClosedDocument[] {
      const found = results.collections.get(id);
      if (found instanceof OutlineError) throw found;
      if (!found) {
        throw new BackupError(
          "Outline does not export an archived collection. Take it out of the archive, or have a member export it.",
        );
      }
      // The hierarchy may still name a document that was deleted while Outline made the export.
      const arrange = (nodes: NavigationNode[]): ClosedDocument[] =>
        nodes.flatMap((node) => {
          const document = found.documents[node.id];
          const children = arrange(node.children);
          return document ? { ...document, children } : children;
        });
      return arrange(found.collection.documentStructure ?? []);
    },
  };
}

export type ClosedDocuments = Awaited<ReturnType<typeof readClosed>>;
