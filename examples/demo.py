"""Starts a server, has it check the Vancouver residence, prints the trace of the failing wall, and stops it."""

import subprocess
import sys
import tempfile
from pathlib import Path

BONDBEAM = [sys.executable, "-m", "bondbeam"]
PROJECT = Path(__file__).with_name("vancouver-residence.yaml")
NON_COMPLIANT = 1


def main(records: Path) -> int:
    serve = [*BONDBEAM, "serve", "--port", "0", "--database", records, "--log-level", "warning"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            address = server.stdout.readline().removeprefix("Listening on ").strip()
            if not address:
                return 1
            print(f"Started a server on {address}. Sending it {PROJECT.name}.\n", flush=True)
            check = subprocess.run([*BONDBEAM, "check", PROJECT, "--server", address, "--explain", "Y3:capacity-shear"])
        finally:
            server.terminate()
    print("\nStopped the server.")
    return 0 if check.returncode == NON_COMPLIANT else 1  # wall Y3 is meant to fail


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder, "records.sqlite")))
