"""Makes and checks Ed25519 signatures on an envelope, with keys in PEM or OpenSSH form."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from bondbeam.audit.envelope import Envelope, Signature
from bondbeam_rules.facts.digests import sha256
from bondbeam_rules.facts.problems import InputError, Problem

K = TypeVar("K")


def private_key(content: bytes, password: bytes | None = None, *, file: str = "") -> Ed25519PrivateKey:
    loaders = serialization.load_pem_private_key, serialization.load_ssh_private_key
    fault = "is not an Ed25519 private key, or its password is wrong or absent"
    return _loaded(Ed25519PrivateKey, loaders, (content, password), Problem("", fault, file=file))  # type: ignore[type-abstract]


def public_key(content: bytes, *, file: str = "") -> Ed25519PublicKey:
    loaders = serialization.load_pem_public_key, serialization.load_ssh_public_key
    fault = "is not an Ed25519 public key"
    return _loaded(Ed25519PublicKey, loaders, (content,), Problem("", fault, file=file))  # type: ignore[type-abstract]


def _loaded(kind: type[K], loaders: tuple[Callable[..., Any], ...], arguments: tuple[Any, ...], fault: Problem) -> K:
    for loader in loaders:
        with suppress(ValueError, TypeError, UnsupportedAlgorithm):
            if isinstance(key := loader(*arguments), kind):
                return key
    raise InputError([fault])


def sign(envelope: Envelope, key: Ed25519PrivateKey) -> Envelope:
    value = key.sign(envelope.signed_bytes()).hex()
    signature = Signature(algorithm="ed25519", key=fingerprint(key.public_key()), value=value)
    return envelope.model_copy(update={"signature": signature})


def fingerprint(key: Ed25519PublicKey) -> str:
    return sha256(key.public_bytes_raw())


def signature_fault(envelope: Envelope, key: Ed25519PublicKey) -> str:
    """Says why the envelope is not signed by that key, or nothing if it is."""
    if not envelope.signature:
        return "The envelope is not signed."
    if envelope.signature.key != fingerprint(key):
        return "The envelope names another key than the one given."
    try:
        key.verify(bytes.fromhex(envelope.signature.value), envelope.signed_bytes())
    except (InvalidSignature, ValueError):
        return "The signature does not match: the envelope was changed after it was signed."
    return ""
