import { randomUUID } from "node:crypto";
import { describe, expect, it } from "vitest";
import { idInLineage, lineagesOf, urlIdInLineage } from "../src/index.js";

describe("a document's lineage", () => {
  const original = { id: randomUUID(), url: "/doc/travel-Zq3x9AbCdE" };

  it("is the start of its address", () => {
    expect(lineagesOf(original)).toEqual(["Zq3x9AbC"]);
    expect(lineagesOf({ id: "a" })).toEqual([]);
  });

  it.each([0, 1, 255])("is kept by a copy of generation %i, made either way", (generation) => {
    const id = idInLineage("Zq3x9AbC", generation);
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/);
    expect(lineagesOf({ id, urlId: "0123456789" })).toEqual(["Zq3x9AbC", "01234567"]);
    const urlId = urlIdInLineage("Zq3x9AbC", generation);
    expect(lineagesOf({ id: randomUUID(), urlId })).toEqual(["Zq3x9AbC"]);
  });

  it("is not read into an id that only begins with letters", () => {
    const id = idInLineage("Zq3x9AbC", 0).replace(/.{12}$/, "000000000000");
    expect(lineagesOf({ id })).toEqual([]);
  });
});
