import type { IncomingMessage } from "node:http";
import type { Query } from "./query.js";

/** All that Remotely Save reads of a file. It asks for everything, which is half as much again. */
export const PLUGIN_QUERY: Query = {
  kind: "known",
  names: ["<getlastmodified/>", "<getcontentlength/>", "<resourcetype/>"],
};

/** The first header is its WebDAV library's. Other programs that use the library lack the second. */
export const isPlugin = ({ headers }: IncomingMessage) =>
  /^text\/plain, ?application\/xml$/.test(headers.accept ?? "") &&
  headers["cache-control"] === "no-cache";
