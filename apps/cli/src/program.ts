import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "./context.js";
import type { Outcome } from "./outcome.js";
import type { Terminal } from "./terminal/terminal.js";

/** Imports a file of `commands/`. Until one is chosen, nothing but the parser is loaded. */
type Load<Input> = () => Promise<{
  run(input: Input, context: Context): Promise<Outcome>;
  /** Whether the file that `--settings` names may be missing. */
  createsSettings?: boolean;
}>;

export type Execute = <Input>(load: Load<Input>, input: Input) => Promise<void>;

const { version, description } = createRequire(import.meta.url)("../package.json") as {
  version: string;
  description: string;
};

const FOOTER = `
Set OUTLINE_URL and OUTLINE_TOKEN, or put them in settings.json.
Exit status: 0 done; 1 some items failed; 2 usage, settings or connection;
3 conflicts wait.`;

/** The grammar of the command line. */
export function createProgram(terminal: Terminal, execute: Execute): Command {
  const linesOf = (text: string) => text.replace(/\n$/, "").split("\n");
  const program = new Command("outline-sync")
    .description(`${description}.`)
    .option("--settings <file>", "settings file (default: settings.json)", nonEmpty)
    .option("--json", "print the result as one JSON document")
    .option("-v, --verbose", "say more; -vv also lists each call to Outline", oneMore)
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "show help")
    .helpCommand(false)
    .addHelpText("after", FOOTER)
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: (text) => terminal.print(linesOf(text)),
      writeErr: (text) => terminal.remark(...linesOf(text)),
      outputError: () => {},
    })
    .exitOverride();

  function command<Input>(usage: string, summary: string, load: Load<Input>): Command {
    const added = program.command(usage).description(summary);
    return added.action(() =>
      execute(load, { ...added.opts(), path: added.args[0], paths: added.args } as Input),
    );
  }

  program.commandsGroup("Backup and restore:");
  command("export", "write the wiki to a backup folder", () => import("./commands/export.js"))
    .option("-o, --output <dir>", "the backup's folder", nonEmpty, "outline_export")
    .option("--collection <name>", "only this collection, by name or id; repeatable", append)
    .option("--full", "read everything again, not only what Outline shows as changed")
    .option("--include-private", "also save other people's private collections; for admins")
    .option("--revisions", "also save each document's revision history")
    .option("--skip-verify", "do not read the written files back")
    .addOption(dryRun());
  command("import", "restore a backup into Outline", () => import("./commands/import.js"))
    .addOption(source())
    .option("-s, --single", "put everything into one new collection")
    .option("-f, --force", "replace collections that exist; under merge, update documents")
    .option("--only <glob...>", "restore only these documents, with the parents they need")
    .option("--backup <dir>", "first export the collections that are about to change")
    .option("--atomic", "remove a new collection that could not be finished")
    .option("--no-order", "do not restore sibling order after a bulk import")
    .option("--no-bulk", "create documents one by one, without Outline's bulk import")
    .option(
      "--encoding <name>",
      "the encoding of a zip's file names, such as gbk, where they are not UTF-8",
    )
    .addOption(dryRun());
  command("verify", "check a backup against its checksums", () => import("./commands/verify.js"))
    .addOption(source())
    .option("--remote", "also compare it with Outline, and list each difference")
    .option("--include-private", "with --remote, also compare other people's private collections");

  program.commandsGroup("Sync with a vault:");
  command("pull", "bring Outline's changes into the vault", () => import("./commands/pull.js"))
    .addOption(vault())
    .addOption(dryRun());
  command("push", "send the vault's changes to Outline", () => import("./commands/push.js"))
    .addOption(vault())
    .addOption(dryRun())
    .addOption(confirmDeletions())
    .addOption(acceptLosses())
    .addOption(acceptReaders());
  command("sync", "pull, then push", () => import("./commands/sync.js"))
    .addOption(vault())
    .addOption(dryRun())
    .addOption(confirmDeletions())
    .addOption(acceptLosses())
    .addOption(acceptReaders())
    .addOption(watching("--watch", "keep syncing until stopped"))
    .addOption(
      watching("--webhook-port <number>", "also sync on Outline's webhook").argParser(portNumber),
    )
    .addOption(
      watching("--webhook-host <address>", "where it listens (default: 127.0.0.1)").argParser(
        nonEmpty,
      ),
    );
  command(
    "reconnect",
    "move the vault over to a restore of its wiki on a new server",
    () => import("./commands/reconnect.js"),
  )
    .addOption(vault())
    .addOption(dryRun())
    .option("-f, --force", "go ahead even if that wiki lacks most of the vault's documents");
  command(
    "status",
    "list what is waiting to be pushed or resolved",
    () => import("./commands/status.js"),
  ).addOption(vault());
  command(
    "diff [path]",
    "show the unpushed edits, of one note or of all",
    () => import("./commands/diff.js"),
  ).addOption(vault());
  command("log", "list past pulls and pushes", () => import("./commands/log.js")).addOption(
    vault(),
  );
  command("resolve [paths...]", "settle conflicts", () => import("./commands/resolve.js"))
    .option("--all", "settle every conflict")
    .addOption(
      new Option("--accept <side>", "keep the vault's side or Outline's")
        .choices(["local", "remote"])
        .makeOptionMandatory(),
    )
    .addOption(vault());

  command("serve", "run the web UI and WebDAV", () => import("./commands/serve.js"))
    .addOption(vault())
    .option("--host <address>", "the address to listen on", nonEmpty, "127.0.0.1")
    .addOption(port())
    .option("--webdav-port <number>", "WebDAV's port (default: 8081)", portNumber)
    .addOption(new Option("--only <server>", "run one of the two").choices(["web", "webdav"]));

  program.commandsGroup("First steps:");
  command("init", "write settings.json", () => import("./commands/init.js")).addOption(vault());
  command(
    "doctor",
    "check the address, key, rights and vault",
    () => import("./commands/doctor.js"),
  ).addOption(vault());
  command(
    "demo",
    "tour the commands on a built-in sample wiki",
    () => import("./commands/demo.js"),
  );
  command(
    "start",
    "open the web UI on your wiki; with none set, on the sample",
    () => import("./commands/start.js"),
  )
    .addOption(port())
    .option("--no-open", "do not open a browser");
  return program;
}

const dryRun = () => new Option("-n, --dry-run", "show what would be done, and change nothing");

const source = () =>
  new Option(
    "-d, --source <path>",
    "a backup, or one collection's folder (default: outline_export)",
  ).argParser(nonEmpty);

const vault = () =>
  new Option("--vault <dir>", "the vault's folder (default: outline-vault)").argParser(nonEmpty);

const confirmDeletions = () =>
  new Option("--confirm-deletions", "go ahead even if many documents would be deleted");

const acceptLosses = () =>
  new Option("--accept-losses", "send notes that are held because they would lose formatting");

const acceptReaders = () =>
  new Option("--accept-readers", "send notes to a restored collection that more people can read");

const watching = (flags: string, summary: string) =>
  new Option(flags, summary)
    .implies({ watch: true })
    .conflicts(["dryRun", "confirmDeletions", "acceptLosses", "acceptReaders"]);

const port = () =>
  new Option("--port <number>", "the web UI's port; 0 takes a free one (default: 8080)").argParser(
    portNumber,
  );

function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError("It must be a number from 0 to 65535.");
}

/** An unset shell variable must not turn into the working directory. */
function nonEmpty(value: string): string {
  if (value === "") throw new InvalidArgumentError("It is empty.");
  return value;
}

function append(value: string, values: string[] = []): string[] {
  return [...values, value];
}

function oneMore(_: string, count = 0): number {
  return count + 1;
}
