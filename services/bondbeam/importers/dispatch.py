"""One way into every importer, for the command line and the server alike."""

from collections.abc import Callable

from bondbeam.importers.isolation import isolated
from bondbeam.importers.options import EtabsOptions, IfcOptions, ImportOptions
from bondbeam.importers.outcome import Imported, Progress
from bondbeam.importers.tables.source import MAX_TABLE_BYTES


def size_limit(options: ImportOptions) -> int:
    """Gives the size in bytes of the largest file that the importer for these options takes."""
    from bondbeam.importers.ifc import MAX_MODEL_BYTES

    return MAX_MODEL_BYTES if isinstance(options, IfcOptions) else MAX_TABLE_BYTES


def import_file(
    content: bytes,
    options: ImportOptions,
    *,
    file: str = "",
    progress: Progress | None = None,
    wanted: Callable[[], bool] = lambda: True,
) -> Imported:
    """Runs the importer that the options are for, in a child process. Raises what `isolated` does."""
    if isinstance(options, IfcOptions):
        importer = "bondbeam.importers.ifc:import_ifc"
        return isolated(importer, content, file=file, progress=progress, wanted=wanted, extra="ifc", **vars(options))
    kind = "etabs" if isinstance(options, EtabsOptions) else "schedule"
    importer = f"bondbeam.importers.{kind}:import_{kind}"
    return isolated(importer, content, file=file, progress=progress, wanted=wanted, options=options)
