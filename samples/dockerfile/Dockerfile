# syntax=docker/dockerfile:1
ARG PYTHON_VERSION=3.12

# Stage 1: compile the wheels, so that no compiler ships in the final image.
FROM python:${PYTHON_VERSION}-slim AS build
WORKDIR /src

RUN apt-get update \
    && apt-get install --yes --no-install-recommends gcc libpq-dev \
    && rm -rf /var/lib/apt/lists/*

COPY requirements.txt ./
RUN --mount=type=cache,target=/root/.cache \
    pip wheel --wheel-dir /wheels -r requirements.txt

# Stage 2: the map tile server itself.
FROM python:${PYTHON_VERSION}-slim AS runtime

LABEL org.opencontainers.image.title="Tile server" \
      org.opencontainers.image.source="https://example.com/tiles"

ENV PORT=8080 \
    TILE_CACHE=/var/cache/tiles \
    GREETING="Serving \"tiles\"" \
    PYTHONUNBUFFERED=1

COPY --from=build /wheels /wheels
RUN <<SETUP
set -eu
pip install --no-index /wheels/*.whl
useradd --system --uid 1001 tiles
for zoom in $(seq 0 18); do
  install -d -o tiles "$TILE_CACHE/$zoom"
done
SETUP

WORKDIR /app
COPY --chown=tiles:tiles server/ ./server/
USER tiles
VOLUME ["/var/cache/tiles"]
EXPOSE 8080/tcp
STOPSIGNAL SIGTERM

HEALTHCHECK --interval=30s --timeout=5s --retries=3 \
    CMD python -m server.health --port "$PORT" || exit 1

ENTRYPOINT ["python", "-m", "server"]
CMD ["--workers", "4"]
