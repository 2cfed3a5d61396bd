import type { SyncItem, SyncProgress } from "@outline-sync/sync-engine";
import type { JobEvent } from "../jobs/events.js";
import { element } from "./dom.js";

/** Past this, the oldest lines that went well make room. Problems always stay. */
const MAX_ROUTINE_LINES = 500;

const TONES: Record<SyncItem["status"], string> = {
  created: "success",
  updated: "info",
  moved: "info",
  deleted: "neutral",
  unchanged: "neutral",
  skipped: "neutral",
  conflict: "danger",
  error: "danger",
};

/** Draws a job's events into its `JobLog`, from the first one on. */
export function followJob(log: HTMLElement, onEnd: () => void): void {
  const bar = log.querySelector("progress");
  const list = log.querySelector("ol");
  const step = log.querySelector("[data-step]");
  const wait = log.querySelector("[data-wait]");
  if (!bar || !list || !step || !wait) return;

  const routine: HTMLElement[] = [];
  const warnings: HTMLElement[] = [];
  let waiting = { cause: "", end: 0 };
  let scrolledTo = 0;
  const tick = () => {
    const seconds = Math.ceil((waiting.end - Date.now()) / 1000);
    wait.textContent = seconds > 0 ? `${waiting.cause} Continuing in ${seconds} s.` : "";
    // The list follows its end, unless the reader has scrolled back.
    if (list.scrollTop < scrolledTo) return;
    list.scrollTop = list.scrollHeight;
    scrolledTo = list.scrollTop;
  };
  const timer = setInterval(tick, 250);
  const source = new EventSource(location.origin + log.dataset.stream);
  const end = () => {
    source.close();
    clearInterval(timer);
    onEnd();
  };

  source.addEventListener("error", () => source.readyState === EventSource.CLOSED && end());
  source.addEventListener("message", ({ data }) => {
    const event: JobEvent = JSON.parse(data);
    // A job that ran to its end has its warnings grouped above the list.
    if (event.type === "done" && !event.error && !event.cancelled)
      for (const warning of warnings) warning.remove();
    if (!log.isConnected || event.type === "done") end();
    else if (event.type === "progress" && event.message) {
      bar.removeAttribute("value");
      step.textContent = event.message;
      waiting = { cause: "", end: Date.now() + (event.seconds ?? 0) * 1000 };
    } else if (event.type === "progress") {
      bar.max = event.total;
      bar.value = event.done;
      step.textContent = `${labelOf(event)}: ${event.done} of ${event.total}`;
    } else if (event.type === "rate-limit" || event.type === "retry") {
      const cause = event.type === "retry" ? "A call failed." : "Outline's rate limit is reached.";
      waiting = { cause, end: Math.max(waiting.end, Date.now() + event.seconds * 1000) };
    } else if (event.type === "warning") {
      warnings.push(list.appendChild(line(event.path ?? "", event.message, "warning", "warning")));
    } else {
      const detail = event.reason ?? (event.from && `Moved from ${event.from}`);
      const added = list.appendChild(line(event.path, detail, event.status, TONES[event.status]));
      if (!event.reason && routine.push(added) > MAX_ROUTINE_LINES) routine.shift()?.remove();
    }
  });
}

function labelOf({ direction, phase }: SyncProgress): string {
  if (phase === "reading") return "Reading Outline";
  if (phase === "downloading") return "Downloading";
  if (phase === "importing") return "Preparing collections";
  if (phase === "uploading") return "Uploading files";
  return direction === "pull" ? "Writing notes" : "Sending";
}

function line(path: string, detail: string | undefined, status: string, tone: string) {
  const text = element("div", "note-path", path);
  if (detail) text.append(element("p", "muted", detail));
  return element("li", "", text, element("span", `badge ${tone}`, status));
}
