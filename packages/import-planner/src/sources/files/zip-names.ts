import { isAscii, isUtf8 } from "node:buffer";
import yauzl, { type Entry } from "yauzl";
import { SourceRefusedError } from "../errors.js";

const UTF8_FLAG = 0x800;
/** The field in which some tools repeat a name in UTF-8. */
const UNICODE_PATH = 0x7075;
/** The systems that a zip may name as its maker, where they are DOS or Windows. */
const WINDOWS = [0, 10, 11, 14];

const EXAMPLES =
  "gbk or big5 (Chinese), shift_jis (Japanese), euc-kr (Korean), cp866 (Cyrillic), cp850 (Western) or utf-8";

/**
 * Reads the names of a zip's entries. Windows writes them in the code page of its language and does
 * not say which. A wrong guess would garble titles and lose images, so such a zip needs `encoding`.
 */
export async function nameReader(encoding: string | undefined): Promise<(entry: Entry) => string> {
  const decode = encoding === undefined ? undefined : await decoderFor(encoding);
  return (entry) => {
    const { fileNameRaw: raw, generalPurposeBitFlag: flags, extraFields } = entry;
    const asUtf8 = yauzl.getFileNameLowLevel(flags | UTF8_FLAG, raw, extraFields, false);
    const saysUtf8 = flags & UTF8_FLAG || extraFields.some(({ id }) => id === UNICODE_PATH);
    if (isAscii(raw) || (saysUtf8 && !asUtf8.includes("\uFFFD"))) return asUtf8;
    const name = decode ? decode(raw) : isSurelyUtf8(entry) ? asUtf8 : undefined;
    if (name !== undefined && !name.includes("\uFFFD")) return name.replaceAll("\\", "/");
    const shown = JSON.stringify(raw.toString("latin1").replace(/[^ -~]/g, "?"));
    const fault = encoding
      ? `is not in ${encoding}`
      : "is in an encoding that the zip does not state";
    throw new Error(
      `the name of its entry ${shown} ${fault}. Name it with --encoding, such as ${EXAMPLES}`,
    );
  };
}

/** macOS writes UTF-8 without the flag. On Windows, 图片 in GBK is also well-formed UTF-8, for ͼƬ. */
function isSurelyUtf8({ fileNameRaw: raw, versionMadeBy }: Entry): boolean {
  if (!isUtf8(raw)) return false;
  const name = raw.toString();
  const mayBeChance = /[\u0180-\u07ff]/.test(name) && !/[^\0-\u07ff]/.test(name);
  return !mayBeChance || !WINDOWS.includes(versionMadeBy >> 8);
}

async function decoderFor(encoding: string) {
  // Its tables are large, and few imports need them.
  const { default: iconv } = await import("iconv-lite");
  const name = encoding;
  if (iconv.encodingExists(name)) return (raw: Buffer) => iconv.decode(raw, name);
  throw new SourceRefusedError(`"${encoding}" is not the name of an encoding. Try ${EXAMPLES}.`);
}
