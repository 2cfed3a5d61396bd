/** The releases whose handling of content was recorded, oldest first. */
const DIALECTS = ["1.5", "1.8.1", "1.9.2", "latest"] as const;
export type Dialect = (typeof DIALECTS)[number];

export const since = (dialect: Dialect, release: Dialect) =>
  DIALECTS.indexOf(dialect) >= DIALECTS.indexOf(release);
