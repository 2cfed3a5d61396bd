import { describe, expect, it } from "vitest";
import { simulate } from "./simulation/simulate.js";

describe.each([false, true])("in bulk: %s", (isBulk) => {
  it("these seeds converge, lose no word and double nothing", async () => {
    let imports = 0;
    for (const seed of [1, 2, 3, 4, 8, 12, 22, 49, 73, 83, 1165]) {
      const counts = await simulate(seed, { isBulk });
      expect(counts.jobs).toBeGreaterThan(5);
      imports += counts.imports;
    }
    expect(imports > 0).toBe(isBulk);
  });
});

it("notices a push that drops a word", async () => {
  const tamper = (send) => async (request, init) => {
    if (!request.url?.endsWith("documents.create")) return send(request, init);
    const body = (await request.text()).replace(/Last w\d+/, "Last");
    return send(new Request(request.url, { method: "POST", headers: request.headers, body }), init);
  };
  await expect(simulate(12, { tamper })).rejects.toThrow(/words were lost/);
});
