# POSTGRES_PASSWORD=… docker compose up      See docs/deploying.md.
x-hanlex: &hanlex
  build: .
  restart: unless-stopped
  init: true
  stop_grace_period: 30s
  depends_on:
    database:
      condition: service_healthy
  environment:
    DATABASE_URL: postgresql://hanlex:${POSTGRES_PASSWORD:?choose one of letters and digits}@database/hanlex
    HANLEX_URL: ${HANLEX_URL:-}
    HANLEX_RESULT_DAYS: ${HANLEX_RESULT_DAYS:-90}
    HANLEX_LOG_LEVEL: info

services:
  database:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: hanlex
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, localhost, --username, hanlex]
      interval: 5s

  web:
    <<: *hanlex
    command: [serve, --host, 0.0.0.0, --no-worker]
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://localhost:8000/ready')"]
      start_period: 5m

  worker:
    <<: *hanlex
    command: [worker]

volumes:
  database:
