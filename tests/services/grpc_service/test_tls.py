"""TLS, mutual TLS, and what it takes to serve beyond loopback."""

import ipaddress
import shutil
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from bondbeam.cli import main
from bondbeam.client import Client, ServiceError
from bondbeam.server import ServeError, Settings, serve
from bondbeam.server.running import require_protection
from bondbeam.server.tokens import issue
from records_support import trial
from records_support.serving import eventually, health, served


def certify(name, issuer=None):
    """Writes NAME.pem and NAME.key. With no issuer, it is an authority."""
    key, subject = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string(f"CN={name}")
    signer, signer_name = issuer or (key, subject)
    now, day = datetime.now(UTC), timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(signer_name, subject, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.BasicConstraints(ca=not issuer, path_length=None), critical=True)
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))]), critical=False)
        .sign(signer, hashes.SHA256())
    )
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    Path(f"{name}.pem").write_bytes(certificate.public_bytes(pem))
    Path(f"{name}.key").write_bytes(key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain))
    return key, subject


@pytest.fixture(autouse=True)
def _certificates(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ours, theirs = certify("ca"), certify("other-ca")
    for name, issuer in (("server", ours), ("client", ours), ("stranger", theirs)):
        certify(name, issuer)


SERVER = {"tls_cert": "server.pem", "tls_key": "server.key"}


def reaches(server, **options):
    with Client(server.address, **options) as client:
        try:
            return client.check(trial.project()).verdict == "compliant"
        except ServiceError as error:
            assert "cannot reach" in str(error)
            return False


def test_only_a_client_that_trusts_the_server_reaches_it_and_probes_need_no_tls(tmp_path):
    with served(tmp_path, **SERVER, health_port=0) as server:
        assert reaches(server, ca="ca.pem")
        assert not any(reaches(server, **options) for options in ({}, {"tls": True}, {"ca": "other-ca.pem"}))
        assert health(server.health_address) == "SERVING"
        with Client(server.health_address) as client, pytest.raises(ServiceError, match="does not offer this call"):
            client.codes()


def test_mutual_tls_needs_a_certificate_from_the_authority_and_still_a_token(tmp_path, monkeypatch):
    token = issue("acme", "tokens")
    with served(tmp_path, **SERVER, tls_client_ca="ca.pem", tokens="tokens") as server:
        assert not reaches(server, ca="ca.pem", token=token)
        assert not reaches(server, ca="ca.pem", token=token, certificate="stranger.pem", key="stranger.key")
        assert reaches(server, ca="ca.pem", token=token, certificate="client.pem", key="client.key")
        for name, value in {"SERVER_CA": "ca.pem", "CLIENT_CERT": "client.pem", "CLIENT_KEY": "client.key"}.items():
            monkeypatch.setenv(f"BONDBEAM_{name}", value)
        assert main(["records", "list", "--server", server.address]) == 4
        monkeypatch.setenv("BONDBEAM_TOKEN", token)
        assert main(["records", "list", "--server", server.address]) == 0


def test_a_renewed_certificate_is_taken_up_once_its_key_is_there(tmp_path, quick_rounds, caplog):
    with served(tmp_path, **SERVER) as server:
        shutil.copy("stranger.pem", "server.pem")
        eventually(lambda: "certificates not renewed" in caplog.text)
        assert reaches(server, ca="ca.pem")
        shutil.copy("stranger.key", "server.key")
        eventually(lambda: reaches(server, ca="other-ca.pem"))
        assert not reaches(server, ca="ca.pem")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"tls_cert": "server.pem"}, "needs both"),
        ({"tls_client_ca": "ca.pem"}, "needs both"),
        (SERVER | {"tls_key": "client.key"}, "server.pem and client.key are not a certificate and its key"),
        (SERVER | {"tls_key": "absent.key"}, "cannot read absent.key: No such file"),
        (SERVER | {"tls_client_ca": "ca.key"}, "ca.key holds no certificate"),
    ],
)
def test_faulty_files_stop_the_start(tmp_path, settings, words):
    with pytest.raises(ServeError, match=words):
        served(tmp_path, **settings)


def test_the_client_refuses_faulty_settings_before_it_connects(monkeypatch):
    monkeypatch.setattr("bondbeam.client.connection._is_local", lambda host: False)
    for options, words in [
        ({"token": "bb_secret"}, "in the clear"),
        ({"token": "bb_secret\nmore", "tls": True}, "the token is not one"),
        ({"certificate": "client.pem"}, "go together"),
        ({"ca": "ca.key"}, "holds no certificate"),
    ]:
        with pytest.raises(ServiceError, match=words) as caught:
            Client("127.0.0.1:1", **options)
        assert "bb_secret" not in str(caught.value)


@pytest.mark.parametrize("host", ["0.0.0.0", "[::]", "192.0.2.1", "127.example", "localhost.example"])
def test_beyond_loopback_takes_tls_and_tokens_or_the_flag(host, caplog):
    for settings, words in (({}, "TLS .* and tokens"), (SERVER, "needs tokens"), ({"tokens": "t"}, "needs TLS")):
        with pytest.raises(ServeError, match=f"beyond loopback.*{words}.* or else --insecure"):
            require_protection(host, Settings(**settings))
    require_protection(host, Settings(**SERVER, tokens="t"))
    assert not caplog.text
    require_protection(host, Settings(insecure=True))
    assert '"event": "insecure"' in caplog.text


def test_a_server_is_held_to_that_before_it_opens_anything(tmp_path, monkeypatch):
    monkeypatch.setattr("bondbeam.server.running.is_loopback", lambda host: False)
    with pytest.raises(ServeError, match="beyond loopback"):
        serve(port=0, library=trial.LIBRARY, database=tmp_path / "records.sqlite")
    assert not (tmp_path / "records.sqlite").exists()
    with served(tmp_path, insecure=True) as server:
        assert reaches(server)
