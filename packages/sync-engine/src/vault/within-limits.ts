import { TranslationLimitError } from "@outline-sync/markdown";

/**
 * What `parse` returns, or `undefined` for a note that is too large or too deep to parse. Sending
 * refuses such a note by name, so it must not fail a step that concerns other notes too.
 */
export function withinLimits<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof TranslationLimitError) return undefined;
    throw error;
  }
}
