import { foldName } from "./names.js";

/** The files in which Obsidian says what is not ordinary content, each with its key. */
const KEYS = {
  ".obsidian/templates.json": "folder",
  ".obsidian/plugins/templater-obsidian/data.json": "templates_folder",
  ".obsidian/app.json": "userIgnoreFilters",
};

export const OBSIDIAN_CONFIG_FILES = Object.keys(KEYS);

export interface Exclusions {
  /** Whether a path is in a templates folder or among Obsidian's "Excluded files". */
  excludes(path: string): boolean;
  /** Names a file that could not be read, so that `excludes` may miss something. */
  problem: string | undefined;
}

/** `texts` holds those of `OBSIDIAN_CONFIG_FILES` that the vault has. */
export function readExclusions(texts: ReadonlyMap<string, string>): Exclusions {
  const tests: ((path: string) => boolean)[] = [];
  let problem: string | undefined;
  for (const [file, key] of Object.entries(KEYS)) {
    try {
      const value: unknown = JSON.parse(texts.get(file)?.trim() || "{}")?.[key];
      if (typeof value === "string") tests.push(inFolder(value));
      for (const filter of Array.isArray(value) ? value : [])
        if (typeof filter === "string") tests.push(matching(filter.trim()));
    } catch {
      problem = `${file} is not valid JSON, so it is unknown which notes Obsidian sets apart. Repair or delete it.`;
    }
  }
  return { excludes: (path) => tests.some((test) => test(path)), problem };
}

const startingWith = (prefix: string) => (path: string) =>
  prefix !== "" && foldName(path).startsWith(foldName(prefix));

function inFolder(typed: string) {
  const names = typed
    .trim()
    .split(/[\\/]/)
    .filter((name) => name && name !== ".");
  return startingWith(names.map((name) => `${name}/`).join(""));
}

/** A filter is the start of a path, or a regular expression between slashes. */
function matching(filter: string) {
  if (!/^\/.+\/$/.test(filter)) return startingWith(filter);
  try {
    const pattern = new RegExp(filter.slice(1, -1).normalize(), "i");
    return (path: string) => pattern.test(path.normalize());
  } catch {
    // Obsidian passes over such a filter too.
    return () => false;
  }
}
