// What the person who restored does afterwards. `call` takes a method and an id.

/** Deletes the half-made collections that the report says to delete. True if there were any. */
export async function dropLeftovers(now, { warnings }, call) {
  const advice = warnings.filter(({ code }) => code === "other-import-unfinished");
  const named = now.collections.filter(
    (it) => it.isUnfinished && advice.some(({ message }) => message.includes(`"${it.name}"`)),
  );
  for (const { id } of named) await call("collections.delete", id);
  const isLeftover = ({ collection }) => named.includes(collection);
  for (const { id, mark } of now.documents.filter((it) => it.state === "draft" && isLeftover(it))) {
    if (now.documents.some((it) => it.mark === mark && !isLeftover(it)))
      await call("documents.delete", id);
  }
  return named.length > 0;
}

/** Whoever made a copy has looked at it, and deletes it. */
export async function dropCopies(before, now, call) {
  const isNew = (kind) => (it) => !before[kind].some(({ id }) => id === it.id);
  for (const { id, state } of now.documents.filter(isNew("documents"))) {
    if (state === "draft") await call("documents.delete", id);
  }
  for (const { id } of now.collections.filter(isNew("collections")))
    await call("collections.delete", id);
}
