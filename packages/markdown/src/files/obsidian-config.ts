import { foldName } from "./names.js";

/** The files in which Obsidian says what is not ordinary content, each with its key. */
const KEYS = {
  ".obsidian/templates.json": "folder",
  ".obsidian/plugins/templater-obsidian/data.json": "templates_folder",
  ".obsidian/app.json": "userIgnoreFilters",
};

/** @internal */
export const OBSIDIAN_CONFIG_FILES = Object.keys(KEYS);

/** The values of those keys, each as a list. */
export type ExclusionSettings = Record<string, string[]>;

export interface Exclusions {
  /** Whether a path is in a templates folder or among Obsidian's "Excluded files". */
  excludes(path: string): boolean;
  settings: ExclusionSettings;
  /** Names a file that could not be read, so that `excludes` may miss something. */
  problem: string | undefined;
}

/**
 * `texts` holds those of `OBSIDIAN_CONFIG_FILES` that the vault has. `fallback` counts for each key
 * that they lack.
 */
export function readExclusions(
  texts: ReadonlyMap<string, string>,
  fallback: ExclusionSettings = {},
): Exclusions {
  const settings: ExclusionSettings = {};
  let problem: string | undefined;
  for (const [file, key] of Object.entries(KEYS)) {
    try {
      const value: unknown = JSON.parse(texts.get(file)?.trim() || "{}")?.[key];
      const values = [value === undefined ? fallback[key] : value]
        .flat()
        .filter((one): one is string => typeof one === "string" && one.trim() !== "");
      if (values.length > 0) settings[key] = values;
    } catch {
      problem = `${file} is not valid JSON, so it is unknown which notes Obsidian sets apart. Repair or delete it.`;
    }
  }
  const tests = Object.entries(settings).flatMap(([key, values]) =>
    values.map((value) => (key === "userIgnoreFilters" ? matching(value.trim()) : inFolder(value))),
  );
  return { excludes: (path) => tests.some((test) => test(path)), settings, problem };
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
