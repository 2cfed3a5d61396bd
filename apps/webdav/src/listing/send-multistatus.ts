import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { createGzip, gzipSync } from "node:zlib";
import type { Response } from "express";
import { codeOf } from "../replies.js";
import { MULTISTATUS_END, MULTISTATUS_START } from "../xml/write-xml.js";

const CHUNK_CHARACTERS = 32 * 1024;

/**
 * A sync lists every folder, and these would be a fifth of what it downloads. No cache keeps a 207,
 * and a browser cannot open one as a page.
 */
const NEEDLESS_HEADERS = [
  "Cache-Control",
  "Content-Security-Policy",
  "Server",
  "Vary",
  "X-Content-Type-Options",
];

/**
 * Sends `response` elements as a 207, and asks for more only as the client takes them. If they
 * throw after the first chunk, the connection is cut, so that a part never passes for the whole.
 */
export async function sendMultistatus(response: Response, parts: Iterator<string>): Promise<void> {
  let isDone = false;
  const nextChunk = () => {
    let chunk = "";
    while (!isDone && chunk.length < CHUNK_CHARACTERS) {
      const part = parts.next();
      isDone = part.done === true;
      chunk += part.done ? MULTISTATUS_END : part.value;
    }
    return chunk;
  };
  const first = MULTISTATUS_START + nextChunk();

  const request = response.req;
  const isPacked = request.acceptsEncodings("gzip", "identity") === "gzip";
  for (const name of NEEDLESS_HEADERS) response.removeHeader(name);
  // HTTP/1.1 keeps the connection without being told.
  if (request.httpVersion === "1.1" && response.shouldKeepAlive)
    response.removeHeader("Connection");
  response.statusCode = 207;
  response.setHeader("Content-Type", request.accepts("application/xml", "text/xml") || "text/xml");
  if (isPacked) response.setHeader("Content-Encoding", "gzip");
  if (isDone) return void response.end(isPacked ? gzipSync(first) : first);

  async function* chunks() {
    yield first;
    while (!isDone) {
      // Lets other requests in during a long listing.
      await setImmediate();
      yield nextChunk();
    }
  }
  response.flushHeaders();
  try {
    await (isPacked ? pipeline(chunks, createGzip(), response) : pipeline(chunks, response));
  } catch (error) {
    if (codeOf(error) !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  }
}
