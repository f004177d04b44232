# POSTGRES_PASSWORD=... TOURGRAPH_WRITE_KEYS=... docker compose up
# The password goes into a URL, so keep it to letters and digits.
services:
  tourgraph:
    build: .
    environment:
      DATABASE_URL: postgres://tourgraph:${POSTGRES_PASSWORD:?}@postgres/tourgraph
      TOURGRAPH_READ_KEYS: ${TOURGRAPH_READ_KEYS:-}
      TOURGRAPH_WRITE_KEYS: ${TOURGRAPH_WRITE_KEYS:?}
    # Any other setting, such as those for sign-in or webhooks.
    env_file: [{ path: tourgraph.env, required: false }]
    ports: ["127.0.0.1:4000:4000"]
    depends_on:
      postgres: { condition: service_healthy }
    restart: unless-stopped
    stop_grace_period: 35s

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: tourgraph
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["data:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username tourgraph
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  data:
