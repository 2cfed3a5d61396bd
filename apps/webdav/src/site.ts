import type { Devices } from "@outline-sync/sync-engine";
import type { Annotations } from "./annotations.js";
import type { Places } from "./places.js";
import type { Staging } from "./staging.js";
import type { Writer } from "./writer.js";

/** What all requests to one server share. */
export interface Site {
  places: Places;
  annotations: Annotations;
  staging: Staging;
  writer: Writer;
  devices: Devices;
  maxUploadBytes: number;
}
