"""Holds what an operator may choose."""

from dataclasses import dataclass
from os import PathLike

File = str | PathLike[str]


class ServeError(Exception):
    """The server could not start."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Each is the flag of `bondbeam serve` with the same name."""

    workers: int = 0
    """With none, the work is done in this process, one piece at a time, where it cannot be stopped midway."""
    tls_cert: File | None = None
    tls_key: File | None = None
    tls_client_ca: File | None = None
    tokens: File | None = None
    insecure: bool = False
    health_port: int | None = None
    metrics_port: int | None = None
    drain_seconds: float = 25
    no_migrate: bool = False
    max_calls: int = 128
    max_queue: int = 32
    max_work_seconds: float = 900
    max_worker_mib: float = 4096
    max_report_mib: float = 4096
    max_parsed_mib: float = 512
    max_pdf_mib: float = 24

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, int | float) and not value >= 0:
                raise ValueError(f"{name} must not be negative")
