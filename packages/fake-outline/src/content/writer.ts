import type { Node } from "prosemirror-model";
import type { Dialect } from "./parse.js";

/** Collects Markdown line by line, with the prefix of the quotes and lists that are open. */
export class Writer {
  text = "";
  /** The block that ended last, until the gap after it is written. */
  ended: Node | undefined;
  #prefix = "";
  #atLineStart = true;

  constructor(
    readonly dialect: Dialect,
    public inList = false,
    readonly inCell = false,
  ) {}

  /** Whether the next text opens a line, where more characters need an escape. */
  get opensLine(): boolean {
    return this.#atLineStart || this.ended !== undefined;
  }

  /** Adds text with no gap and no prefix. Outline does so in places where that breaks a quote. */
  raw(text: string): void {
    if (text === "") return;
    this.text += text;
    this.#atLineStart = text.endsWith("\n");
  }

  endLine(): void {
    if (!this.#atLineStart) this.raw("\n");
  }

  gap(blankLines: number): void {
    if (!this.ended) return;
    this.ended = undefined;
    this.endLine();
    this.raw(`${this.#prefix.trimEnd()}\n`.repeat(blankLines));
  }

  /** Prefixes the first line only. */
  put(text: string): void {
    this.gap(1);
    this.raw(this.#atLineStart ? this.#prefix + text : text);
  }

  lines(text: string, transform = (line: string) => line): void {
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.raw("\n");
      this.put(transform(line));
    });
  }

  nested(marker: string, indent: string, write: () => void): void {
    const outer = this.#prefix;
    this.put(marker);
    this.#prefix += indent;
    write();
    this.#prefix = outer;
  }

  escape(text: string, opensLine = false): string {
    let escaped = text.replace(/[\\`*~]/g, "\\$&");
    if (escaped.includes("](")) escaped = escaped.replace(/\[(?=.*\]\()/g, "\\[");
    if (opensLine) escaped = escaped.replace(/^(?=[#:+-])|(?<=^\d+)(?=\.)/, "\\");
    return this.inCell ? escaped.replaceAll("|", "\\|") : escaped;
  }
}
