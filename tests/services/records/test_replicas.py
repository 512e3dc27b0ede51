"""The loopback trial, in small. tests/benchmarks/test_service_trial.py is the whole of it."""

import sys

import pytest

from records_support import trial
from records_support.loopback import deployed


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_callers_that_retry_lose_nothing_and_duplicate_nothing(tmp_path):
    with deployed(tmp_path, lambda n: trial.project(100 + n % 200, f"Shed {n}"), workers=1, fsync=False) as both:
        with both.under_load(4) as wait_for:
            wait_for(26)
            both.restart_the_database()
            wait_for(13)
            both.kill_a_replica()
            wait_for(13)
        found = both.audit()
        assert found.pop("records") > 26
        assert dict(found) == {"lost": 0, "duplicated": 0, "damaged": 0}
        assert both.differing_from_serial() == 0
        assert [each["event"] for each in both.replicas[1].events("not serving")] == ["not serving"]
