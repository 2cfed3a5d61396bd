import { randomBytes, randomInt } from "node:crypto";
import { existsSync } from "node:fs";
import {
  createSettingsFile,
  loadSettings,
  requireOutline,
  SETTING_KEYS,
  type Settings,
  SettingsError,
} from "@outline-sync/settings";
import type { Context } from "../context.js";
import { checkSync } from "../doctor/checks.js";
import type { Finding } from "../doctor/findings.js";
import { EXIT, type Outcome } from "../outcome.js";
import { GUARD_ADVICE, TAILSCALE_COMMANDS } from "../phone-route.js";
import { bold } from "../terminal/text.js";
import { type VaultInput, vaultOptions } from "../vault-options.js";

export const createsSettings = true;

const TRIES = 3;

export async function run(input: VaultInput, context: Context): Promise<Outcome> {
  const { settingsFile: file, origins, terminal } = context;
  if (existsSync(file)) {
    throw new SettingsError([
      `${file} exists, and is left as it is. Check it with doctor, or name a new file with --settings.`,
    ]);
  }
  const given = { ...context.settings, "sync.vault_dir": vaultOptions(input, context).vault };
  const isAsking = terminal.canAsk && !context.json;
  const settings = isAsking ? await interview(given, context) : await checked(given, context);
  if (!settings)
    return { status: EXIT.interrupted, json: undefined, lines: ["Nothing was written."] };

  const generated = {
    ...(!settings["webdav.password"] && { "webdav.password": typablePassword() }),
    ...(settings["sync.auto"] &&
      !settings["sync.webhook_secret"] && {
        "sync.webhook_secret": randomBytes(24).toString("hex"),
      }),
  };
  const always = ["source.url", "source.token", "sync.vault_dir", "sync.auto", "webdav.user"];
  const kept = SETTING_KEYS.filter((key) => origins[key] || always.includes(key));
  await createSettingsFile(file, {
    // On a phone, nobody watches the dashboard. A variable that says otherwise is among `kept`.
    "sync.send_during_conflicts": true,
    ...Object.fromEntries(kept.map((key) => [key, settings[key]])),
    ...generated,
  });
  return {
    status: EXIT.done,
    json: { ok: true, file, generated: Object.keys(generated) },
    lines: [
      bold(`Wrote ${file}, which only you can read.`),
      ...Object.keys(generated).map((key) => `  It holds a new ${key}.`),
      "",
      ...nextSteps(settings),
    ],
  };
}

function nextSteps(settings: Settings): string[] {
  const isGuarded = settings["web.password"] || settings["web.trusted_network"];
  return [
    "Next, run outline-sync serve. For a phone, give it an HTTPS address on your tailnet:",
    ...TAILSCALE_COMMANDS.map((command) => `  ${command}`),
    ...(isGuarded ? [] : [`That address needs one more setting. ${GUARD_ADVICE}`]),
    "Open the address that the first command prints. Its Obsidian page shows what to enter on the phone.",
  ];
}

/** Nothing, if the user breaks off. */
async function interview(given: Settings, context: Context): Promise<Settings | undefined> {
  const { terminal, signal, settingsFile: file } = context;
  const ask = async (name: string, known: string | undefined, isSecret = false) => {
    const hint = known ? ` [${isSecret ? "Enter keeps it" : known}]` : "";
    const answer = await terminal.ask(`${name}${hint}:`, signal, { isSecret });
    return answer === undefined ? undefined : answer.trim() || (known ?? "");
  };
  terminal.remark("Create an API key in Outline under Settings > API & Access.");
  let settings = given;
  for (let attempt = 1; ; attempt++) {
    const url = await ask("Outline's address", settings["source.url"]);
    if (url === undefined) return undefined;
    const token = await ask("API key (not shown)", settings["source.token"], true);
    if (token === undefined) return undefined;
    const vault = await ask("Folder for the vault", settings["sync.vault_dir"]);
    if (vault === undefined) return undefined;
    try {
      const env = { OUTLINE_URL: url, OUTLINE_TOKEN: token };
      const typed = requireOutline((await loadSettings({ env, file, isOptional: true })).settings);
      const answers = { "source.url": typed.url, "source.token": typed.token };
      settings = { ...settings, ...answers, "sync.vault_dir": vault };
      await checked(settings, context);
      break;
    } catch (error) {
      if (!(error instanceof SettingsError) || attempt === TRIES) throw error;
      for (const message of error.problems) terminal.error(message);
    }
  }
  const auto = await ask("Sync automatically while serve runs?", given["sync.auto"] ? "yes" : "no");
  return auto === undefined ? undefined : { ...settings, "sync.auto": /^y(es)?$/i.test(auto) };
}

/** @throws SettingsError unless Outline and the vault can be used with these settings. */
async function checked(settings: Settings, context: Context): Promise<Settings> {
  const findings = await checkSync({}, { ...context, settings });
  const textOf = ({ message, advice }: Finding) => `${message} ${advice}`;
  const problems = findings.filter(
    ({ level, check }) => level === "problem" && check !== "conflicts",
  );
  if (problems.length > 0) throw new SettingsError(problems.map(textOf));
  for (const finding of findings) {
    if (finding.level === "ok") context.terminal.remark(finding.message);
    else context.terminal.warn(textOf(finding));
  }
  return settings;
}

/** About 99 bits, in characters that are easy to tell apart and to type on a phone. */
function typablePassword(): string {
  const letters = "abcdefghjkmnpqrstuvwxyz23456789";
  const group = () => Array.from({ length: 5 }, () => letters[randomInt(letters.length)]).join("");
  return Array.from({ length: 4 }, group).join("-");
}
