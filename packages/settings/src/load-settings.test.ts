import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadSettings, requireOutline, SETTING_KEYS, SettingsError, variablesOf } from "./index.js";

function folder() {
  const cwd = mkdtempSync(join(tmpdir(), "settings-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return cwd;
}

function load(content, env = {}) {
  const cwd = folder();
  const isRaw = typeof content === "string" || Buffer.isBuffer(content);
  if (content) writeFileSync(join(cwd, "settings.json"), isRaw ? content : JSON.stringify(content));
  return loadSettings({ env, cwd });
}

async function failure(loading) {
  const error = await loading.catch((caught) => caught);
  expect(error).toBeInstanceOf(SettingsError);
  return error;
}

describe("values", () => {
  it("has defaults, and no address, when there is no file", async () => {
    expect(await load()).toEqual({
      settings: {
        "import.source_directory": "outline_export",
        "import.on_collection_exists": "skip",
        "import.on_document_exists": "skip",
        "import.default_permission": "read_write",
        "sync.vault_dir": "outline-vault",
        "sync.allow_deletions": false,
        "sync.default_permission": "private",
        "sync.auto": false,
        "sync.send_during_conflicts": false,
        "sync.include_excluded": false,
        "sync.interval": 60,
        "sync.quiet": 3,
        "sync.on_format_loss": "warn",
        "sync.wait_for_quiet": 90,
        "sync.rename_grace": 600,
        "web.trusted_network": false,
        "webdav.max_upload_mb": 1024,
        "webdav.user": "obsidian",
        "webdav.base_dir": "vault",
        "advanced.request_timeout": 30,
        "advanced.retry_attempts": 3,
        "advanced.retry_delay": 1,
        "advanced.rate_limit_delay": 0,
      },
      origins: {},
      warnings: [],
    });
  });

  it("prefers the short variable, then the long one, then the file", async () => {
    const file = { source: { url: "https://file.test" } };
    const long = { OUTLINE_SYNC_SOURCE_URL: "https://long.test" };
    const url = async (env) => (await load(file, env)).settings["source.url"];
    expect(await url({ ...long, OUTLINE_URL: "https://short.test" })).toBe("https://short.test");
    expect(await url({ ...long, OUTLINE_URL: "" })).toBe("https://long.test");
    expect(await url({})).toBe("https://file.test");
  });

  it.each([
    ["OUTLINE_SYNC_IMPORT_ON_COLLECTION_EXISTS", "merge", "import.on_collection_exists", "merge"],
    ["OUTLINE_SYNC_SYNC_ALLOW_DELETIONS", "1", "sync.allow_deletions", true],
    ["OUTLINE_SYNC_SYNC_ALLOW_DELETIONS", "False", "sync.allow_deletions", false],
    ["OUTLINE_SYNC_SYNC_COLLECTIONS", "A, B c", "sync.collections", ["A", "B c"]],
    ["OUTLINE_SYNC_SYNC_COLLECTIONS", '["A, B"]', "sync.collections", ["A, B"]],
    ["OUTLINE_SYNC_ADVANCED_RETRY_DELAY", "0.5", "advanced.retry_delay", 0.5],
    ["OUTLINE_SYNC_ADVANCED_RETRY_ATTEMPTS", "0", "advanced.retry_attempts", 0],
    ["OUTLINE_TOKEN", "key\n", "source.token", "key"],
    ["OUTLINE_SYNC_WEBDAV_BASE_DIR", "/notes/", "webdav.base_dir", "notes"],
    ["WEBDAV_USER", "me", "webdav.user", "me"],
    ["WEBDAV_PASS", " 1 2 ", "webdav.password", " 1 2 "],
  ])("reads %s=%j", async (variable, text, key, value) => {
    const { settings, origins } = await load(undefined, { [variable]: text });
    expect(settings[key]).toEqual(value);
    expect(origins).toEqual({ [key]: variable });
  });

  const json = '{\r\n"sync": {"vault_dir": "Büro"}\r\n}';
  it.each([
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${json}`)],
    ["UTF-16 LE", Buffer.from(`\ufeff${json}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${json}`, "utf16le").swap16()],
    ["dotted keys", '{"sync.vault_dir": "Büro"}'],
  ])("reads a file in %s", async (_, bytes) => {
    expect((await load(bytes)).settings["sync.vault_dir"]).toBe("Büro");
  });

  it("warns of unknown keys and variables", async () => {
    const { warnings } = await load('{"sync": {"valut_dir": "x"}, "__proto__": {"a": 1}}', {
      OUTLINE_SYNC_VAULT: "x",
      HOME: "/",
    });
    expect(warnings).toEqual([
      'settings.json: unknown key "sync.valut_dir" is ignored.',
      'settings.json: unknown key "__proto__" is ignored.',
      "Unknown variable OUTLINE_SYNC_VAULT is ignored.",
    ]);
  });

  it("treats a blank address and key as not set", async () => {
    const { settings } = await load({ source: { url: "", token: null } });
    expect(() => requireOutline(settings)).toThrow(/OUTLINE_URL.*OUTLINE_TOKEN/);
  });
});

describe("secrets in files", () => {
  function loadWith(text, env) {
    const cwd = folder();
    writeFileSync(join(cwd, "secret"), text);
    return loadSettings({ env, cwd });
  }

  it.each([
    ["OUTLINE_TOKEN_FILE", "key\n", "source.token", "key"],
    ["WEBDAV_PASS_FILE", " pä ss \r\n", "webdav.password", " pä ss "],
    ["WEB_PASS_FILE", "pass", "web.password", "pass"],
    ["OUTLINE_SYNC_SYNC_WEBHOOK_SECRET_FILE", "hook\n", "sync.webhook_secret", "hook"],
  ])("reads %s", async (variable, text, key, value) => {
    const loaded = await loadWith(text, { [variable]: "secret", [variable.slice(0, -5)]: "" });
    expect(loaded).toMatchObject({ settings: { [key]: value }, warnings: [] });
    expect(loaded.origins).toEqual({ [key]: variable });
  });

  it("prefers the plain variable, and takes an empty name as not set", async () => {
    const env = { WEB_PASS: "plain", WEB_PASS_FILE: "secret", WEBDAV_PASS_FILE: "" };
    const { settings } = await loadWith("filed", env);
    expect([settings["web.password"], settings["webdav.password"]]).toEqual(["plain", undefined]);
  });

  it("refuses a missing or empty file, without quoting the variable", async () => {
    const env = { OUTLINE_TOKEN_FILE: "ol_api_SECRET", WEB_PASS_FILE: "secret" };
    expect((await failure(loadWith("\n", env))).problems).toEqual([
      "Cannot read the file that OUTLINE_TOKEN_FILE names: it does not exist.",
      "Cannot use the file that WEB_PASS_FILE names: it is empty.",
    ]);
  });
});

describe("errors", () => {
  it("names the origin, the key and the cause of every bad value", async () => {
    const file = { import: { on_document_exists: "merge" }, advanced: { request_timeout: 0 } };
    const error = await failure(load(file, { OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: "maybe" }));
    expect(error.problems).toEqual([
      "settings.json: import.on_document_exists must be one of skip, error, update.",
      "OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: sync.allow_deletions must be true or false.",
      "settings.json: advanced.request_timeout must be a number of seconds above 0, up to 86400.",
    ]);
  });

  it.each([
    ['{"source": {"token": SECRET}}', "not valid JSON"],
    ['{"source":\n{"token": "SECRET",}}', "not valid JSON (line 2)"],
    ['{"source": {"token": "SECRET', "not valid JSON"],
    ["SECRET", "not valid JSON"],
    ['["SECRET"]', "must hold one JSON object"],
    ['{"source": "SECRET"}', "source must be an object"],
    ['{"source": {"token": "SECRET key"}}', "source.token must be"],
    ['{"source": {"url": "SECRET"}}', "source.url must be"],
    ['{"source": {"url": "https://me:SECRET@wiki.test"}}', "source.url must be"],
    ['{"webdav": {"user": "me:SECRET"}}', "webdav.user must be"],
    ['{"webdav": {"base_dir": "a/SECRET"}}', "webdav.base_dir must be"],
    ['{"webdav": {"password": ["SECRET"]}}', "webdav.password must be"],
  ])("does not quote %j", async (text, cause) => {
    const error = await failure(load(text));
    expect(error.message).toContain("settings.json");
    expect(error.message).toContain(cause);
    expect(inspect(error)).not.toContain("SECRET");
  });

  it("refuses a legacy code page by name", async () => {
    const error = await failure(load(Buffer.from('{"sync": {"vault_dir": "Büro"}}', "latin1")));
    expect(error.message).toMatch(/^settings.json.*UTF-8/);
  });

  it("refuses a named file that is missing, or a folder", async () => {
    const cwd = folder();
    mkdirSync(join(cwd, "conf"));
    const message = async (file) => (await failure(loadSettings({ env: {}, cwd, file }))).message;
    expect(await message("settings.json")).toBe("The settings file settings.json does not exist.");
    expect(await message("conf")).toBe("Cannot read conf: it is a folder.");
  });
});

it("has every key and variable in the manual", () => {
  const manual = readFileSync(new URL("../../../docs/settings.md", import.meta.url), "utf8");
  const words = SETTING_KEYS.flatMap((key) => [key, variablesOf(key)[0]]);
  expect(words.filter((word) => !manual.includes(`\`${word}\``))).toEqual([]);
});
