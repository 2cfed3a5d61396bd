import type { Node } from "prosemirror-model";
import { type Dialect, since } from "../dialect.js";

/**
 * Markdown in the making. As in prosemirror-markdown, the gap after a block is written only once
 * something follows it.
 */
export class Output {
  /** The block that has ended, and still lacks its gap. */
  ended: Node | undefined;
  inList = false;
  #text = "";
  #atLineStart = true;

  constructor(
    readonly dialect: Dialect,
    readonly inCell = false,
    public indent = "",
  ) {}

  get text(): string {
    return this.#text;
  }

  /** False after an indent or a list's marker, but true before the gap that leads to one. */
  get startsLine(): boolean {
    return this.#atLineStart || this.ended !== undefined;
  }

  /** Adds text with neither gap nor indent. */
  raw(text: string): void {
    if (!text) return;
    this.#text += text;
    this.#atLineStart = text.endsWith("\n");
  }

  endLine(): void {
    if (!this.#atLineStart) this.raw("\n");
  }

  gap(blankLines: number): void {
    if (!this.ended) return;
    this.endLine();
    this.raw(`${this.indent.trimEnd()}\n`.repeat(blankLines));
    this.ended = undefined;
  }

  /** Adds text after the gap that is due. Only its first line is indented. */
  put(text: string): void {
    this.gap(1);
    if (this.#atLineStart) this.raw(this.indent);
    this.raw(text);
  }

  /** Adds text with every line indented. */
  lines(text: string, change = (line: string, _startsLine: boolean) => line): void {
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) this.raw("\n");
      this.put(change(line, this.startsLine));
    }
  }

  indented(marker: string, indent: string, fill: () => void): void {
    const outer = this.indent;
    this.put(marker);
    this.indent += indent;
    fill();
    this.indent = outer;
  }

  escape(text: string, startsLine = false): string {
    const special = since(this.dialect, "1.9.2") ? /[`*\\~]|\[(?=.*\]\()/g : /[`*\\~[\]]/g;
    const escaped = this.escapePipes(text.replace(special, "\\$&"));
    return startsLine ? escaped.replace(/^[:#+-]/, "\\$&").replace(/^(\d+)\./, "$1\\.") : escaped;
  }

  escapePipes(text: string): string {
    return this.inCell ? text.replaceAll("|", "\\|") : text;
  }
}

export type WriteNode = (out: Output, node: Node) => void;
