"""The loopback trial: faults under load, and then memory. It takes minutes, and prints its figures."""

from time import monotonic

import bondbeam
from records_support import trial
from records_support.loopback import deployed
from support import conventional

CALLERS, BETWEEN_FAULTS, STEADY, SAMPLES = 8, 400, 10_000, 10


def project_of(number):
    """One in four is a shear wall under S304. The rest have one rule, so that the time goes on the service."""
    if number % 4:
        return trial.project(100 + number % 200, f"Shed {number}")
    return bondbeam.parse(conventional(length=f"{6000 + number / 20} mm") | {"name": f"Hall {number}"})


def test_two_replicas_on_one_database(tmp_path, capsys):
    with deployed(tmp_path, project_of, workers=2, fsync=True) as both:
        with both.under_load(CALLERS) as wait_for:
            wait_for(BETWEEN_FAULTS)
            both.kill_a_replica()
            wait_for(BETWEEN_FAULTS)
            both.replicas[0].start()
            both.replicas[0].ready()
            wait_for(BETWEEN_FAULTS)
            both.restart_the_database()
            wait_for(BETWEEN_FAULTS)
        faulty, retried, before = len(both.replies), dict(both.retried), both.audit()
        differing = both.differing_from_serial()
        with both.under_load(CALLERS) as wait_for:
            wait_for(BETWEEN_FAULTS)
            start, memory = monotonic(), [[each.memory_mib() for each in both.replicas]]
            for _ in range(SAMPLES):
                wait_for(STEADY // SAMPLES)
                memory.append([each.memory_mib() for each in both.replicas])
            seconds = monotonic() - start
        after = both.audit()
    with capsys.disabled():
        print(f"\n{faulty} requests from {CALLERS} callers through the faults; sent to the other replica: {retried}")
        print(f"then: {dict(before)}; {differing} of the {faulty} replies differ from serial ones")
        print(f"{STEADY} more requests in {seconds:.0f} s; at the end: {dict(after)}")
        for name, samples in zip("ab", zip(*memory, strict=True), strict=True):
            print(f"MiB of replica {name}, every {STEADY // SAMPLES}:", *(f"{each:.0f}" for each in samples))
    assert [found[fault] for found in (before, after) for fault in ("lost", "duplicated", "damaged")] == [0] * 6
    assert differing == 0
    assert sum(memory[-1]) < 1.05 * sum(memory[0])
