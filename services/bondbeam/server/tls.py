"""Holds the server's certificates, which may be renewed while it runs."""

from typing import Any

import grpc

from bondbeam.server.logs import log
from bondbeam.server.settings import ServeError, Settings
from bondbeam.wire.pem import read_pem_files


class Certificates:
    def __init__(self, settings: Settings) -> None:
        if not (settings.tls_cert and settings.tls_key):
            raise ServeError("TLS needs both --tls-cert and --tls-key")
        self._paths, self._fault = (settings.tls_cert, settings.tls_key, settings.tls_client_ca), ""
        try:
            self._files = read_pem_files(*self._paths)
        except ValueError as error:
            raise ServeError(str(error)) from None
        self._renewed: Any = None
        self.credentials = grpc.dynamic_ssl_server_credentials(
            self._configuration(), lambda: self._renewed, require_client_authentication=bool(settings.tls_client_ca)
        )

    def reload(self) -> None:
        """New connections get changed files, once those are usable together."""
        try:
            files, self._fault = read_pem_files(*self._paths), ""
        except ValueError as error:
            if str(error) != self._fault:
                log("error", "certificates not renewed", error=str(error))
            self._fault = str(error)
            return
        if files != self._files:
            self._files = files
            self._renewed = self._configuration()
            log("info", "certificates renewed")

    def _configuration(self) -> grpc.ServerCertificateConfiguration:
        certificate, key, authorities = self._files
        assert certificate and key
        return grpc.ssl_server_certificate_configuration([(key, certificate)], authorities)


def certificates_of(settings: Settings) -> Certificates | None:
    return Certificates(settings) if settings.tls_cert or settings.tls_key or settings.tls_client_ca else None
