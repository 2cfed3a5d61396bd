import { DEFAULT_PORT, DEFAULT_WEBDAV_PORT } from "./servers/server.js";

/** They put `serve`, on its default ports, behind HTTPS, which an iPhone needs. */
export const TAILSCALE_COMMANDS = [
  `tailscale serve --bg ${DEFAULT_PORT}`,
  `tailscale serve --bg --https=8443 ${DEFAULT_WEBDAV_PORT}`,
];

export const GUARD_ADVICE =
  "Set WEB_PASS, or web.trusted_network if everyone on your tailnet may use your notes.";
