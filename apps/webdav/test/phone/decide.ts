/** The plugin knows a file by its size and its time. */
const isSame = (a, b) => !!a && !!b && a.size === b.size && a.time === b.time;

/**
 * What Remotely Save does with one path, with its default settings. `last` has what it saw of
 * both sides at its last sync.
 */
export function decide(local, remote, last) {
  const [isLocalSame, isRemoteSame] = [isSame(local, last?.local), isSame(remote, last?.remote)];
  if (!local && !remote) return "forget";
  if (!local) return isRemoteSame ? "delete" : "download";
  if (!remote) return isLocalSame ? "trash" : "upload";
  if (isLocalSame) return isRemoteSame ? "nothing" : "download";
  // The side that loses is overwritten with no trace.
  return isRemoteSame || local.time > remote.time ? "upload" : "download";
}

/** It refuses to change or delete half of all files. New ones do not count. */
export function isOverLimit(steps) {
  const files = steps.filter(({ action }) => action !== "forget");
  const changes = files.filter(
    ({ action, local, remote }) =>
      action === "delete" || action === "trash" || (action !== "nothing" && local && remote),
  );
  return changes.length > 0 && changes.length * 2 >= files.length;
}
