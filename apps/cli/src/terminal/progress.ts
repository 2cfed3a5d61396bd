import type { WaitEvent } from "@outline-sync/outline-client";
import { duration } from "./quantities.js";
import type { Terminal } from "./terminal.js";
import { cyan, dim, type Line, type Span, yellow } from "./text.js";
import { TimeLeft } from "./time-left.js";

const REDRAW_MS = 100;
const PLAIN_LINE_MS = 5000;
const BAR_WIDTH = 24;

/** Shows how far a job is, on standard error: a bar on a terminal, and plain lines elsewhere. */
export class Progress {
  #label = "";
  #done = 0;
  #total = 0;
  #timeLeft = new TimeLeft();
  #wait = { reason: "", until: 0 };
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly terminal: Terminal) {}

  /** A new label starts a new estimate. Without a total, there is no bar. */
  update(label: string, done = 0, total = 0): void {
    const isNewPhase = label !== this.#label;
    if (isNewPhase) this.#timeLeft = new TimeLeft();
    const isFirstCount = total > 0 && (isNewPhase || this.#total === 0);
    this.#label = label;
    this.#done = Math.min(done, total);
    this.#total = total;
    if (this.terminal.isLive ? isNewPhase : isFirstCount) this.#draw();
    const interval = this.terminal.isLive ? REDRAW_MS : PLAIN_LINE_MS;
    this.#timer ??= setInterval(() => this.#draw(), interval).unref();
  }

  wait(event: WaitEvent): void {
    const until = Date.now() + event.seconds * 1000;
    const time = duration(event.seconds);
    if (event.type === "retry") {
      this.terminal.remark(dim(`${firstSentence(event.cause)} Trying again in ${time}.`));
    } else {
      this.#timeLeft.pause(event.seconds);
      this.terminal.remark(dim(`Outline's rate limit is reached. Waiting ${time}.`));
    }
    const reason = event.type === "retry" ? "retry in" : "rate limit:";
    if (until > this.#wait.until) this.#wait = { reason, until };
  }

  /** Says why the job stands still. The next update starts the display again. */
  pause(message: string, seconds: number): void {
    this.stop();
    this.terminal.remark(dim(`${message} Looking again in ${duration(seconds)}.`));
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#label = "";
    this.terminal.clearStatusLine();
  }

  #draw(): void {
    if (this.terminal.isLive) this.terminal.showStatusLine(this.#bar());
    else this.terminal.remark(`${this.#label}${this.#figures().map(textOf).join("")}`);
  }

  #figures(): Span[] {
    const waitLeft = (this.#wait.until - Date.now()) / 1000;
    const timeLeft = this.#timeLeft.seconds(this.#done, this.#total);
    const figures: Span[] = [this.#total > 0 ? ` ${this.#done}/${this.#total}` : "…"];
    if (waitLeft > 0) figures.push(yellow(` · ${this.#wait.reason} ${duration(waitLeft)}`));
    if (timeLeft !== undefined) figures.push(dim(` · about ${duration(timeLeft)} left`));
    return figures;
  }

  /** A line that wraps cannot be redrawn, so the bar shrinks, and then the text is cut. */
  #bar(): Line {
    const figures = this.#figures();
    const text = this.#label + figures.map(textOf).join("");
    const room = this.terminal.columns - 1;
    const width = Math.min(BAR_WIDTH, room - text.length - 1);
    if (text.length > room) return text.slice(0, room);
    if (this.#total === 0 || width < 5) return [this.#label, ...figures];
    const filled = Math.floor((this.#done / this.#total) * width);
    return [
      `${this.#label} `,
      cyan("█".repeat(filled)),
      dim("░".repeat(width - filled)),
      ...figures,
    ];
  }
}

function textOf(span: Span): string {
  return typeof span === "string" ? span : span.text;
}

/** The advice that follows a cause is for when the retries have run out. */
function firstSentence(message: string): string {
  return `${message.split(/\.(?: |$)/)[0]}.`;
}
