import type { Vault } from "@outline-sync/vault";
import type { z } from "zod";
import { parseJson } from "./state.js";

export function appendLine(vault: Vault, file: string, value: object): void {
  // The leading line feed ends a line that a kill cut short.
  vault.state.append(file, `\n${JSON.stringify(value)}`);
}

export function readLines<T>(vault: Vault, file: string, schema: z.ZodType<T>): T[] {
  const lines = vault.state.read(file)?.split("\n") ?? [];
  return lines.flatMap((line) => {
    const value = line ? schema.safeParse(parseJson(line)).data : undefined;
    return value === undefined ? [] : [value];
  });
}
