"""An empty database on each engine, and a server on it."""

import os

import pytest

from records_support import postgres
from records_support.databases import Postgres, Sqlite


@pytest.fixture(scope="session")
def cluster():
    if url := os.environ.get("BONDBEAM_TEST_POSTGRES"):
        yield url
        return
    with postgres.cluster() as url:
        yield url


@pytest.fixture
def sqlite(tmp_path):
    return Sqlite(tmp_path / "records.sqlite")


@pytest.fixture
def postgresql(cluster):
    with postgres.database_in(cluster) as url:
        yield Postgres(url, cluster)


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def client(database):
    with database.client() as client:
        yield client
