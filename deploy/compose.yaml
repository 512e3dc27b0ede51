# One server and its PostgreSQL on one machine. docs/deploying.md makes the secrets that it needs.
name: bondbeam

x-bondbeam: &bondbeam
  image: bondbeam:0.1.0
  pull_policy: never
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-database: &database
  BONDBEAM_DATABASE: postgresql://bondbeam@database/bondbeam
  PGPASSWORD: ${DATABASE_PASSWORD:?set it in deploy/.env}

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: bondbeam
      POSTGRES_DB: bondbeam
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set it in deploy/.env}
    volumes:
      - records:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the socket also answers while the cluster is first being made.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bondbeam]
      interval: 5s
      retries: 12

  migrate:
    <<: *bondbeam
    command: [migrate]
    environment: *database
    healthcheck: {disable: true}
    depends_on:
      database: {condition: service_healthy}

  server:
    <<: *bondbeam
    command: [serve, --no-migrate]
    restart: unless-stopped
    stop_grace_period: 35s
    environment:
      <<: *database
      BONDBEAM_WORKERS: "2"
      BONDBEAM_DRAIN_SECONDS: "25"
      BONDBEAM_TLS_CERT: /run/secrets/tls.crt
      BONDBEAM_TLS_KEY: /run/secrets/tls.key
      BONDBEAM_TOKENS: /run/secrets/tokens
    secrets: [tls.crt, tls.key, tokens]
    ports:
      - ${PUBLISH_ON:-127.0.0.1}:50051:50051
      - 127.0.0.1:9090:9090
    depends_on:
      migrate: {condition: service_completed_successfully}

secrets:
  tls.crt: {file: secrets/tls.crt}
  tls.key: {file: secrets/tls.key}
  tokens: {file: secrets/tokens}

volumes:
  records: {}
