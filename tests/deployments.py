"""What the files in deploy/ say."""

import json
import re
import shlex

import yaml

from support import ROOT

DEPLOY = ROOT / "deploy"
MANUAL = (ROOT / "docs" / "deploying.md").read_text(encoding="utf-8")
COMPOSE = yaml.safe_load((DEPLOY / "compose.yaml").read_text())
RESOURCES = [each for path in sorted(DEPLOY.glob("kubernetes/*")) for each in yaml.safe_load_all(path.read_text())]
PODS = {each["kind"]: each["spec"]["template"] for each in RESOURCES if "template" in each["spec"]}
CONTAINERS = {kind: pod["spec"]["containers"][0] for kind, pod in PODS.items()}

_DOCKERFILE = re.sub(r"\\\n", "", (DEPLOY / "Dockerfile").read_text())
INSTRUCTIONS = re.findall(r"^([A-Z]+) (.*)", _DOCKERFILE, re.MULTILINE)
IMAGE = dict(INSTRUCTIONS[max(index for index, (word, _) in enumerate(INSTRUCTIONS) if word == "FROM") :])
"""The last stage's instructions."""
IMAGE_VARIABLES = dict(pair.split("=") for pair in shlex.split(IMAGE["ENV"]) if pair.startswith("BONDBEAM_"))


def variables(container):
    """A pod's, over the image's. One from a secret has that secret's name for its value."""
    own = {each["name"]: each.get("value") or each["valueFrom"]["secretKeyRef"]["name"] for each in container["env"]}
    return IMAGE_VARIABLES | own


COMMANDS = {
    "image": (json.loads(IMAGE["CMD"]), IMAGE_VARIABLES),
    **{kind: (container["args"], variables(container)) for kind, container in CONTAINERS.items()},
    **{
        f"compose {name}": (service["command"], IMAGE_VARIABLES | service["environment"])
        for name, service in COMPOSE["services"].items()
        if service["image"].startswith("bondbeam")
    },
}
"""The arguments and the variables of everything that runs `bondbeam`."""
