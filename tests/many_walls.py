"""Projects of many different walls."""

import random

import yaml

from support import EXAMPLE, conventional


def walls(count, cases=20, seed=8):
    """No two walls have the same length or loads. Sizes, steel and strengths vary, and some walls fail."""
    draw, data = random.Random(seed), conventional()
    usual = data["walls"][0]

    def wall(number):
        length = 3000 + 4000 * (number + draw.random()) / count
        scale = length / 5000
        return usual | {
            "id": f"W{number}",
            "length": f"{length:.1f} mm",
            "thickness": f"{draw.choice([190, 240, 290])} mm",
            "masonry": {"fm": f"{draw.choice([7.5, 10, 13.5])} MPa"},
            "vertical": usual["vertical"]
            | {"bar": draw.choice(["15M", "20M"]), "spacing": f"{draw.choice([400, 600])} mm"},
            "in_plane": [case(f"C{each}", each % 3 == 0, scale) for each in range(cases)],
        }

    def case(name, seismic, scale):
        load, shear = scale * draw.uniform(250, 700), scale * draw.uniform(80, 350)
        moment = shear * draw.uniform(3, 6)
        actions = {"P": f"{load:.2f} kN", "V": f"{shear:.2f} kN", "M": f"{moment:.2f} kN*m"}
        return {"name": name, "seismic": seismic, "P_dead": f"{0.8 * load:.2f} kN"} | actions

    return data | {"walls": [wall(number) for number in range(count)]}


def row_of_residences(count):
    """One four-storey building, checked from its loads: the example's ten walls `count` times, side by side along x.

    No two copies have the same wall lengths.
    """
    data = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    lengths, building = {each["id"]: each["length"] for each in data["wall_types"]}, data["building"]

    def changed(quantity, times=1, plus=0):
        number, unit = quantity.split()
        return f"{float(number) * times + plus} {unit}"

    def storey(each):
        parts = {
            key: value if key == "partitions" else changed(value, count) for key, value in each["weight_parts"].items()
        }
        return each | {"weight_parts": parts, "wind": each["wind"] | {"y": changed(each["wind"]["y"], count)}}

    def wall(each, copy):
        centre = each["centre"] | {"x": changed(each["centre"]["x"], plus=30 * copy)}
        length = changed(each.get("length", lengths[each["type"]]), plus=-copy)
        return each | {"id": f"{each['id']}-{copy}", "centre": centre, "length": length}

    building |= {
        "plan": building["plan"] | {"x": f"{30 * count - 3} m"},
        "storeys": list(map(storey, building["storeys"])),
    }
    return data | {"walls": [wall(each, copy) for copy in range(count) for each in data["walls"]], "attestations": []}
