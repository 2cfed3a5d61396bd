import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findBreaks, findBrokenExports, PACKAGES } from "./released/exports.js";
import { commandFacts, routeFacts, settingFacts } from "./released/surface.js";

const empty = mkdtempSync(join(tmpdir(), "frozen-interface-"));
afterAll(() => rmSync(empty, { recursive: true }));

function missingFrom(today: string[], fixture: string): string[] {
  const text = readFileSync(new URL(`fixtures/released/${fixture}`, import.meta.url), "utf8");
  return text.split("\n").filter((fact) => fact !== "" && !today.includes(fact));
}

describe("what version 0.1 released", () => {
  let broken: Record<string, string[]>;
  beforeAll(() => {
    broken = findBrokenExports();
  });

  it.each(PACKAGES)("keeps the exports of %s, and their types", (name) => {
    expect(broken[name]).toEqual([]);
  });

  it("keeps every command, flag and default", () => {
    expect(missingFrom(commandFacts(), "commands.txt")).toEqual([]);
  });

  it("keeps every setting, variable and default", async () => {
    expect(missingFrom(await settingFacts(empty), "settings.txt")).toEqual([]);
  });

  it("keeps every web route", () => {
    expect(missingFrom(routeFacts(empty), "routes.txt")).toEqual([]);
  });
});

describe("the comparison of types", () => {
  const OLD = `
    export interface Options { path: string | string[]; force?: boolean; on?: (event: Event) => void }
    export type Event = { type: "start" } | { type: "item"; path: string };
    export interface Report { items: { path: string; size: number }[] }
    export declare function run(options: Options): Promise<Report>;
    export declare class Store { private a; read(key: string | number): string }
    export declare function close(store: Store): void;`;

  it.each([
    ["export declare function close", "declare function shut", "close is no longer exported"],
    ["export interface Report", "export {}; interface Report", "Report is no longer exported"],
    ["string | string[]", "string", "run(options).path was"],
    ["key: string | number", "key: string", "read(key) was"],
    ["force?: boolean;", "", "run(options).force is gone"],
    ["force?", "force", "run(options).force was"],
    ["force?", "id: string; force?", "run(options).id is new and required"],
    ["; size: number", "", "run().items.size is gone"],
    ["size: number", "size?: number", "run().items.size was"],
    ['"item"; path: string', '"item"', "run(options).on(event).path is gone"],
    ['"start"', '"begin"', "run(options).on(event) was"],
    ["store: Store", "store: Store, now: boolean", "close() needs more arguments"],
    ["read(", "private read(", "Store.read is gone"],
  ])("refuses to change `%s` into `%s`", (from, to, message) => {
    expect(findBreaks(OLD, OLD.replace(from, to)).join("\n")).toContain(message);
  });

  it.each([
    ["force?", "id?: string; force?"],
    ["size: number", "size: number; time: Date"],
    ['{ type: "start" }', '{ type: "start" } | { type: "end" }'],
    ["string | string[]", "string | readonly string[]"],
    ["store: Store", "store: Store, now?: boolean"],
    ["private a;", "private b; write(): void;"],
  ])("lets `%s` grow into `%s`", (from, to) => {
    expect(findBreaks(OLD, OLD.replace(from, to))).toEqual([]);
  });
});
