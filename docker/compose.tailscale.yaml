# Goes on top of compose.yaml, for a host without Tailscale. The sidecar joins the tailnet as a
# machine of its own and serves both containers there over HTTPS. It calls them from Docker's own
# range, which compose.yaml trusts as a proxy while BIND_ADDRESS is empty.
services:
  tailscale:
    image: tailscale/tailscale:stable
    restart: unless-stopped
    depends_on: [web, webdav]
    environment:
      TS_HOSTNAME: ${TS_HOSTNAME:-outline-sync}
      TS_AUTHKEY: file:/run/secrets/tailscale_authkey
      # With the state kept, the key is needed once and may then expire.
      TS_AUTH_ONCE: "true"
      TS_STATE_DIR: /var/lib/tailscale
      # Needs no TUN device and no added capability.
      TS_USERSPACE: "true"
      TS_SERVE_CONFIG: /config/serve.json
      TS_ENABLE_HEALTH_CHECK: "true"
      TS_LOCAL_ADDR_PORT: 127.0.0.1:9002
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9002/healthz"]
      interval: 15s
      start_period: 60s
    secrets: [tailscale_authkey]
    volumes: ["tailscale:/var/lib/tailscale", "./tailscale:/config:ro"]
    logging:
      driver: local

volumes:
  tailscale:

secrets:
  tailscale_authkey:
    file: ${SECRETS_DIR:-./secrets}/tailscale_authkey
