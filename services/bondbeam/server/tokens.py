"""Issues and checks bearer tokens.

The server holds only their hashes, in a file with a line for each: `TENANT sha256:HASH`.

A token is 256 random bits, so a fast hash with no salt gives nothing away.
"""

import hashlib
import os
import re
import secrets
from pathlib import Path

from bondbeam.server.settings import File, ServeError
from bondbeam_rules.facts.problems import printable

_TENANT = r"[a-z0-9][a-z0-9._-]{0,62}"
_ENTRY = re.compile(rf"({_TENANT})\s+sha256:([0-9a-f]{{64}})")


class Tokens:
    """Raises ServeError for a file that cannot be read, has a faulty line, or holds no token."""

    def __init__(self, path: File) -> None:
        self._path = Path(path)
        self._tenants, self._faults = _read(self._path)
        if self._faults or not self._tenants:
            raise ServeError(printable((*self._faults, f"{path}: holds no token; `bondbeam token` adds one")[0]))

    def tenant_of(self, token: str) -> str | None:
        return self._tenants.get(_hashed(token))

    def reload(self) -> list[str]:
        """Takes up any change to the file, and gives its faults if they are new. A faulty line admits nobody."""
        before = self._faults
        self._tenants, self._faults = _read(self._path)
        return [] if self._faults == before else self._faults


def issue(tenant: str, path: File) -> str:
    """Makes a token, and adds its hash to the file, which is made if need be. Raises ServeError."""
    if not re.fullmatch(_TENANT, tenant):
        raise ServeError("a tenant's name is 1 to 63 of a-z, 0-9, '.', '_' and '-', and starts with a letter or digit")
    if Path(path).exists() and (faults := _read(Path(path))[1]):
        raise ServeError(printable(faults[0]))
    token = f"bb_{secrets.token_urlsafe(32)}"
    try:
        with open(path, "a+b", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.seek(max(file.tell() - 1, 0))
            start = "" if file.read() in (b"", b"\n") else "\n"
            file.write(f"{start}{tenant} sha256:{_hashed(token)}\n".encode())
    except OSError as error:
        raise ServeError(printable(f"cannot write {path}: {error.strerror}")) from None
    return token


def _hashed(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def _read(path: Path) -> tuple[dict[str, str], list[str]]:
    """Gives the tenants by hash, and the faults.

    Those never quote a line, which could be a token put there by mistake.
    """
    try:
        lines = path.read_text(encoding="utf-8-sig", errors="replace").split("\n")
    except OSError as error:
        return {}, [f"cannot read {path}: {error.strerror}"]
    tenants: dict[str, str] = {}
    faults, disputed = [], set()
    for number, line in enumerate(lines, 1):
        if not (entry := line.partition("#")[0].strip()):
            continue
        if not (found := _ENTRY.fullmatch(entry)):
            faults.append(f"{path}:{number}: is not `TENANT sha256:HASH`, as `bondbeam token` writes it")
        elif tenants.setdefault(found[2], found[1]) != found[1]:
            faults.append(f"{path}:{number}: gives another tenant's token")
            disputed.add(found[2])
    return {digest: tenant for digest, tenant in tenants.items() if digest not in disputed}, faults
