import { z } from "zod";
import { parseRange } from "./trusted-proxies.js";

/** What a key may hold. */
export interface ValueKind<T> {
  schema: z.ZodType<T>;
  /** Completes "must be …". Errors use this, and never the value, which may be a secret. */
  expected: string;
  /** Turns an environment variable's text into what the file would hold. */
  fromText?: (text: string) => unknown;
}

export const text: ValueKind<string> = {
  schema: z.string().min(1),
  expected: "text, in quotes, and not empty",
};

export const userName: ValueKind<string> = {
  schema: z.string().regex(/^[^:]+$/),
  expected: "a name with no colon in it",
};

export const folderName: ValueKind<string> = {
  schema: z
    .string()
    .transform((name) => name.replace(/^\/|\/$/g, ""))
    .refine((name) => /^[^./\\][^/\\]*$/.test(name)),
  expected: "one folder's name, with no dot at its start",
};

export const address: ValueKind<string> = {
  schema: z.string().trim().refine(isWebAddress),
  expected: "an address like https://wiki.example.com, with no user name or password in it",
};

export const apiKey: ValueKind<string> = {
  schema: z
    .string()
    .trim()
    .regex(/^[\x21-\x7e]+$/),
  expected: "an API key, with no space or accented letter in it",
};

const FLAG_WORDS = z.stringbool();

export const flag: ValueKind<boolean> = {
  schema: z.boolean(),
  expected: "true or false",
  fromText: (word) => FLAG_WORDS.safeParse(word.trim()).data,
};

export const names: ValueKind<string[]> = {
  schema: z.array(z.string().min(1)),
  expected: 'a list of names, like ["Handbook", "Engineering"]',
  fromText: (list) => {
    if (!list.trim().startsWith("[")) return list.split(",").map((name) => name.trim());
    try {
      return JSON.parse(list);
    } catch {
      return undefined;
    }
  },
};

export const ranges: ValueKind<string[]> = {
  ...names,
  schema: z.array(z.string().refine(parseRange)),
  expected: 'a list of IP addresses or ranges, like ["192.168.1.5", "172.16.0.0/12"]',
};

export const count: ValueKind<number> = {
  schema: z.number().int().min(0),
  expected: "a whole number, 0 or more",
  fromText: Number,
};

export const megabytes: ValueKind<number> = {
  schema: z.number().positive(),
  expected: "a number of megabytes above 0",
  fromText: Number,
};

/** A timer set past about 24 days fires at once. */
const DAY = 86_400;

export const delay: ValueKind<number> = {
  schema: z.number().min(0).max(DAY),
  expected: `a number of seconds from 0 to ${DAY}`,
  fromText: Number,
};

export const timeout: ValueKind<number> = {
  schema: z.number().positive().max(DAY),
  expected: `a number of seconds above 0, up to ${DAY}`,
  fromText: Number,
};

export function oneOf<const T extends string>(...words: [T, ...T[]]): ValueKind<T> {
  return { schema: z.enum(words), expected: `one of ${words.join(", ")}` };
}

function isWebAddress(value: string): boolean {
  if (!URL.canParse(value)) return false;
  const url = new URL(value);
  return ["http:", "https:"].includes(url.protocol) && !url.username && !url.password;
}
