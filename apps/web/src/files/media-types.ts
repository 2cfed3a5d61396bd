import { posix } from "node:path";
import mime from "mime";

/** Nothing else is served inline, since a vault's files are not to be trusted. */
const SHOWN_IMAGES = /^\.(avif|bmp|gif|ico|jpe?g|png|svg|webp)$/;

/** The media type of an image that browsers show. */
export function imageType(path: string): string | undefined {
  const extension = posix.extname(path).toLowerCase();
  return SHOWN_IMAGES.test(extension) ? (mime.getType(extension) ?? undefined) : undefined;
}

/** Wider than the engine's notes: the log and attached Markdown are rendered too. */
export const isMarkdown = (path: string) => /\.(md|markdown)$/i.test(path);
