"""Reads the files that TLS needs, on either side. gRPC would refuse a faulty one without saying why."""

import ssl
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from bondbeam_rules.facts.problems import printable

File = str | PathLike[str]


class PemFiles(NamedTuple):
    certificate: bytes | None
    key: bytes | None
    authorities: bytes | None


def read_pem_files(certificate: File | None, key: File | None, authorities: File | None) -> PemFiles:
    """Raises ValueError, which names the file at fault."""
    context, fault = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), f"{authorities} holds no certificate in PEM"
    try:
        files = PemFiles(*(Path(path).read_bytes() if path else None for path in (certificate, key, authorities)))
        if authorities:
            context.load_verify_locations(authorities)
        fault = f"{certificate} and {key} are not a certificate and its key, in PEM and with no password"
        if certificate:
            context.load_cert_chain(certificate, key, password="")
    except OSError as error:
        unread = error.filename and f"cannot read {error.filename}: {error.strerror}"
        raise ValueError(printable(unread or fault)) from None
    return files
