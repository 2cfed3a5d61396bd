import { createHash } from "node:crypto";
import type { ContentNode } from "@outline-sync/markdown";
import type { Vault } from "@outline-sync/vault";
import { parseJson, type State } from "./state.js";

const FOLDER = "trees";

/** A tree as text, which takes a fraction of the memory. */
export interface PackedTree {
  json: string;
  hash: string;
}

export function packTree(tree: ContentNode): PackedTree {
  const json = JSON.stringify(tree);
  return { json, hash: hashOf(json) };
}

export const unpackTree = ({ json }: PackedTree): ContentNode => JSON.parse(json);

export function saveTree(vault: Vault, { json, hash }: PackedTree): void {
  vault.state.writeInPlace(`${FOLDER}/${hash}`, json);
}

/** `undefined` if it is missing or damaged. */
export function loadTree(vault: Vault, hash: string | undefined): ContentNode | undefined {
  const json = hash && vault.state.read(`${FOLDER}/${hash}`);
  return json && hashOf(json) === hash ? (parseJson(json) as ContentNode) : undefined;
}

export function dropUnusedTrees(vault: Vault, state: State): void {
  const lost = [...state.lost.values()].map(({ record }) => record);
  const used = new Set([...state.documents.values(), ...lost].map(({ tree }) => tree));
  for (const hash of vault.state.list(FOLDER)) {
    if (!used.has(hash)) vault.state.remove(`${FOLDER}/${hash}`);
  }
}

export const hashOf = (text: string) => createHash("sha1").update(text).digest("hex");
