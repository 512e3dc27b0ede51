"""The few SVG elements and axis scales that the pictures need."""

import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from bondbeam_rules.engine.report.display import figure
from bondbeam_rules.facts.problems import printable

INK, GREY, GRID = "#1a1a1a", "#595959", "#e6e6e6"
_EM = 0.58  # a generous mean width of a character, since the viewer chooses the font


def element(tag: str, content: str = "", /, **attributes: str | float) -> str:
    """Writes an SVG element.

    `content` must be markup already. An underscore in an attribute's name becomes a hyphen.
    """
    written = "".join(
        f' {name.replace("_", "-")}="{escape(value) if isinstance(value, str) else coordinate(value)}"'
        for name, value in attributes.items()
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def coordinate(value: float) -> str:
    return f"{value + 0.0:.1f}".removesuffix(".0")


def escaped(words: str) -> str:
    return escape(printable(words))


def text(x: float, y: float, words: str, **attributes: str | float) -> str:
    return element("text", escaped(words), x=x, y=y, **attributes)


def path(*points: tuple[float, float], **attributes: str | float) -> str:
    steps = " ".join(f"{coordinate(x)},{coordinate(y)}" for x, y in points)
    return element("polyline", points=steps, fill="none", **attributes)


def width_of(words: str, size: float) -> float:
    return len(words) * size * _EM


def dotted(unit: str) -> str:
    return unit.replace("*", "·")


def lines_of(words: str, width: float, size: float) -> list[str]:
    """Breaks text into lines that fit a width, at a font size."""
    return textwrap.wrap(words, int(width / (size * _EM)), break_on_hyphens=False)


def picture(body: str, width: float, height: float, title: str) -> str:
    """Wraps markup as a whole SVG picture.

    It has no script, style sheet or id, so it can stand alone or be set in a page many times.
    """
    ground = element("title", escaped(title)) + element("rect", width=width, height=height, fill="#fff")
    return element(
        "svg",
        f"\n{ground}\n{body}\n",
        xmlns="http://www.w3.org/2000/svg",
        width=width,
        height=height,
        viewBox=f"0 0 {coordinate(width)} {coordinate(height)}",
        role="img",
        font_family="Helvetica, Arial, 'DejaVu Sans', sans-serif",
        font_size=11,
        fill=INK,
    )


@dataclass(frozen=True)
class Scale:
    """A linear scale, which maps values from the first tick to the last onto coordinates from `start` to `end`."""

    ticks: tuple[float, ...]
    start: float
    end: float

    @classmethod
    def covering(cls, low: float, high: float, start: float, end: float, most: int) -> "Scale":
        """Makes a scale that covers `low` to `high` with round ticks, no more than about `most` of them."""
        rough = (high - low or 1.0) / most
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(each * power for each in (1, 2, 2.5, 5, 10) if each * power >= rough)
        first = math.floor(low / step)
        last = max(math.ceil(high / step), first + 1)
        return cls(tuple(index * step for index in range(first, last + 1)), start, end)

    def __call__(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def axes(x: Scale, y: Scale, across: str, up: str) -> Iterator[str]:
    """Draws a plot's grid, ticks and axis names, which take 62 units to its left and 42 below it."""
    for tick in x.ticks:
        yield path((x(tick), y.end), (x(tick), y.start), stroke=GRID if tick else GREY)
        yield text(x(tick), y.start + 15, figure(tick), text_anchor="middle")
    for tick in y.ticks:
        yield path((x.start, y(tick)), (x.end, y(tick)), stroke=GRID if tick else GREY)
        yield text(x.start - 6, y(tick) + 4, figure(tick), text_anchor="end")
    yield text((x.start + x.end) / 2, y.start + 33, across, text_anchor="middle", font_size=12)
    turned = f"translate({x.start - 56:g} {(y.start + y.end) / 2:.0f}) rotate(-90)"
    yield text(0, 0, up, text_anchor="middle", font_size=12, transform=turned)
