# From the repository's root: docker build --file deploy/Dockerfile --tag bondbeam:0.1.0 .
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
# durable-rules ships as C source.
RUN apt-get update && apt-get install --yes --no-install-recommends gcc libc6-dev
WORKDIR /source
COPY README.md constraints.txt pyproject.toml ./
COPY core core
COPY rules rules
COPY services services
ARG EXTRAS=ifc,pdf,postgres
RUN python -m venv /opt/bondbeam \
    && /opt/bondbeam/bin/pip install --no-cache-dir --constraint constraints.txt ".[${EXTRAS}]" \
    && /opt/bondbeam/bin/pip uninstall --yes pip
COPY --chmod=644 deploy/healthcheck.py /opt/bondbeam/healthcheck.py

FROM ${BASE}
RUN groupadd --gid 10001 bondbeam \
    && useradd --uid 10001 --gid 10001 --home-dir /var/lib/bondbeam --create-home --shell /usr/sbin/nologin bondbeam
COPY --from=build /opt/bondbeam /opt/bondbeam
# On this host the server refuses to start without TLS and tokens, or --insecure.
ENV PATH=/opt/bondbeam/bin:$PATH \
    BONDBEAM_HOST=0.0.0.0 \
    BONDBEAM_PORT=50051 \
    BONDBEAM_HEALTH_PORT=50052 \
    BONDBEAM_METRICS_PORT=9090 \
    BONDBEAM_DATABASE=/var/lib/bondbeam/records.sqlite
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
WORKDIR /var/lib/bondbeam
EXPOSE 50051 50052 9090
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s CMD ["python", "/opt/bondbeam/healthcheck.py"]
ENTRYPOINT ["bondbeam"]
CMD ["serve"]
