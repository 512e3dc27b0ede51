"""Fifty servers in turn are killed as they write to one database. `pytest -s` prints the figures."""

import random
import signal
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import count, cycle
from pathlib import Path

from bondbeam.client import Client, ServiceError
from bondbeam.records.entries import entry_of
from bondbeam.records.store import Store
from bondbeam_rules.facts.digests import sha256
from records_support import processes, trial
from records_support.processes import COMMITTED, COMMITTING, IDLE, INSERTED

KILLS = 50
POINTS = "reports", "commit", "packs", "commit", "report_packs", "commit", "filings", "commit", "committed", "commit"


def submit_until_cut_off(client, names):
    """The acknowledged records, and the name of the project that got no reply."""
    records = []
    while True:
        name = str(next(names))
        try:
            records.append(client.submit(trial.project(name=name)).record)
        except ServiceError:
            return records, name


def journal_is_hot(database):
    """Whether SQLite may have changed its file, so that the next server must roll that back."""
    return database.engine == "sqlite" and any(Path(f"{database.location}-journal").read_bytes()[:8])


def killed(database, least, point, names, chance):
    """Runs a server with a pack of its own and two callers. Gives the stage that it died in, and what they saw."""
    stage, spared = processes.FORKS.RawValue("i", IDLE), 0 if point == "packs" else chance.randint(1, 2)
    arguments = database.location, least, stage, point, spared
    with (
        ThreadPoolExecutor(2) as threads,
        processes.started(processes.serve_until_killed, *arguments) as (process, pipe),
        Client(processes.heard(pipe)) as client,
    ):
        callers = [threads.submit(submit_until_cut_off, client, names) for _ in range(2)]
        assert processes.heard(pipe) == point
        if point == "commit" and chance.random() < 0.7:
            while database.engine == "sqlite" and stage.value == COMMITTING and not journal_is_hot(database):
                time.sleep(0)
            time.sleep(chance.uniform(0, 0.0005))
        process.kill()
        process.join()
        assert process.exitcode == -signal.SIGKILL
        return stage.value, [caller.result() for caller in callers]


def test_no_kill_loses_an_acknowledged_report_or_leaves_a_partial_one(database):
    Store(database.location).close()
    names, chance = count(), random.Random(0)
    stages, acknowledged, unanswered, hot = Counter(), [], {}, 0
    for least, point in zip(range(100, 100 + KILLS), cycle(POINTS)):
        stage, callers = killed(database, least, point, names, chance)
        stages[stage] += 1
        hot += journal_is_hot(database)
        for records, name in callers:
            acknowledged += records
            unanswered[name] = least
    assert stages[IDLE] == 0
    assert stages[INSERTED] >= KILLS * 0.4
    assert stages[COMMITTED] >= KILLS * 0.1
    assert len(acknowledged) >= KILLS * 0.8

    with database.client() as client:
        stored = list(client.records())
        assert set(acknowledged) <= set(stored)
        assert {each.project for each in set(stored) - set(acknowledged)} <= unanswered.keys()
        for record in reversed(stored):
            assert client.verify_report(record.id).verification.reproduced
    packs = database.rows("SELECT count(DISTINCT pack_digest) FROM report_packs")[0][0]
    assert database.counts() == (packs, *[len(stored)] * 3)
    if database.engine == "sqlite":
        assert database.rows("PRAGMA integrity_check") == [("ok",)]

    with Store(database.location) as store:  # each caller tries again, whether or not its first try was committed
        for name, least in unanswered.items():
            report = trial.report(name=name, library=(library := trial.library(least)))
            (record,) = store.add([entry_of(report)], library, name)
            assert (record.id, record.number) == (sha256(report.to_json()), 1)
    assert database.counts() == (KILLS, *[len(acknowledged) + len(unanswered)] * 3)
    print(
        f"\n{database.engine}: {KILLS} kills: {stages[INSERTED]} after an insert, {stages[COMMITTING]} in a commit, "
        f"{stages[COMMITTED]} just after one; {hot} hot journals; "
        f"{len(acknowledged)} acknowledged, {len(stored) - len(acknowledged)} committed with no reply"
    )
