import { chooseSide, hasConflictMarkers, keepBothSides, mergeText } from "@outline-sync/markdown";

const CODE_BLOCK = /^(`{3,}|~{3,}).*\n[\s\S]*?^\1/gm;
const MARKER_LINE = /^(<{7} vault|={7}|>{7} outline.*)$\n?/gm;

/** Without a base, an empty side has nothing to clash with. */
export function mergeSides(base: string | undefined, upload: string, current: string) {
  const isOneSided = base === undefined && !(upload.trim() && current.trim());
  return isOneSided
    ? { text: upload.trim() ? upload : current, conflicted: false }
    : mergeText(base, upload, current);
}

/**
 * A text with conflicts is two texts, and each is merged by itself. Merged as lines, markers would
 * end up inside each other, where nothing could settle them.
 */
export function mergeBodies(base: string | undefined, upload: string, current: string): string {
  if (base === current || upload === current) return upload;
  if (base === upload) return current;
  // A code block that both have alike may quote markers, and has no part in a clash.
  const blocks = (hasConflictMarkers(upload) && upload.match(CODE_BLOCK)) || [];
  const quoted = blocks.filter((it) => hasConflictMarkers(it) && current.includes(it)).join("\n");
  const old = base === undefined ? undefined : sidesOf(base, quoted);
  const [sent, held] = [sidesOf(upload, quoted), sidesOf(current, quoted)];

  let { text } = mergeSides(old?.local, sent.local, held.local);
  if (old?.isSplit || sent.isSplit || held.isSplit) {
    const remote = mergeSides(old?.remote, sent.remote, held.remote).text;
    // Where a plain upload clashes, it joins the vault's side alone.
    const theirs = sent.isSplit ? keepBothSides(remote) : chooseSide(remote, "remote");
    text = mergeText(undefined, keepBothSides(text), theirs).text;
  }
  const isDeleted = sent.isDeleted === !!old?.isDeleted ? held.isDeleted : sent.isDeleted;
  return isDeleted ? mergeText(undefined, keepBothSides(text), "").text : text;
}

function sidesOf(text: string, quoted: string) {
  const isMarked = (it: string) => hasConflictMarkers(it, quoted);
  if (!isMarked(text)) return { local: text, remote: text, isSplit: false, isDeleted: false };
  // Someone may have removed only part of the markers.
  const whole = (side: string) => (isMarked(side) ? side.replace(MARKER_LINE, "") : side);
  const [local, remote] = [whole(chooseSide(text, "local")), whole(chooseSide(text, "remote"))];
  // An empty side stands for a deleted document.
  const isDeleted = remote.trim() === "";
  return { local, remote: isDeleted ? local : remote, isSplit: !isDeleted, isDeleted };
}
