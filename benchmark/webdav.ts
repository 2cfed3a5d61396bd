// Usage: npm run benchmark:webdav    On Linux, which reports peak memory. See docs/benchmarks.md.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { median, timed } from "./measure.js";
import { sampleText } from "./sample-text.js";
import { type WebdavServer, withWebdav } from "./webdav-server.js";

const FOLDERS = 50;
const IDLE_NOTES = 1000;
const LISTED_NOTES = 10_000;
const REPEATS = 21;

/** Titles, sizes and times differ from note to note, or gzip would flatter the listing. */
function writeNotes(vault: string, count: number): void {
  const collection = randomUUID();
  for (let number = 0; number < count; number++) {
    const text = sampleText(number);
    const title = `${text.slice(3, text.indexOf("\n"))} ${number}`;
    const file = path.join(vault, `Collection ${number % FOLDERS}`, `${title}.md`);
    const time = new Date(Date.now() - number * 7_919_000);
    const keys = `outline_id: ${randomUUID()}\noutline_collection_id: ${collection}\noutline_updated_at: ${time.toISOString()}`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `---\n${keys}\n---\n${text}\n`);
    fs.utimesSync(file, time, time);
  }
}

async function notesIn(server: WebdavServer, folder: string, Depth: string): Promise<string[]> {
  const xml = await server.send("PROPFIND", folder, { Depth });
  const notes: string[] = [];
  for (const [, href = ""] of xml.matchAll(/<href>(.*?)<\/href>/g)) {
    if (href.endsWith(".md")) notes.push(href);
    else if (Depth === "1" && href !== folder) notes.push(...(await notesIn(server, href, Depth)));
  }
  return notes;
}

/** Checks that the listing which is measured is whole. */
async function list(server: WebdavServer, base: string, depth: string, count: number) {
  const notes = await notesIn(server, base, depth);
  if (notes.length !== count) throw new Error(`${base} lists ${notes.length} of ${count} notes.`);
  return notes;
}

async function downloadAll(server: WebdavServer, count: number): Promise<void> {
  for (const note of await list(server, "/vault/", "infinity", count))
    await server.send("GET", note);
}

async function printIdleSync(server: WebdavServer): Promise<void> {
  for (const depth of ["1", "infinity"]) {
    const before = server.bytesSent();
    await server.send("PROPFIND", "/vault/", { Depth: "0" });
    await server.send("OPTIONS", "/vault/");
    await list(server, "/vault/", depth, IDLE_NOTES);
    console.log(`| Depth: ${depth} | ${((server.bytesSent() - before) / 1000).toFixed(1)} kB |`);
  }
}

async function printListings(server: WebdavServer, base: string, label: string): Promise<void> {
  const once = () => timed(() => list(server, base, "infinity", LISTED_NOTES));
  const cells: string[] = [];
  for (const runs of [1, REPEATS]) {
    const { milliseconds } = await median(runs, once);
    cells.push(`${Math.round(milliseconds)} ms, ${Math.round(server.peakMegabytes())} MB`);
  }
  console.log(`| \`${base}\`${label} | ${cells.join(" | ")} |`);
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "outline-sync-benchmark-"));
try {
  const [small, large] = [path.join(folder, "small"), path.join(folder, "large")];
  console.log(`With Node ${process.versions.node} on ${os.cpus().length} cores.\n`);
  console.log(`| Idle sync of ${IDLE_NOTES} notes in ${FOLDERS} folders | Downloaded |`);
  console.log("| --- | --- |");
  writeNotes(small, IDLE_NOTES);
  await withWebdav(small, async (server) => {
    await downloadAll(server, IDLE_NOTES);
    await printIdleSync(server);
  });

  console.log(
    `\n| Depth: infinity on ${LISTED_NOTES} notes | First listing | ${REPEATS} more: median, peak |`,
  );
  console.log("| --- | --- | --- |");
  writeNotes(large, LISTED_NOTES);
  // Each row has a server of its own, since a peak never falls.
  await withWebdav(large, (server) => printListings(server, "/", ""));
  await withWebdav(large, (server) => printListings(server, "/vault/", ", new to the phone"));
  await withWebdav(large, async (server) => {
    await downloadAll(server, LISTED_NOTES);
    await printListings(server, "/vault/", ", after the phone has downloaded every note");
  });
  await withWebdav(large, (server) => printListings(server, "/vault/", ", then after a restart"));
  fs.rmSync(path.join(large, ".git/outline-sync/devices"), { recursive: true });
  await withWebdav(large, (server) =>
    printListings(server, "/vault/", ", on the first start with an existing vault"),
  );
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
