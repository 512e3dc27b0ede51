"""Names what can go wrong with the records."""


class UnknownReportError(LookupError):
    """No report has that id."""


class TooLargeError(Exception):
    """A report is past one of the server's limits."""

    def __init__(self, what: str, limit_mib: float, purpose: str) -> None:
        super().__init__(f"{what} is over the limit of {limit_mib:,g} MiB for {purpose}")


class StorageError(Exception):
    """The database did not do what was asked. The message suits a caller, and `detail` the server's operator.

    Where `detail` could quote a row, `logged` stands for it in a log.
    """

    def __init__(self, message: str, detail: str = "", logged: str = "") -> None:
        super().__init__(message)
        self.detail, self.logged = detail, logged or detail

    def in_full(self) -> str:
        return f"{self}: {self.detail}" if self.detail else str(self)


class StorageFullError(StorageError):
    """There is no room for the record."""


class DamagedRecordError(StorageError):
    """What was read is not what was stored."""
