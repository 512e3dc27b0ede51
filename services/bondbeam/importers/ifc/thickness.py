"""The thickness to check: the masonry layer's, unless that is nominal or the engineer states another."""

from bondbeam.importers.ifc.records import Layer, LengthWriter, WallElement

_ROUNDING, _JOINT = 1.0, 13.0  # mm; the second is the most by which a layer is drawn thicker than its units
_ACTUAL = {float(size): size - 10.0 for size in (100, 150, 200, 250, 300)} | {
    inches * 25.4: (inches - 3 / 8) * 25.4 for inches in (4, 6, 8, 10, 12, 14, 16)
}


def thickness_of(
    element: WallElement, layer: Layer | None, stated: float | None, write: LengthWriter
) -> tuple[float | None, str | None]:
    """Gives the thickness to check in mm, or None if it is unknown, and any doubt about it."""
    body = element.shape.thickness if element.shape and element.shape.straight else None
    modelled = layer and (layer.thickness or (body if len(element.layers) == 1 else None))
    if not modelled:
        if stated is None:
            return None, "The model gives no thickness for its masonry; state it."
        if body and stated > body + _ROUNDING:
            return body, f"Its stated thickness, {write.size(stated)}, is more than its body's, which is used."
        return stated, None
    modelled = min(modelled, body) if body and body < modelled - _ROUNDING else modelled
    actual = next((size for nominal, size in _ACTUAL.items() if abs(nominal - modelled) < 0.3), None)
    if stated is None:
        if layer and layer.share:
            words = f"Its masonry is {layer.share:.0%} of it, which is taken as {write.size(actual or modelled)}"
            return actual or modelled, f"{words} of its thickness; state its thickness."
        if actual:
            words = f"Its masonry is modelled {write.size(modelled)} thick, a nominal size"
            return actual, f"{words}, and is taken as {write.size(actual)}; state its thickness."
        return modelled, None
    if -_ROUNDING <= modelled - stated <= _JOINT:
        return stated, None
    lesser = min(stated, actual or modelled)
    both = f"{write.size(stated)} is not the model's {write.size(modelled)}"
    return lesser, f"Its stated thickness of {both}; {write.size(lesser)} is used."
