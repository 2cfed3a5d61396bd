import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const NAME = "box.tail1234.ts.net";

function createCertificate() {
  const folder = mkdtempSync(join(tmpdir(), "outline-sync-tls-"));
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1";
  const subject = `-subj /CN=${NAME} -addext subjectAltName=DNS:${NAME}`;
  try {
    const args = `${request} ${subject} -keyout key -out cert`.split(" ");
    execFileSync("openssl", args, { cwd: folder, stdio: "pipe" });
    return { key: readFileSync(join(folder, "key")), cert: readFileSync(join(folder, "cert")) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Forwards as Tailscale's `ipn/ipnlocal/serve.go` does: the client's `Host` is kept whatever it
 * says, the three `X-Forwarded` headers are replaced, and nothing is buffered.
 */
function forward(target, source) {
  return (request, response) => {
    const { forwarded: _, connection: __, ...kept } = request.headers;
    const headers = {
      ...kept,
      "x-forwarded-host": kept.host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": source,
    };
    const { method, url: path } = request;
    const onward = http.request(target, { method, path, headers }, (reply) => {
      response.writeHead(reply.statusCode, reply.headers).flushHeaders();
      pipeline(reply, response, () => {});
    });
    request.pipe(onward.on("error", () => response.destroy()));
  };
}

/**
 * A device with the tailnet address `source`, for which `target` is at `https://NAME:port`. All of
 * it is on loopback, so each device has a listener of its own, which knows that address.
 */
export async function throughTailscale(target, source, port = 443) {
  const { key, cert } = createCertificate();
  const proxy = https.createServer({ key, cert }, forward(target, source));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  const Host = port === 443 ? NAME : `${NAME}:${port}`;
  const place = { host: "127.0.0.1", port: proxy.address().port, servername: NAME, ca: cert };

  /** Resolves as soon as the reply's headers are there. */
  async function open(method, path, headers = {}, body = undefined) {
    const request = https.request({ ...place, method, path, headers: { Host, ...headers } });
    const [reply] = await once(request.end(body), "response");
    return reply.setEncoding("utf8");
  }
  async function send(method, path, headers = {}, body = undefined) {
    const reply = await open(method, path, headers, body);
    return { status: reply.statusCode, text: await text(reply) };
  }
  return { open, send };
}
