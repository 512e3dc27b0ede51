"""The files in deploy/ meet their schemas, and agree with each other and with the command line."""

import json
import re
import tomllib
from importlib.metadata import distribution
from pathlib import PurePosixPath

import jsonschema
import kubernetes_validate
import pytest

from bondbeam.cli import serving_options
from bondbeam.cli.arguments import parser
from bondbeam.server.settings import Settings
from deployments import (
    COMMANDS,
    COMPOSE,
    CONTAINERS,
    DEPLOY,
    IMAGE,
    IMAGE_VARIABLES,
    INSTRUCTIONS,
    MANUAL,
    PODS,
    RESOURCES,
    variables,
)
from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
SERVER = CONTAINERS["Deployment"]
COMPOSE_SCHEMA = "check_jsonschema/builtin_schemas/vendor/compose-spec.json"


def specs(kind):
    found = [each["spec"] for each in RESOURCES if each["kind"] == kind]
    assert found
    return found


def altered(data, old, new):
    text = json.dumps(data)
    assert old in text
    return json.loads(text.replace(old, new))


@pytest.mark.parametrize("version", ["1.27", "1.37"])
def test_the_manifests_meet_the_strict_schemas(version):
    assert {kubernetes_validate.validate(each, version, strict=True) for each in RESOURCES} == {version}


@pytest.mark.parametrize(
    ("old", "new"), [("readinessProbe", "readynessProbe"), ('"port": 50052', '"port": "health"'), ('"2"', "2")]
)
def test_a_broken_manifest_does_not(old, new):
    (deployment,) = (each for each in RESOURCES if each["kind"] == "Deployment")
    with pytest.raises(kubernetes_validate.ValidationError):
        kubernetes_validate.validate(altered(deployment, old, new), "1.37", strict=True)


def test_the_compose_file_meets_its_schema_and_a_broken_one_does_not():
    schema = json.loads(distribution("check-jsonschema").locate_file(COMPOSE_SCHEMA).read_bytes())
    validator = jsonschema.validators.validator_for(schema)(schema)
    validator.validate(COMPOSE)
    assert not validator.is_valid(altered(COMPOSE, "read_only", "readonly"))
    assert not validator.is_valid(altered(COMPOSE, "service_healthy", "healthy"))


@pytest.mark.parametrize("name", COMMANDS)
def test_the_command_line_takes_every_argument_and_variable(name, monkeypatch):
    arguments, environment = COMMANDS[name]
    for variable, value in environment.items():
        monkeypatch.setenv(variable, value)
    chosen = serving_options.chosen(parser().parse_args(arguments))
    taken = {f"BONDBEAM_{option.upper()}" for option in chosen}
    own = {key for key, value in environment.items() if arguments[0] == "serve" or IMAGE_VARIABLES.get(key) != value}
    assert {"BONDBEAM_DATABASE"} <= own - {"PGPASSWORD"} <= taken
    assert "insecure" not in chosen
    if arguments[0] == "serve" and name != "image":
        assert chosen.keys() >= {"tls_cert", "tls_key", "tokens", "no_migrate"}


def test_selectors_take_the_servers_and_not_the_migration():
    selectors = [spec["selector"] for kind in ("Deployment", "Service", "PodDisruptionBudget") for spec in specs(kind)]
    for selector in selectors:
        wanted = selector.get("matchLabels", selector).items()
        assert [kind for kind, pod in PODS.items() if wanted <= pod["metadata"]["labels"].items()] == ["Deployment"]
    (target,) = (spec["scaleTargetRef"] for spec in specs("HorizontalPodAutoscaler"))
    assert target in [{key: (each | each["metadata"])[key] for key in target} for each in RESOURCES]


def test_ports_are_those_that_the_server_opens():
    names = {"grpc": "BONDBEAM_PORT", "health": "BONDBEAM_HEALTH_PORT", "metrics": "BONDBEAM_METRICS_PORT"}
    ports = {name: int(variables(SERVER)[variable]) for name, variable in names.items()}
    assert {each["name"]: each["containerPort"] for each in SERVER["ports"]} == ports
    assert set(map(int, IMAGE["EXPOSE"].split())) == set(ports.values())
    assert {SERVER[f"{kind}Probe"]["grpc"]["port"] for kind in ("startup", "liveness", "readiness")} == {
        ports["health"]
    }
    assert {port["targetPort"] for spec in specs("Service") for port in spec["ports"]} == {"grpc"}
    published = {int(each.rpartition(":")[2]) for each in COMPOSE["services"]["server"]["ports"]}
    assert published == {ports["grpc"], ports["metrics"]}


def test_there_is_time_to_drain_and_memory_for_every_worker():
    given, compose = variables(SERVER), COMPOSE["services"]["server"]
    pause = int(SERVER["lifecycle"]["preStop"]["exec"]["command"][1])
    assert PODS["Deployment"]["spec"]["terminationGracePeriodSeconds"] > pause + int(given["BONDBEAM_DRAIN_SECONDS"])
    assert int(compose["stop_grace_period"][:-1]) > int(compose["environment"]["BONDBEAM_DRAIN_SECONDS"])
    limit = int(SERVER["resources"]["limits"]["memory"].removesuffix("Gi")) * 1024
    assert limit > int(given["BONDBEAM_WORKERS"]) * Settings().max_worker_mib


@pytest.mark.parametrize("kind", PODS)
def test_a_pod_is_restricted_and_has_its_secrets_by_reference(kind):
    pod, container = PODS[kind]["spec"], CONTAINERS[kind]
    security = pod["securityContext"] | container["securityContext"]
    assert f"{security['runAsUser']}:{security['runAsGroup']}" == IMAGE["USER"]
    assert security["runAsNonRoot"] and security["runAsUser"] and security["readOnlyRootFilesystem"]
    assert security["allowPrivilegeEscalation"] is False
    assert (security["capabilities"], security["seccompProfile"]) == ({"drop": ["ALL"]}, {"type": "RuntimeDefault"})
    assert {each["name"] for each in container["volumeMounts"]} == {each["name"] for each in pod["volumes"]}
    secrets = {each["secret"]["secretName"] for each in pod["volumes"] if "secret" in each}
    assert secrets | {variables(container)["BONDBEAM_DATABASE"]} <= set(re.findall(r"create secret \w+ (\S+)", MANUAL))


def test_every_file_that_the_server_is_given_is_mounted():
    def files(name):
        return [PurePosixPath(value) for value in COMMANDS[name][1].values() if value.startswith("/")]

    assert {str(path.parent) for path in files("Deployment")} | {"/tmp"} == {
        each["mountPath"] for each in SERVER["volumeMounts"]
    }
    secrets = COMPOSE["services"]["server"]["secrets"]
    assert set(map(str, files("compose server"))) == {f"/run/secrets/{name}" for name in secrets}
    assert all(f"deploy/{COMPOSE['secrets'][name]['file']}" in MANUAL for name in secrets)


def test_the_image_is_built_from_what_the_context_holds_and_is_named_for_this_release():
    copies = [text.split()[:-1] for word, text in INSTRUCTIONS if word == "COPY" and "--from" not in text]
    sources = {path for each in copies for path in each if not path.startswith("--")}
    assert sources == set(re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
    assert all((ROOT / path).exists() for path in sources)
    extras = dict(text.split("=") for word, text in INSTRUCTIONS if word == "ARG")["EXTRAS"].split(",")
    assert {"postgres"} <= set(extras) <= PROJECT["optional-dependencies"].keys()
    paths = [DEPLOY / "Dockerfile", DEPLOY / "compose.yaml", *DEPLOY.glob("kubernetes/*")]
    texts = MANUAL + "".join(path.read_text() for path in paths)
    assert set(re.findall(r"(?:image:|--tag) bondbeam:(\S+)", texts)) == {PROJECT["version"]}
