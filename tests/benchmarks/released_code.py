"""Runs a script against the code of the last release, or against this checkout, so that one run can time both."""

import atexit
import compileall
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from functools import cache
from pathlib import Path

import pytest

from support import ROOT

RELEASE = "4aea242"
PACKAGES = "core", "rules", "services"


@cache
def released_checkout():
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs a git checkout that has {RELEASE}")
    folder = Path(tempfile.mkdtemp(prefix="bondbeam-released-"))
    atexit.register(shutil.rmtree, folder)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@cache
def environment(checkout):
    """Puts a checkout before the installed package, with its bytecode compiled as pip would."""
    for package in PACKAGES:
        compileall.compile_dir(checkout / package, quiet=1)
    return os.environ | {"PYTHONPATH": os.pathsep.join(str(checkout / each) for each in (*PACKAGES, "tests"))}


def _run(script, checkout):
    command = [sys.executable, "-c", script]
    return subprocess.run(
        command, cwd=checkout, env=environment(checkout), stdout=subprocess.PIPE, text=True, check=True
    ).stdout


def run_released(script):
    """Gives what the script prints. It runs in that checkout, and can import the helpers in its `tests`."""
    return _run(script, released_checkout())


def run_current(script):
    return _run(script, ROOT)
