"""Defines the Prometheus metrics. Anyone who reaches their port can read them, so none names a tenant."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

_SECONDS = 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300


class Metrics:
    def __init__(self) -> None:
        self.registry = own = CollectorRegistry()
        ProcessCollector(registry=own)
        self.calls = Counter("bondbeam_calls", "Calls that have ended", ["method", "code", "reason"], registry=own)
        self.call_seconds = Histogram(
            "bondbeam_call_seconds", "How long calls took", ["method"], buckets=_SECONDS, registry=own
        )
        self.projects = Counter("bondbeam_stream_projects", "Projects answered in streams", ["code"], registry=own)
        self.checks = Counter("bondbeam_checks", "Projects that were checked", ["detail", "recorded"], registry=own)
        self.recording_seconds = Histogram(
            "bondbeam_recording_seconds", "How long records took to commit", buckets=_SECONDS, registry=own
        )
        self.open_calls = Gauge("bondbeam_open_calls", "Calls under way", registry=own)
        self.workers = Gauge("bondbeam_workers", "Worker processes that are alive", registry=own)
        self.busy = Gauge("bondbeam_busy_workers", "Workers at work", registry=own)
        self.queued = Gauge("bondbeam_queued_work", "Pieces of work that wait for a worker", registry=own)
        self.replaced = Counter("bondbeam_workers_replaced", "Workers that were replaced", ["cause"], registry=own)
        self.database_up = Gauge("bondbeam_database_up", "1 while the database answers", registry=own)
