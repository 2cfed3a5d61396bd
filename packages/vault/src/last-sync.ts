import type { Commit, Oid } from "./objects.js";

export const ROOT_MESSAGE = "Create the vault";
/** Every later commit of the `outline` branch has one of these two subjects. */
export const PULL_MESSAGE = "Pull from Outline";
export const PUSH_MESSAGE = "Push to Outline";

type Read = (oid: Oid) => Promise<Commit>;

const isSync = ({ parents, message }: Commit) =>
  parents.length === 1 && [PULL_MESSAGE, PUSH_MESSAGE].includes(message.split("\n")[0] ?? "");

/**
 * The newest commit of any `outline` branch that `main` holds. `git clone` and `git pull` bring
 * another vault's syncs into `main`, and leave the branch `own` behind, or missing.
 */
export async function findLastSync(read: Read, main: Oid, own: Oid | undefined) {
  const since = own ? (await read(own)).time.getTime() : 0;
  const candidates: Commit[] = [];
  const ancestors = new Set([main]);
  for (const oid of ancestors) {
    if (oid === own) continue;
    const commit = await read(oid);
    if (commit.time.getTime() < since) continue;
    if (isSync(commit)) candidates.push(commit);
    // What came before our own last merge has been looked at.
    if (own && commit.parents[1] === own) continue;
    for (const parent of commit.parents) ancestors.add(parent);
  }
  const followed = new Set(candidates.flatMap(({ parents }) => parents));
  const rank = ({ time, oid }: Commit) => 2 * time.getTime() + Number(!followed.has(oid));
  for (const tip of candidates.sort((a, b) => rank(b) - rank(a))) {
    // A rebase copies such commits onto the owner's, so only an unbroken line counts.
    let commit = tip;
    while (isSync(commit) && commit.oid !== own) commit = await read(commit.parents[0] ?? "");
    const isRoot = commit.parents.length === 0 && commit.message === ROOT_MESSAGE;
    if (commit.oid === own || (isRoot && tip.time.getTime() > since)) return tip.oid;
  }
  return own;
}
