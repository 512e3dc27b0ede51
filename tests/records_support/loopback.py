"""Two replicas on one PostgreSQL, under a mixed load from callers that try again."""

import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import count

import bondbeam
from bondbeam.client import Client, ServiceError, UnknownReportError
from bondbeam.server.tokens import issue
from bondbeam_rules.facts.digests import sha256
from records_support import postgres, trial
from records_support.databases import Postgres
from records_support.replicas import Replica
from records_support.serving import eventually, health, is_running

TENANTS = "north", "south"
KINDS = (
    "check",
    "get",
    "check",
    "batch",
    "list",
    "check",
    "render",
    "refused",
    "check",
    "verify",
    "diff",
    "unknown",
    "check",
)


@contextmanager
def deployed(folder, project_of, *, workers, fsync):
    """`project_of(n)` is a different project for each number."""
    (pack := folder / "trial.yaml").write_text(trial.PACK % 190)
    tokens = {tenant: issue(tenant, folder / "tokens") for tenant in TENANTS}
    with postgres.own_cluster(fsync) as cluster, ExitStack() as stack:
        arguments = "--pack", pack, "--tokens", folder / "tokens", "--workers", workers, "--database", cluster.url
        replicas = [stack.enter_context(Replica(folder / f"{name}.log", *arguments)) for name in "ab"]
        clients = {
            tenant: [stack.enter_context(Client(each.ready().address, token=token, retries=1)) for each in replicas]
            for tenant, token in tokens.items()
        }
        yield Deployment(cluster, replicas, clients, project_of)


class Deployment:
    def __init__(self, cluster, replicas, clients, project_of):
        self.cluster, self.replicas, self._clients, self._project_of = cluster, replicas, clients, project_of
        self.replies, self.retried = {}, Counter()
        self.acknowledged = {tenant: set() for tenant in TENANTS}
        self._numbers, self._lock = count(), threading.Lock()
        self._first = {tenant: self._submit(tenant, clients[tenant][0], 0, "First")[1] for tenant in TENANTS}

    @contextmanager
    def under_load(self, callers):
        """Gives a function that waits for so many more requests to be answered."""

        def call():
            while not enough.is_set():
                with self._lock:
                    number = next(self._numbers)
                self.replies[number] = self._insisting(number)

        def wait_for(requests):
            goal = len(self.replies) + requests
            eventually(lambda: len(self.replies) >= goal or any(each.done() for each in running), 60 + requests)
            assert not any(each.done() and each.result() is None for each in running)

        enough = threading.Event()
        with ThreadPoolExecutor(callers) as threads:
            running = [threads.submit(call) for _ in range(callers)]
            try:
                yield wait_for
            finally:
                enough.set()
        for each in running:
            each.result()

    def kill_a_replica(self):
        pids = self.replicas[0].pids()
        self.replicas[0].kill()
        eventually(lambda: self.retried["UNAVAILABLE"] and not any(map(is_running, pids)))

    def restart_the_database(self):
        def all_say(state):
            return all(health(each.health) == state for each in self.replicas if each.process.poll() is None)

        self.cluster.crash()
        eventually(lambda: self.retried["STORAGE_UNAVAILABLE"] and all_say("NOT_SERVING"))
        self.cluster.start()
        eventually(lambda: all_say("SERVING"))

    def differing_from_serial(self):
        """Sends every request again, one at a time, and counts the replies that are not the same."""
        return sum(self._answer(number, 1) != reply for number, reply in self.replies.items())

    def audit(self):
        """The records against the acknowledgements: how many there are, and how many are lost, extra or damaged."""
        found = Counter()
        for tenant, (_, client) in self._clients.items():
            stored, acknowledged = list(client.records()), self.acknowledged[tenant]
            found["records"] += len(stored)
            found["lost"] += len(acknowledged - set(stored))
            found["duplicated"] += len(stored) - len({(each.project, each.revision) for each in acknowledged})
            found["damaged"] += sum(sha256(client.render_report(each.id, "json")) != each.id for each in stored)
        assert Postgres(self.cluster.url, self.cluster.url).counts()[1::2] == (found["records"],) * 2
        return found

    def _insisting(self, number):
        """Does what a load balancer would: a request that one replica fails goes to the other."""
        deadline = time.monotonic() + 120
        for attempt in count(number // len(TENANTS)):
            try:
                return self._answer(number, attempt % 2)
            except ServiceError as error:
                if not error.retryable or time.monotonic() > deadline:
                    raise
                with self._lock:
                    self.retried[error.reason or error.code] += 1
        return None

    def _answer(self, number, replica):
        tenant = TENANTS[number % len(TENANTS)]
        client, first, own = self._clients[tenant][replica], self._first[tenant].id, 3 * number + 1
        match KINDS[number % len(KINDS)]:
            case "check":
                return self._submit(tenant, client, own, f"P-{number % 7}")
            case "batch":
                answers = client.submit_many(map(self._project_of, range(own, own + 3)), revision=str(number))
                return [self._acknowledge(tenant, each) for each in answers]
            case "get":
                report, records = client.get_report(first)
                return sha256(report.to_json()), records
            case "list":
                return client.list_reports("First")
            case "render":
                return sha256(client.render_report(first, "text"))
            case "verify":
                return client.verify_report(first)
            case "diff":
                return sha256(client.diff_reports(first, self._project_of(own)).to_json())
        try:
            if KINDS[number % len(KINDS)] == "unknown":
                client.get_report(sha256(str(number)))
            else:
                client.check(self._project_of(own).model_copy(update={"codes": (f"code-{number}",)}))
        except (bondbeam.InputError, UnknownReportError) as error:
            return str(error)
        raise AssertionError("a faulty request was answered")

    def _submit(self, tenant, client, number, label):
        submission = client.submit(self._project_of(number), project_label=label, revision=str(number))
        return self._acknowledge(tenant, submission)

    def _acknowledge(self, tenant, answer):
        if isinstance(answer, Exception):
            raise answer
        self.acknowledged[tenant].add(answer.record)
        return sha256(answer.report.to_json()), answer.record
