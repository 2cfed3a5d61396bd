import type { View } from "../vault/view.js";

const MAX_POINTER_BYTES = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\n)*?oid sha256:/;

/** A clone that has not fetched its large files holds a few lines of text in place of each. */
export function isLfsPointer({ vault, filtered }: View, path: string): boolean {
  if (!filtered?.has(path) || (vault.stat(path)?.size ?? 0) > MAX_POINTER_BYTES) return false;
  return POINTER.test(new TextDecoder().decode(vault.readFile(path)));
}
