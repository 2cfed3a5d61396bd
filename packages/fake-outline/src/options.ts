export const VERSIONS = ["1.0", "1.5", "1.7", "1.8.1", "1.9.2", "latest"] as const;
export type Version = (typeof VERSIONS)[number];

export interface RateLimitOptions {
  /** @default 60 */
  windowSeconds?: number | undefined;
  /**
   * Scales every limit.
   * @default 1
   */
  multiplier?: number | undefined;
}

export interface FakeOutlineOptions {
  /** @default "https://outline.test" */
  url?: string | undefined;
  /**
   * `true` gives Outline's default limits.
   * @default false
   */
  rateLimits?: boolean | RateLimitOptions | undefined;
  /**
   * The release to pose as. Fields that it does not know are dropped without a word.
   * @default "latest"
   */
  version?: Version | undefined;
  /**
   * The clock. The dates of two writes always differ, even while it stands still.
   * @default Date.now
   */
  now?: (() => number | Date) | undefined;
  /**
   * Where files go: to Outline itself, to another host by a form post or by PUT, or to a bucket
   * that is served under Outline's own origin. A bucket refuses a request that has an API key.
   * @default "local"
   */
  storage?: "local" | "s3-post" | "s3-put" | "s3-same-origin" | undefined;
  /**
   * Whether `documents.list` leaves out a collection's documents for its first 10 seconds. As
   * 1.5 and older, it never does.
   * @default true
   */
  listingLag?: boolean | undefined;
  /**
   * The source of ids. Seed it to replay a run.
   * @default Math.random
   */
  random?: (() => number) | undefined;
}

export type Settings = ReturnType<typeof normalizeOptions>;

export function normalizeOptions(options: FakeOutlineOptions) {
  const { version = "latest", now = Date.now, rateLimits } = options;
  if (!VERSIONS.includes(version)) {
    throw new RangeError(`Cannot pose as Outline ${version}. Use one of ${VERSIONS.join(", ")}.`);
  }
  const limits = rateLimits === true ? {} : rateLimits || undefined;
  return {
    url: new URL(options.url ?? "https://outline.test").origin,
    since: (release: Version) => VERSIONS.indexOf(version) >= VERSIONS.indexOf(release),
    dialect: version === "1.0" ? "1.5" : version === "1.7" ? "1.8.1" : version,
    now: () => Number(now()),
    rateLimits: limits && {
      windowSeconds: limits.windowSeconds ?? 60,
      multiplier: limits.multiplier ?? 1,
    },
    storage: options.storage ?? "local",
    listingLag:
      options.listingLag === false || VERSIONS.indexOf(version) < VERSIONS.indexOf("1.7")
        ? 0
        : 10_000,
    random: options.random ?? Math.random,
  };
}
