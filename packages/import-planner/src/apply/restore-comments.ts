import type { BackupComment } from "@outline-sync/backup";
import { mapAttributes, textOf, walkNodes } from "@outline-sync/markdown";
import {
  type Comment,
  type ContentNode,
  hasStatus,
  type OutlineClient,
} from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { anchorStemOf, idStem } from "../plan/identity.js";
import type { Progress } from "./progress.js";
import type { Written } from "./written.js";

/**
 * Gives a document its comments, as the key's owner. Each opens with its author and date.
 *
 * @param stored The document's tree, if it came with its anchors.
 */
export async function restoreComments(
  written: Written,
  stored: ContentNode | undefined,
  { client, links, progress }: { client: OutlineClient; links: LinkRewriter; progress: Progress },
): Promise<void> {
  const { id: documentId, step } = written;
  const { comments = [], tree } = step.origin ?? {};
  if (comments.length === 0) return;
  const made = new Map((await client.comments.list({ documentId })).map((it) => [it.id, it]));
  const anchors = stored ? anchorsIn(stored).map(({ id }) => id) : [];
  const anchorOf = (id: string) => anchors.find((it) => it.startsWith(anchorStemOf(id)));
  const newIdOf = (id: string) => anchorOf(id) ?? `${idStem(documentId, "comment", id)}00`;
  const ids = new Set(comments.map(({ id }) => id));
  const twins = twinsOf(comments, [...made.values()], newIdOf);
  const idOf = (id: string) => twins.get(id) ?? newIdOf(id);
  const deleted = new Set<string | undefined>();

  for (const comment of comments) {
    const id = idOf(comment.id);
    const { parentId } = comment;
    if (deleted.has(parentId)) deleted.add(comment.id);
    else if (!made.has(id)) {
      const parentCommentId = parentId && ids.has(parentId) ? idOf(parentId) : undefined;
      const input = {
        id,
        documentId,
        parentCommentId,
        data: signed(comment, withoutActors(links.tree(comment.tree))),
      };
      const anchorText = tree && !anchorOf(comment.id) ? anchoredText(tree, comment.id) : undefined;
      await client.comments
        .create({ ...input, anchorText })
        .catch((error) => {
          if (!anchorText || !hasStatus(error, 400)) throw error;
          return client.comments.create(input);
        })
        .catch((error) => {
          // An earlier run made it, and someone has deleted it since: its id stays taken.
          if (!hasStatus(error, 400) || !/unique/i.test(error.detail)) throw error;
          deleted.add(comment.id);
        });
    }
    progress.comment();
  }
  for (const { id, parentId, resolvedAt } of comments) {
    if (resolvedAt && !parentId && !deleted.has(id) && !made.get(idOf(id))?.resolvedAt) {
      await client.comments.resolve(idOf(id));
    }
  }
}

/** The comments that another backup of the wiki has brought under other ids, by their ids in this one. */
function twinsOf(comments: BackupComment[], made: Comment[], newIdOf: (id: string) => string) {
  const own = new Set(comments.map(({ id }) => newIdOf(id)));
  const others = made.filter(({ id }) => !own.has(id));
  const twins = new Map<string, string>();
  for (const comment of comments) {
    // Each restore puts one more line with an author and a date before the words.
    const [plain, withLine] = [textOf(comment.tree), textOf(signed(comment, comment.tree))];
    const at = others.findIndex(
      ({ data }) => textOf(data) === plain || textOf(data).endsWith(withLine),
    );
    for (const twin of at < 0 ? [] : others.splice(at, 1)) twins.set(comment.id, twin.id);
  }
  return twins;
}

/** Outline notifies a mentioned person in the name of `actorId`, and fails on one that it does not know. */
const withoutActors = (tree: ContentNode) =>
  mapAttributes(tree, ({ actorId: _, ...attrs }) => attrs);

const anchorsIn = (tree: ContentNode) =>
  [...walkNodes(tree)].flatMap(({ marks = [], text = "" }) =>
    marks
      .filter(({ type }) => type === "comment")
      .map((it) => ({ id: String(it.attrs?.id), text })),
  );

/** Outline anchors to the first match, so a text that occurs twice could mislead. */
function anchoredText(tree: ContentNode, commentId: string): string | undefined {
  const marked = anchorsIn(tree).flatMap(({ id, text }) => (id === commentId ? text : []));
  const whole = textOf(tree);
  return marked.length > 0 && whole.split(marked.join("")).length === 2
    ? marked.join("")
    : undefined;
}

function signed({ author, createdAt }: BackupComment, tree: ContentNode): ContentNode {
  const time = new Date(createdAt).toJSON()?.slice(0, 16).replace("T", " ");
  const text = `${author?.name ?? "Someone"}, ${time ? `${time} UTC` : createdAt}:`;
  const line = { type: "paragraph", content: [{ type: "text", text, marks: [{ type: "em" }] }] };
  return { ...tree, content: [line, ...(tree.content ?? [])] };
}
