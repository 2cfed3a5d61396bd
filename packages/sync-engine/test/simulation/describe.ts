/** A scenario on one line, which is both JSON and an argument for `play`. */
export const spell = (scenario) =>
  JSON.stringify(scenario, (key, value) => (key === "meets" && !value.length ? undefined : value));

/** A result for a person to read: what failed, each step, and how to see it again. */
export function describeResult({ failure, played, trace }, script = "simulate") {
  return [
    `Seed ${played.seed}, in ${played.moves.length} moves: ${failure?.message ?? "passed"}`,
    "",
    ...trace,
    "",
    `npm run ${script} -- --replay '${spell(played)}'`,
    "",
  ].join("\n");
}
