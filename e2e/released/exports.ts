import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { TypeComparer } from "./compare-types.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url)).replaceAll("\\", "/");
const FIXTURES = `${ROOT}e2e/fixtures/released`;

export const PACKAGES = readdirSync(FIXTURES)
  .filter((file) => file.endsWith(".d.ts"))
  .map((file) => file.replace(".d.ts", ""));

const folderOf = (name: string) =>
  existsSync(`${ROOT}apps/${name}`) ? `${ROOT}apps/${name}` : `${ROOT}packages/${name}`;

/** Each package's released declarations and today's source, compared: its breaks by its name. */
export function findBrokenExports(): Record<string, string[]> {
  // The declarations pose as files of their package, to find the libraries that they name.
  const pairs = PACKAGES.map((name) => ({
    name,
    old: `${folderOf(name)}/src/released.d.ts`,
    now: `${folderOf(name)}/src/index.ts`,
  }));
  const files = pairs.map(({ name, old }): [string, string] => [
    old,
    readFileSync(`${FIXTURES}/${name}.d.ts`, "utf8").replace(
      /(?<=['"])@outline-sync\/([\w-]+)/g,
      (_, other) => `${folderOf(other)}/src/released.js`,
    ),
  ]);
  return compareModules(pairs, new Map(files));
}

/** The breaks between two texts of one module. */
export function findBreaks(old: string, now: string): string[] {
  const pair = { name: "sample", old: `${ROOT}old.d.ts`, now: `${ROOT}now.d.ts` };
  const files = new Map([
    [pair.old, old],
    [pair.now, now],
  ]);
  return compareModules([pair], files, { types: [], lib: ["lib.es5.d.ts"] }).sample ?? [];
}

function compareModules(
  pairs: { name: string; old: string; now: string }[],
  files: Map<string, string>,
  overrides: ts.CompilerOptions = {},
): Record<string, string[]> {
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, ...overrides };
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const roots = pairs.flatMap(({ old, now }) => [old, now]);
  const program = ts.createProgram(roots, { ...options, skipLibCheck: false }, host);
  const checker = program.getTypeChecker();

  function exportsOf(path: string): Map<string, { value?: ts.Type; type?: ts.Type }> {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile);
    const entries = checker.getExportsOfModule(module as ts.Symbol).map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly;
      const isType = symbol.flags & ts.SymbolFlags.Type;
      const value = isValue ? checker.getTypeOfSymbol(symbol) : undefined;
      const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
      return [exported.name, { value, type }] as const;
    });
    return new Map(entries);
  }

  const comparer = new TypeComparer(checker);
  for (const { old } of pairs) {
    for (const { value } of exportsOf(old).values()) if (value) comparer.learn(value);
  }

  function breaksOf({ old, now }: { old: string; now: string }): string[] {
    // A released type that no longer resolves would fit anything.
    const unresolved = program
      .getSemanticDiagnostics(program.getSourceFile(old))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
    const today = exportsOf(now);
    const breaks = [...exportsOf(old)].flatMap(([name, released]) =>
      (["value", "type"] as const).flatMap((kind) => {
        const [a, b] = [released[kind], today.get(name)?.[kind]];
        if (!a) return [];
        if (!b) return [`${name} is no longer exported as a ${kind}`];
        return comparer.compare(a, b, kind === "value" ? "out" : "either").map((it) => name + it);
      }),
    );
    return [...unresolved, ...breaks];
  }
  return Object.fromEntries(pairs.map((pair) => [pair.name, breaksOf(pair)]));
}
