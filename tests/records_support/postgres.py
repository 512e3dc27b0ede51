"""A PostgreSQL cluster for the tests, and throwaway databases in it."""

import os
import shutil
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest
from sqlalchemy import make_url


def binaries():
    """The folder of the server's programs, if they are installed."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    found = debian[-1] if debian else shutil.which("initdb")
    return found and Path(found).resolve().parent


class Cluster:
    """It listens only on a socket in its own folder."""

    def __init__(self, folder, fsync):
        self._folder, self._fsync = folder, "on" if fsync else "off"
        # subprocess's own `user` would make it fork, which gRPC does not survive while calls are under way.
        self._owner = ["setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups"] if os.geteuid() == 0 else []
        self.url = f"postgresql://tester:not-for-logs@/postgres?host={folder}&port=5432"
        if self._owner:
            shutil.chown(folder, "postgres")
        self._run("initdb", "--no-sync", "--auth=trust", "--username=tester", "--encoding=UTF8", "--locale=C")

    def start(self):
        place = f"-c listen_addresses='' -c unix_socket_directories='{self._folder}' -c port=5432"
        options = f"{place} -c fsync={self._fsync}"
        self._run("pg_ctl", "start", "--wait", "--log", f"{self._folder}/log", "--options", options)

    def crash(self):
        """With no checkpoint, so that the next start must recover."""
        if Path(self._folder, "data", "postmaster.pid").exists():
            self._run("pg_ctl", "stop", "--mode", "immediate")

    def _run(self, program, *arguments):
        command = [*self._owner, binaries() / program, "--pgdata", f"{self._folder}/data", *arguments]
        subprocess.run(command, cwd=self._folder, check=True, stdout=subprocess.DEVNULL)


@contextmanager
def own_cluster(fsync=False):
    if not binaries():
        (pytest.fail if "CI" in os.environ else pytest.skip)("PostgreSQL's server programs are not installed")
    with tempfile.TemporaryDirectory(prefix="pg") as folder:  # a socket's path is short, and pytest's are private
        (made := Cluster(folder, fsync)).start()
        try:
            yield made
        finally:
            made.crash()


@contextmanager
def cluster():
    """Its URL."""
    with own_cluster() as made:
        yield made.url


def administer(url, statement):
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(statement)


@contextmanager
def database_in(cluster_url):
    name = f"bondbeam_test_{uuid.uuid4().hex}"
    administer(cluster_url, f"CREATE DATABASE {name}")
    try:
        yield make_url(cluster_url).set(database=name).render_as_string(hide_password=False)
    finally:
        administer(cluster_url, f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
