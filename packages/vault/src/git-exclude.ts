import path from "node:path";
import { type Disk, readIfPresent } from "./disk.js";
import { LOG_FILE } from "./work-tree.js";

const OURS = `# outline-sync\n/${LOG_FILE}\n`;
/** What version 0.1 wrote. It hid every new dot file from the owner's `git add`. */
const TOO_WIDE = new RegExp(
  String.raw`# outline-sync
\.\*
!\.gitignore
!/\.outlineignore
/_sync_log\.md
__MACOSX/
\[Tt]humbs\.db
\[Dd]esktop\.ini
`.replaceAll("\n", "\\r?\\n"),
  "g",
);

/** Hides the sync's log from git, and nothing else. The owner's own lines stay. */
export function excludeLog(disk: Disk): void {
  const file = path.join(disk.gitDir, "info", "exclude");
  const present = readIfPresent(file)?.toString("latin1") ?? "";
  const narrowed = present.replace(TOO_WIDE, OURS);
  const isListed = narrowed.split(/\r?\n/).includes(`/${LOG_FILE}`);
  const text = isListed ? narrowed : `${narrowed}${narrowed && "\n"}${OURS}`;
  if (text !== present) disk.write(file, Buffer.from(text, "latin1"));
}
