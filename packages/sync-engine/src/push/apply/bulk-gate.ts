import type { Capabilities } from "@outline-sync/outline-client";
import type { Reporter } from "../../report/reporter.js";

export const oneByOne = (reason: string) =>
  `Documents and files go one by one, which Outline limits: ${reason}`;

/** Returns a test of whether so many documents or files go through Outline's bulk import. */
export function bulkGate(capabilities: Capabilities, bulkAbove: number, reporter: Reporter) {
  return async (count: number): Promise<boolean> => {
    if (count <= bulkAbove) return false;
    const support = await capabilities.bulkImport();
    if (!support.available) reporter.warn(oneByOne(`${support.reason}.`));
    return support.available;
  };
}
