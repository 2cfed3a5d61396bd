// Usage: npm run benchmark:first-push    See docs/benchmarks.md.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { runCli } from "./measure.js";
import { sampleText } from "./sample-text.js";
import { chooseServer } from "./wiki.js";

const NOTES = 200;
const PICTURE_BYTES = 50_000;

const server = await chooseServer(process.env);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "outline-sync-benchmark-"));
try {
  const vault = path.join(folder, "vault");
  const collection = path.join(vault, `First push ${Date.now()}`);
  fs.mkdirSync(collection, { recursive: true });
  for (let number = 0; number < NOTES; number++) {
    const picture = `${number >> 1}.png`;
    const links = `[[Note ${(number + 1) % NOTES}]]\n\n![[${picture}]]`;
    fs.writeFileSync(
      path.join(collection, `Note ${number}.md`),
      `${sampleText(number)}\n\n${links}\n`,
    );
    fs.writeFileSync(path.join(collection, picture), randomBytes(PICTURE_BYTES));
  }
  const env = { ...process.env, OUTLINE_URL: server.url, OUTLINE_TOKEN: server.token };
  const { milliseconds, calls } = await runCli(
    ["push", "--vault", vault],
    env,
    folder,
    `${NOTES} created`,
  );
  const against = server.isReal ? "a real Outline" : "the stand-in";
  const seconds = (milliseconds / 1000).toFixed(1);
  console.log(
    `${NOTES} notes and ${NOTES / 2} pictures, to ${against}: ${seconds} s, ${calls} calls.`,
  );
} finally {
  server.stop();
  fs.rmSync(folder, { recursive: true, force: true });
}
