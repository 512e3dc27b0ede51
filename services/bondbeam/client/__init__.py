"""Offers a client of the gRPC service that takes and gives the same objects as the library."""

from bondbeam.client.advising import AdviceCalls
from bondbeam.client.batches import Submission
from bondbeam.client.checking import CheckingCalls
from bondbeam.client.comparing import ComparisonCalls
from bondbeam.client.errors import ServiceError
from bondbeam.client.importing import ImportCalls
from bondbeam.client.records import RecordCalls, StoredReport, VerifiedReport
from bondbeam.client.rules import RuleCalls
from bondbeam.records.errors import UnknownReportError
from bondbeam.records.filing import Filing, Page

__all__ = [
    "Client",
    "Filing",
    "Page",
    "ServiceError",
    "StoredReport",
    "Submission",
    "UnknownReportError",
    "VerifiedReport",
]


class Client(CheckingCalls, ComparisonCalls, RuleCalls, AdviceCalls, ImportCalls, RecordCalls):
    """Calls the server at `address`, which is `host:port`. Each call has `timeout` seconds. Threads may share it.

    A call whose error is `retryable` is tried up to `retries` more times, with growing pauses. `tls` trusts the public
    authorities, and `ca` those of a PEM file instead; `certificate` and `key` are for mutual TLS. A `token` goes to
    another machine only over TLS, unless `insecure` is true.

    Raises InputError for a refused request, UnknownRuleError for an unknown code or rule, UnknownReportError for an
    unknown id, and ServiceError otherwise.
    """
