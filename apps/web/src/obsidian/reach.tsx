import { Notice } from "../ui/components.js";
import { isLoopback, TAILSCALE_WEBDAV_PORT } from "./addresses.js";
import { QrCode } from "./qr-code.js";

const USUAL_PORT = "8080";

/** Says how to get an address that every phone can use, unless `address` is one. */
export function HttpsAdvice(props: { address: URL; own: URL; webdavPort: number }) {
  const { address, own, webdavPort } = props;
  const isLocal = isLoopback(address);
  if (address.protocol === "https:" && !isLocal) return null;
  const commands = [
    `tailscale serve --bg ${(own.protocol === "http:" && own.port) || USUAL_PORT}`,
    `tailscale serve --bg --https=${TAILSCALE_WEBDAV_PORT} ${webdavPort}`,
  ];
  return (
    <Notice
      tone={isLocal ? "info" : "warning"}
      title={isLocal ? "This address works only on this machine" : "An iPhone or iPad needs HTTPS"}
    >
      <p>
        Tailscale gives both servers an HTTPS address. Everyone on your tailnet can reach it, so
        first set <code>WEB_PASS</code>, or <code>web.trusted_network</code> if all of them may use
        your notes. Start outline-sync again on 127.0.0.1, and run these on the server:
      </p>
      <pre class="commands">{commands.join("\n")}</pre>
      <p>
        Then open this page at the address that the first command prints. Behind another proxy, set{" "}
        <code>webdav.public_url</code>.
      </p>
    </Notice>
  );
}

/** A loopback address would lead the phone to itself, so it gets no code. */
export function OpenOnPhone({ own }: { own: URL }) {
  if (isLoopback(own)) return null;
  return (
    <section class="card open-on-phone">
      <div>
        <h2>Open this page on the phone</h2>
        <p class="muted">Scan the code with its camera, and copy the values from there.</p>
        <code>{own.href}</code>
      </div>
      <QrCode text={own.href} />
    </section>
  );
}
