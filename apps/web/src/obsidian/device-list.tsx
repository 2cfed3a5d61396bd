import type { Device } from "@outline-sync/sync-engine";
import { Notice, Time } from "../ui/components.js";
import { deviceName } from "./device-name.js";

export function DeviceList({ devices, baseDir }: { devices: Device[]; baseDir: string }) {
  return (
    <section class="card devices" id="devices">
      <h2>Devices</h2>
      {devices.length === 0 ? (
        <p class="muted">No device has synced yet.</p>
      ) : (
        <ul>
          {devices.map((device) => (
            <DeviceRow device={device} baseDir={baseDir} />
          ))}
        </ul>
      )}
    </section>
  );
}

function DeviceRow({ device, baseDir }: { device: Device; baseDir: string }) {
  const { address, agent, lastSync, isShared, wrongFolder } = device;
  const name = deviceName(agent);
  return (
    <li>
      <div class="device">
        <p>
          <strong>{name ?? "Unknown device"}</strong> <bdi class="muted">{address}</bdi>
        </p>
        <p class="muted">
          {lastSync ? (
            <>
              Last synced <Time iso={lastSync} />
            </>
          ) : (
            "Never synced"
          )}
        </p>
      </div>
      {!name && agent && <p class="muted">{agent}</p>}
      {wrongFolder && (
        <Notice tone="warning" title="Wrong base directory">
          <p>
            It asked for the folder{" "}
            <code>
              <bdi>{wrongFolder}</bdi>
            </code>{" "}
            and was refused. In Remotely Save, change the remote base directory to{" "}
            <code>{baseDir}</code> and press Confirm.
          </p>
        </Notice>
      )}
      {isShared && (
        <Notice tone="warning" title="Several devices come from this address">
          <p>
            They cannot be told apart, so a word that one removes may come back, and a new note may
            get a needless conflict. Connect them through <code>tailscale serve</code>, or another
            proxy that sends each device's own address in <code>X-Forwarded-For</code>.
          </p>
        </Notice>
      )}
    </li>
  );
}
