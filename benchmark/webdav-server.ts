import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { Socket } from "node:net";
import path from "node:path";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { CLI } from "./measure.js";

const PASSWORD = "benchmark";
/** The server knows Remotely Save by Accept and Cache-Control. */
const PLUGIN_HEADERS = {
  Authorization: `Basic ${btoa(`obsidian:${PASSWORD}`)}`,
  Accept: "text/plain,application/xml",
  "Accept-Encoding": "gzip",
  "Cache-Control": "no-cache",
};

export interface WebdavServer {
  send(method: string, href: string, headers?: http.OutgoingHttpHeaders): Promise<string>;
  /** All that the server has sent so far, with headers and before unpacking. */
  bytesSent(): number;
  /** Its `VmHWM`, in millions of bytes. */
  peakMegabytes(): number;
}

/** Runs the built WebDAV server on a vault for as long as `work` takes. */
export async function withWebdav<T>(
  vault: string,
  work: (server: WebdavServer) => Promise<T>,
): Promise<T> {
  const args = [CLI, "serve", "--only", "webdav", "--port", "0", "--vault", vault];
  const child = spawn(process.execPath, args, {
    cwd: path.dirname(vault),
    env: { WEBDAV_PASS: PASSWORD },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const agent = new http.Agent({ keepAlive: true });
  const sockets = new Set<Socket>();
  try {
    const url = await addressIn(child.stdout);
    return await work({
      async send(method, href, more) {
        const headers = { ...PLUGIN_HEADERS, ...more };
        const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
          const request = http.request(url + href, { method, headers, agent }, resolve);
          request.on("socket", (socket) => sockets.add(socket));
          request.on("error", reject).end();
        });
        const body = await buffer(response);
        const { statusCode = 500 } = response;
        if (statusCode >= 300) throw new Error(`${method} ${href} got ${statusCode}: ${body}`);
        return String(response.headers["content-encoding"] === "gzip" ? gunzipSync(body) : body);
      },
      bytesSent: () => [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0),
      peakMegabytes() {
        const status = fs.readFileSync(`/proc/${child.pid}/status`, "utf8");
        return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6;
      },
    });
  } finally {
    agent.destroy();
    child.kill();
    await exited;
  }
}

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const [url] = /http:\/\/\S+/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error("outline-sync serve ended early.");
}
