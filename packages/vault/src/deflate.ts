import zlib from "node:zlib";

/** A file this small takes one block of the disk, compressed or not. */
const STORE_UP_TO_BYTES = 4000;
/** RFC 1950's header, then RFC 1951's for a last block that is not compressed. */
const STORED = Buffer.from([0x78, 0x01, 0x01]);
const HEAD = STORED.length + 4;
const CHECKSUM = 4;

export const FAST = { level: 1 };

/** zlib's format. Setting zlib up costs more than writing a small object, so those go without. */
export function deflate(content: Buffer): Buffer {
  if (content.length > STORE_UP_TO_BYTES) return zlib.deflateSync(content, FAST);
  const packed = Buffer.allocUnsafe(HEAD + content.length + CHECKSUM);
  STORED.copy(packed);
  packed.writeUInt16LE(content.length, STORED.length);
  packed.writeUInt16LE(content.length ^ 0xffff, STORED.length + 2);
  content.copy(packed, HEAD);
  packed.writeUInt32BE(adler32(content), HEAD + content.length);
  return packed;
}

/** @throws If the bytes are damaged. */
export function inflate(packed: Buffer): Buffer {
  const content = packed.subarray(HEAD, -CHECKSUM);
  const isStored =
    content.length > 0 &&
    STORED.compare(packed, 0, STORED.length) === 0 &&
    packed.readUInt16LE(STORED.length) === content.length &&
    packed.readUInt32BE(HEAD + content.length) === adler32(content);
  return isStored ? content : zlib.inflateSync(packed);
}

function adler32(content: Buffer): number {
  let [low, high] = [1, 0];
  for (const byte of content) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 0x10000 + low;
}
