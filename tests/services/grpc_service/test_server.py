"""Binding, stopping, health and reflection."""

import errno
import inspect
import re
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest
from google.protobuf.descriptor_pool import DescriptorPool
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase

import bondbeam
from bondbeam.client import Client
from bondbeam.server import ServeError, serve

SERVICE = "bondbeam.v1.BondbeamService"
SERVING = health_pb2.HealthCheckResponse.SERVING


def port_of(server):
    return int(server.address.rpartition(":")[2])


def test_the_default_is_loopback(server):
    assert re.fullmatch(r"127\.0\.0\.1:[1-9][0-9]*", server.address)
    assert inspect.signature(serve).parameters["port"].default == 50051


@pytest.mark.parametrize("host", ["::1", "[::1]"])
def test_an_ipv6_address_is_bracketed(library, host):
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        pytest.skip("this machine has no IPv6 loopback")
    with serve(host, 0, library) as server, Client(server.address) as client:
        assert server.address == f"[::1]:{port_of(server)}"
        assert client.codes() == library.codes()


def test_a_host_may_be_a_name(library):
    with serve("localhost", 0, library) as server, Client(server.address) as client:
        assert server.address == f"localhost:{port_of(server)}"
        assert client.codes() == library.codes()


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
def test_a_port_in_use_is_an_error(server, library, host):
    with pytest.raises(ServeError, match=f"^cannot listen on {host}:{port_of(server)}: the port is already in use$"):
        serve(host, port_of(server), library)


def test_grpc_itself_does_not_share_a_port(server, library, monkeypatch):
    monkeypatch.setattr("bondbeam.server.binding._obstacle", lambda host, port: "")
    with pytest.raises(ServeError, match="in use"):
        serve(port=port_of(server), library=library)


@pytest.mark.parametrize(
    ("host", "port", "words"),
    [("127.0.0.1", 65536, "0 to 65535"), ("127.0.0.1", -1, "0 to 65535"), ("", 0, "host is empty")],
)
def test_an_impossible_address_is_an_error(library, host, port, words):
    with pytest.raises(ServeError, match=words):
        serve(host, port, library)


@pytest.mark.parametrize(
    ("function", "error", "words"),
    [
        ("getaddrinfo", socket.gaierror(), "host name is not known"),
        ("create_server", OSError(errno.EACCES, "denied"), "permission denied"),
    ],
)
def test_the_systems_refusal_is_put_plainly(library, monkeypatch, function, error, words):
    def refuse(*_, **__):
        raise error

    monkeypatch.setattr(socket, function, refuse)
    with pytest.raises(ServeError, match=words):
        serve(port=0, library=library)


def test_stopping_ends_the_wait_and_frees_the_port(library):
    with ThreadPoolExecutor(1) as threads, serve(port=0, library=library) as first:
        waiting = threads.submit(first.wait)
        with Client(first.address) as client:
            client.codes()
        assert not waiting.done()
        first.stop(0)
        waiting.result(timeout=60)
    with serve(port=port_of(first), library=library) as second:
        assert second.address == first.address


def test_a_call_under_way_finishes_while_health_says_not_serving(library, project, monkeypatch):
    started, release = threading.Event(), threading.Event()

    def held(project, **options):
        started.set()
        release.wait(60)
        return bondbeam.check(project, **options)

    monkeypatch.setattr("bondbeam.api.check", held)
    with (
        ThreadPoolExecutor(2) as threads,
        serve(port=0, library=library) as server,
        Client(server.address) as client,
        grpc.insecure_channel(server.address, [("grpc.enable_http_proxy", 0)]) as channel,
    ):
        report = threads.submit(client.check, project)
        assert started.wait(60)
        health = health_pb2_grpc.HealthStub(channel).Watch(health_pb2.HealthCheckRequest(service=SERVICE), timeout=60)
        assert next(health).status == SERVING
        threads.submit(server.stop, 60)
        assert next(health).status == health_pb2.HealthCheckResponse.NOT_SERVING
        health.cancel()
        release.set()
        assert report.result(timeout=60) == bondbeam.check(project)


@pytest.mark.parametrize("service", ["", SERVICE])
def test_health(channel, service):
    assert health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest(service=service)).status == SERVING


def test_reflection_describes_the_service_and_its_messages(channel):
    database = ProtoReflectionDescriptorDatabase(channel)
    assert {SERVICE, "grpc.health.v1.Health"} <= set(database.get_services())
    methods = DescriptorPool(database).FindServiceByName(SERVICE).methods_by_name
    assert {"Check", "ListRules", "GetRule", "GetReport"} <= set(methods)
    assert "walls" in methods["Check"].input_type.fields_by_name["project"].message_type.fields_by_name
