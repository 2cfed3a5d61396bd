import { type Device, readDevices } from "@outline-sync/sync-engine";
import { Hono } from "hono";
import type { Child } from "hono/jsx";
import type { Deps } from "../deps.js";
import { Badge, Notice, PageHeader } from "../ui/components.js";
import { page } from "../ui/layout.js";
import { isTailscaleServe, ownAddress, type WebdavFacts, webdavAddress } from "./addresses.js";
import { DeviceList } from "./device-list.js";
import { HttpsAdvice, OpenOnPhone } from "./reach.js";

export function obsidianRoutes(deps: Deps, webdav: WebdavFacts | undefined, hasWebhook: boolean) {
  return new Hono().get("/obsidian", (c) => {
    const own = ownAddress(c);
    return page(
      c,
      { title: "Obsidian", section: "obsidian" },
      <>
        <PageHeader
          title="Obsidian on your phone"
          lead="Create an empty vault in Obsidian, install the community plugin Remotely Save, and enter these values in its settings."
        />
        {(!webdav || webdav.runs === "off") && (
          <Notice tone="warning" title="WebDAV is off">
            <p>
              Set a password in <code>WEBDAV_PASS</code>, or run <code>outline-sync init</code>.
              Then start <code>outline-sync serve</code>.
            </p>
          </Notice>
        )}
        {webdav && <Plugin webdav={webdav} own={own} devices={readDevices(deps.engine)} />}
        <Automatic isOn={deps.auto !== undefined} hasWebhook={hasWebhook} own={own} />
      </>,
    );
  });
}

function Plugin({ webdav, own, devices }: { webdav: WebdavFacts; own: URL; devices: Device[] }) {
  const address = webdavAddress(webdav, own);
  const list = <DeviceList devices={devices} baseDir={webdav.baseDir} />;
  // Once a device is set up, how it fares matters more than the values.
  return (
    <>
      <HttpsAdvice address={new URL(address)} own={own} webdavPort={webdav.port} />
      {devices.length > 0 && list}
      <OpenOnPhone own={own} />
      <section class="card">
        <h2>Remotely Save</h2>
        <dl class="fields">
          <Field name="Choose A Remote Service" value="Webdav" />
          <Field name="Server Address" value={address}>
            {doubtAbout(webdav, own)}
          </Field>
          <Field name="Username" value={webdav.user} />
          <Field name="Password">
            The one in <code>webdav.password</code>, <code>WEBDAV_PASS</code> or the file that{" "}
            <code>WEBDAV_PASS_FILE</code> names. It is never shown here.
          </Field>
          <Field name="Auth Type" value="basic" />
          <Field name="Depth Header Sent To Servers" value="supports depth='infinity'" />
          <Field name="Change The Remote Base Directory" value={webdav.baseDir}>
            Press Confirm. The server refuses to create a folder of any other name, so Check then
            fails.
          </Field>
          <Field name="Encryption Password">
            Leave it empty. Encrypted notes cannot be sent to Outline.
          </Field>
          <Field name="Sync _ Files Or Folders" value="Enable">
            Under Advanced Settings. Images and files are in <code>_attachments</code>.
          </Field>
        </dl>
        <p>Press Check under Check Connectivity, and then start a sync from Obsidian's ribbon.</p>
      </section>
      {devices.length === 0 && list}
    </>
  );
}

/** Why the address shown for WebDAV is only a guess, if it is. */
function doubtAbout({ publicUrl, runs }: WebdavFacts, own: URL): string | undefined {
  if (publicUrl) return undefined;
  const advice = "If its address differs, set webdav.public_url.";
  if (isTailscaleServe(own)) return `WebDAV needs its own tailscale serve, on this port. ${advice}`;
  return runs === "elsewhere" ? `WebDAV runs apart from this page. ${advice}` : undefined;
}

function Automatic({ isOn, hasWebhook, own }: { isOn: boolean; hasWebhook: boolean; own: URL }) {
  return (
    <>
      <Switch id="automatic" title="Automatic sync" isOn={isOn}>
        <p>
          {isOn ? (
            "What the phone uploads is sent to Outline once the edits have gone quiet."
          ) : (
            <>
              What the phone uploads waits until you press Send to Outline. To send and get edits
              with no click, set <code>sync.auto</code> to <code>true</code> and start outline-sync
              again.
            </>
          )}
        </p>
      </Switch>
      <Switch id="webhook" title="Webhook" isOn={hasWebhook}>
        <p>
          {hasWebhook ? "" : "It needs automatic sync and a signing secret. "}To get Outline's edits
          before the next interval, an admin enters these values in Outline under Settings &gt;
          Webhooks.
        </p>
        <dl class="fields">
          <Field name="URL" value={`${own.origin}/webhook`}>
            Outline's server must be able to reach this address.
          </Field>
          <Field name="Signing secret">
            The value of <code>sync.webhook_secret</code>.
          </Field>
          <Field name="Events">All events of documents and of collections.</Field>
        </dl>
      </Switch>
    </>
  );
}

function Switch(props: { id: string; title: string; isOn: boolean; children: Child }) {
  return (
    <section class="card auto" id={props.id}>
      <div class="card-heading">
        <h2>{props.title}</h2>
        <Badge tone={props.isOn ? "success" : "neutral"}>{props.isOn ? "On" : "Off"}</Badge>
      </div>
      {props.children}
    </section>
  );
}

function Field(props: { name: string; value?: string; children?: Child }) {
  return (
    <div>
      <dt>{props.name}</dt>
      <dd>
        {props.value && <code class="value">{props.value}</code>}
        {props.children && <p class="muted">{props.children}</p>}
      </dd>
    </div>
  );
}
