"""Describes the software and the processor that did a report's arithmetic, which decide its last digits."""

import ctypes
import platform
from functools import cache
from importlib import import_module, metadata

from bondbeam_rules.engine.report import Record

_CORE_NAMES = "scipy_openblas_get_corename64_", "scipy_openblas_get_corename", "openblas_get_corename"
"""The builds of OpenBLAS have these names for the function that names their kernel."""


class Environment(Record):
    """Describes where a report was calculated. It names no host, user or path."""

    python: str
    numpy: str
    scipy: str
    blas: str
    """It names the linear algebra library that numpy was built with, and its version. It is empty if unknown."""
    kernel: str
    """It names the routines that OpenBLAS chose for the processor, such as `Haswell`. It is empty if unknown."""
    platform: str

    def describe(self) -> str:
        blas = f"{self.blas or 'an unknown BLAS'} ({self.kernel})".removesuffix(" ()")
        return f"{self.python}, numpy {self.numpy}, scipy {self.scipy} and {blas} on {self.platform}"


@cache
def this_environment() -> Environment:
    import numpy

    blas = numpy.show_config("dicts").get("Build Dependencies", {}).get("blas", {})
    return Environment(
        python=f"{platform.python_implementation()} {platform.python_version()}",
        numpy=numpy.__version__,
        scipy=metadata.version("scipy"),
        blas=f"{blas.get('name', '')} {blas.get('version', '')}".strip(),
        kernel=_kernel(),
        platform=f"{platform.system()} {platform.machine()}",
    )


def _kernel() -> str:
    """Asks the OpenBLAS that numpy's linear algebra is linked to, if it is one and the system can find it so."""
    try:
        linked = ctypes.CDLL(import_module("numpy.linalg._umath_linalg").__file__)
    except (ImportError, OSError):
        return ""
    for name in _CORE_NAMES:
        if function := getattr(linked, name, None):
            function.restype = ctypes.c_char_p
            return bytes(function() or b"").decode(errors="replace")
    return ""
