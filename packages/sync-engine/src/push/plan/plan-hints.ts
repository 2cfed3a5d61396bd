import { AT_ROOT, type LocalChanges } from "../../local/changes.js";
import type { Warning } from "../../report/reporter.js";
import type { View } from "../../vault/view.js";
import type { PushStep } from "./steps.js";

/** One line for each kind of note that stays in the vault, with the setting that would send it. */
export function planHints(view: View, local: LocalChanges, steps: PushStep[]): Warning[] {
  const atRoot = steps.filter((step) => step.kind === "skip" && step.reason === AT_ROOT).length;
  // Said when a vault's folders first go up, not at every push after that.
  const isFirst = steps.some(({ kind }) => kind === "create-collection");
  const setApart = isFirst ? local.pairing.added.filter(view.isSetApart).length : 0;
  const hint = (count: number, where: string, setting: string): Warning[] => {
    const [notes, stay, them] = count === 1 ? ["note", "stays", "it"] : ["notes", "stay", "them"];
    const message = `${count} ${notes} ${where} ${stay} in the vault. Set ${setting} to send ${them}.`;
    return count > 0 ? [{ message, kind: "stays-in-vault" }] : [];
  };
  return [
    ...hint(atRoot, "at the root", "sync.root_collection"),
    ...hint(setApart, "among Obsidian's templates and excluded files", "sync.include_excluded"),
  ];
}
