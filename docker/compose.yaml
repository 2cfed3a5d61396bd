# See docs/deployment.md. The variables come from .env, a copy of example.env.
name: outline-sync

x-confined: &confined
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  logging:
    driver: local

x-outline: &outline
  OUTLINE_URL: ${OUTLINE_URL:?Set OUTLINE_URL in docker/.env}
  OUTLINE_TOKEN_FILE: /run/secrets/outline_token
  OUTLINE_SYNC_SYNC_COLLECTIONS: ${OUTLINE_SYNC_SYNC_COLLECTIONS:-}
  OUTLINE_SYNC_SYNC_ALLOW_DELETIONS: ${OUTLINE_SYNC_SYNC_ALLOW_DELETIONS:-}
  OUTLINE_SYNC_SYNC_ON_FORMAT_LOSS: ${OUTLINE_SYNC_SYNC_ON_FORMAT_LOSS:-}

# Whose X-Forwarded-For is believed. With the ports on loopback, only the host's `tailscale serve` or
# the sidecar can call, and both come from Docker's own range. With BIND_ADDRESS set, Docker may show
# any client under an address of that range, so only the host's address is trusted.
x-proxies: &proxies
  OUTLINE_SYNC_ADVANCED_TRUSTED_PROXIES: ${OUTLINE_SYNC_ADVANCED_TRUSTED_PROXIES:-${BIND_ADDRESS:-172.16.0.0/12}}

services:
  web:
    <<: *confined
    build: { context: .., dockerfile: docker/Dockerfile, target: web }
    restart: unless-stopped
    # The image's command, and the published port of WebDAV for the Obsidian page to show.
    command:
      [serve, --only, web, --host, 0.0.0.0, --port, "8080", --webdav-port, "${WEBDAV_PORT:-8081}"]
    environment:
      <<: [*outline, *proxies]
      WEB_PASS_FILE: /run/secrets/web_pass
      WEBDAV_USER: ${WEBDAV_USER:-}
      OUTLINE_SYNC_SYNC_AUTO: ${OUTLINE_SYNC_SYNC_AUTO:-}
      OUTLINE_SYNC_SYNC_SEND_DURING_CONFLICTS: ${OUTLINE_SYNC_SYNC_SEND_DURING_CONFLICTS:-}
      OUTLINE_SYNC_SYNC_WEBHOOK_SECRET_FILE: /run/secrets/webhook_secret
      OUTLINE_SYNC_WEB_ALLOWED_HOSTS: ${OUTLINE_SYNC_WEB_ALLOWED_HOSTS:-}
      OUTLINE_SYNC_WEBDAV_PUBLIC_URL: ${OUTLINE_SYNC_WEBDAV_PUBLIC_URL:-}
    secrets: [outline_token, web_pass, webhook_secret]
    volumes: ["vault:/vault"]
    # `:-` also covers an empty variable, which Docker would take for every interface.
    ports: ["${BIND_ADDRESS:-127.0.0.1}:${WEB_PORT:-8080}:8080"]

  # It only moves files, so it gets neither Outline's address nor its key.
  webdav:
    <<: *confined
    build: { context: .., dockerfile: docker/Dockerfile, target: webdav }
    restart: unless-stopped
    environment:
      <<: *proxies
      WEBDAV_USER: ${WEBDAV_USER:-}
      WEBDAV_PASS_FILE: /run/secrets/webdav_pass
    secrets: [webdav_pass]
    volumes: ["vault:/vault"]
    ports: ["${BIND_ADDRESS:-127.0.0.1}:${WEBDAV_PORT:-8081}:8081"]

  # Not started by `up`. Use it as in `docker compose run --rm cli status`.
  cli:
    <<: *confined
    build: { context: .., dockerfile: docker/Dockerfile, target: cli }
    profiles: [cli]
    environment: *outline
    secrets: [outline_token]
    volumes: ["vault:/vault", "backups:/backups"]

volumes:
  vault:
  backups:

secrets:
  outline_token:
    file: ${SECRETS_DIR:-./secrets}/outline_token
  web_pass:
    file: ${SECRETS_DIR:-./secrets}/web_pass
  webdav_pass:
    file: ${SECRETS_DIR:-./secrets}/webdav_pass
  webhook_secret:
    file: ${SECRETS_DIR:-./secrets}/webhook_secret
