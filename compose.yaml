# Put the secrets in .env beside this file first: see docs/operations.md.

x-aether: &aether
  build: .
  init: true
  environment:
    DATABASE_URL: mysql://aether:${DATABASE_PASSWORD:?set it in .env}@mariadb:3306/aether
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    AETHER_SECRET_KEY: ${AETHER_SECRET_KEY:?set it in .env}
    AETHER_ALLOWED_HOSTS: ${AETHER_ALLOWED_HOSTS:-}
    AETHER_FROM_EMAIL: ${AETHER_FROM_EMAIL:-}
    AETHER_STORAGE_URL: ${AETHER_STORAGE_URL:-}
    EMAIL_URL: ${EMAIL_URL:-}
  env_file:  # for any other setting
    - path: .env
      required: false
  volumes:
    - data:/data

x-long-running: &long-running
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    setup:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  setup:
    <<: *aether
    command: [aether, setup]
    depends_on:
      mariadb:
        condition: service_healthy

  web:
    <<: [*aether, *long-running]
    command: [aether, serve, --host, 0.0.0.0, --port, "8000", --workers, "${WEB_PROCESSES:-4}", --no-worker]
    ports:
      - 127.0.0.1:${PORT:-8000}:8000
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health')"]
      interval: 15s
      timeout: 10s
      start_period: 20s

  worker:
    <<: [*aether, *long-running]
    command: [aether, worker]

  mariadb:
    image: mariadb:10.11
    command: [--character-set-server=utf8mb4, --innodb-buffer-pool-size=512M]
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: aether
      MARIADB_USER: aether
      MARIADB_PASSWORD: ${DATABASE_PASSWORD:?set it in .env}
      MARIADB_RANDOM_ROOT_PASSWORD: "1"
    volumes:
      - mariadb:/var/lib/mysql
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      retries: 30

  redis:
    image: redis:7
    # Nothing in it needs to survive a restart.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    restart: unless-stopped
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD, redis-cli, -e, ping]
      interval: 5s
      retries: 30

volumes:
  data:
  mariadb:
