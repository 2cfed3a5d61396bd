import { loadSettings, SETTING_KEYS, variablesOf } from "@outline-sync/settings";
import { createApp } from "@outline-sync/web";
import { createProgram } from "../../apps/cli/src/program.js";

type Command = ReturnType<typeof createProgram>;

// Each function lists one fact a line, so that an addition only adds lines.

/** Commands, arguments, flags, short flags, choices and defaults. */
export function commandFacts(): string[] {
  const program = createProgram({} as never, async () => {});
  return [program, ...program.commands].flatMap((command) =>
    ["", ...argumentFacts(command), ...flagFacts(command)].map((fact) =>
      `${command.name()} ${fact}`.trim(),
    ),
  );
}

function argumentFacts({ registeredArguments }: Command): string[] {
  const required = registeredArguments.filter((it) => it.required).length;
  return [
    ...[0, 1]
      .filter((count) => count >= required)
      .map((count) => `needs at most ${count} arguments`),
    ...(registeredArguments.length > 0 ? ["takes an argument"] : []),
    ...(registeredArguments.some((it) => it.variadic) ? ["takes many arguments"] : []),
  ];
}

function flagFacts(command: Command): string[] {
  return command
    .createHelp()
    .visibleOptions(command)
    .concat(command.options.filter((it) => it.hidden))
    .flatMap((option) => {
      // A default that the settings can change is applied later, and only named in the help.
      const preset = option.defaultValue ?? /\(default: (.+)\)/.exec(option.description)?.[1];
      const facts = [
        option.required ? "takes a value" : "stands alone",
        option.variadic && "takes many values",
        !option.mandatory && "may be left out",
        option.short && `is also ${option.short}`,
        preset !== undefined && `defaults to ${preset}`,
        ...(option.argChoices ?? []).map((choice) => `accepts ${choice}`),
      ];
      return facts.filter(Boolean).map((fact) => `${option.long} ${fact}`);
    });
}

/** Keys, their variables and their defaults. Run it where there is no settings file. */
export async function settingFacts(cwd: string): Promise<string[]> {
  const { settings } = await loadSettings({ env: {}, cwd });
  return SETTING_KEYS.flatMap((key) => [
    `${key} defaults to ${JSON.stringify(settings[key]) ?? "nothing"}`,
    ...variablesOf(key).map((variable) => `${key} is set by ${variable}`),
  ]);
}

/** Methods and paths, without the names of their parameters. */
export function routeFacts(vault: string): string[] {
  const routes = createApp({ vault }).routes.filter(({ path }) => path !== "/*");
  return [...new Set(routes.map(({ method, path }) => `${method} ${path.replace(/:\w+/g, ":")}`))];
}
