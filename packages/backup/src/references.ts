import {
  addressesInTree,
  attachmentId,
  type ContentNode,
  pathInWiki,
  walkNodes,
} from "@outline-sync/markdown";

/** The id of one of this wiki's attachments. It names a file of the backup, so it must be a UUID. */
export function attachmentIdOf(url: string, address: string | undefined): string | undefined {
  const id = attachmentId(pathInWiki(url, address) ?? "");
  return /^[\da-f-]{36}/i.exec(id ?? "")?.[0].toLowerCase();
}

/** The attachments that these trees show or link to, each once. */
export function attachmentIdsIn(trees: (ContentNode | undefined)[], address: string): string[] {
  const urls = trees.flatMap((tree) => (tree ? addressesInTree(tree) : []));
  return [...new Set(urls.flatMap((url) => attachmentIdOf(url, address) ?? []))];
}

const UUID = "[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}";
const WHOLE_UUID = new RegExp(`^${UUID}$`);
/** A custom emoji and a group's mention, as Markdown spells them. */
const SPELLED = new RegExp(`(?<=:)${UUID}(?=:)|(?<=/group/)${UUID}`, "g");

/** What can show a custom emoji or mention a group. */
interface Showing {
  icon?: string | null | undefined;
  tree?: ContentNode | undefined;
  descriptionTree?: ContentNode | undefined;
  comments?: { tree: ContentNode }[] | undefined;
}

/** The ids of the custom emoji and of the groups that these documents and collections refer to. */
export function workspaceIdsIn(items: Showing[]) {
  const [emoji, groups] = [new Set<string>(), new Set<string>()];
  const addEmoji = (name: unknown) => WHOLE_UUID.test(String(name)) && emoji.add(String(name));
  for (const { icon, tree, descriptionTree, comments = [] } of items) {
    addEmoji(icon);
    for (const root of [tree, descriptionTree, ...comments.map((it) => it.tree)]) {
      for (const { type, attrs } of root ? walkNodes(root) : []) {
        if (type === "emoji") addEmoji(attrs?.["data-name"]);
        if (type === "mention" && attrs?.type === "group") groups.add(String(attrs.modelId));
      }
    }
  }
  return { emoji, groups };
}

/**
 * A copy of plain data in which custom emoji and groups have their new ids: in trees, icons and
 * Markdown alike. The words of a tree stay as they are.
 *
 * @internal
 */
export function withWorkspaceIds<T>(data: T, ids: ReadonlyMap<string, string>): T {
  const move = (value: unknown): unknown => {
    if (typeof value === "string") {
      return ids.get(value) ?? value.replace(SPELLED, (id) => ids.get(id) ?? id);
    }
    if (Array.isArray(value)) return value.map((it) => (it?.type === "text" ? it : move(it)));
    if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, move(it)]));
  };
  return ids.size > 0 ? (move(data) as T) : data;
}

type Named = { id: string; name: string };

/**
 * A custom emoji or a group among those of a workspace: by id, or else by name, which is unique there.
 *
 * @internal
 */
export const twinOf = <T extends Named>(ours: Named, all: T[]): T | undefined =>
  all.find(({ id }) => id === ours.id) ??
  all.find(({ name }) => name.toLowerCase() === ours.name.toLowerCase());
