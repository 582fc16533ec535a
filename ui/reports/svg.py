"""Writes a figure as SVG with real text, in groups from which one panel can be cut out.

In a figure of several panels, each group at the top level that belongs to a panel has its letter as
``data-panel``. The group ``panel-a`` also has the ``data-box`` that holds all of them, in the form of
a ``viewBox``. The page's save links (``page._SAVE_PANEL``) need nothing more.
"""

from __future__ import annotations

import io
import itertools
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree  # nosec B405
from xml.etree.ElementTree import Element  # nosec B405

from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from .fonts import cover_glyphs
from .panels import colour_bars, panels_of, spare_legend

# The layout is measured in the first. The others are narrower, so their text cannot collide.
_FONTS = "'DejaVu Sans', Arial, Helvetica, 'Liberation Sans', sans-serif"
_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SETTINGS = {
    "svg.hashsalt": "",
    "svg.fonttype": "none",
    "svg.image_inline": True,
    "image.composite_image": False,
    "agg.path.chunksize": 2000,  # points; a bundle of curves drawn at once takes tens of megabytes
}
_DPI, _POINTS_PER_INCH = 150, 72
_MARGIN = 6  # points round a panel that is saved alone


class _Glyph(NamedTuple):
    x: float
    y: float
    style: str
    character: str


def write_svg(figure: Figure) -> bytes:
    """The same figure gives the same bytes."""
    parts = _name_parts(figure)
    cover_glyphs(figure)
    buffer = io.StringIO()
    with rc_context(_SETTINGS), _unenlarged(figure) as smooth:
        figure.savefig(buffer, format="svg", dpi=_DPI, facecolor="none", edgecolor="none")
    root = _parse(buffer.getvalue())
    for image in root.iter("image"):
        if image.get("id") in smooth:
            image.attrib.pop("style", None)  # matplotlib asks for square pixels
    _gather_definitions(root)
    for text in root.iter("text"):
        _make_editable(text)
    groups = {group.get("id"): group for group in root.iter("g")}
    for letter, artists in parts.items():
        _mark_panel(figure, letter, artists, groups)
    root.set("font-family", _FONTS)
    root.insert(0, Element("rect", id="background", width="100%", height="100%", fill="white"))
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)


@contextmanager
def _unenlarged(figure: Figure) -> Iterator[list[str]]:
    """Store small pictures cell for cell, and yield the ids of those to be enlarged smoothly.

    To enlarge them first, and compress the result, would be a quarter of a report's time.
    """
    small = {
        image: image.get_interpolation()
        for axes in figure.axes
        for image in axes.images
        if image.get_size()[1] <= axes.bbox.width / figure.dpi * _DPI
    }
    for index, image in enumerate(small):
        image.set(interpolation="none", gid=f"picture-{index}")
    try:
        yield [image.get_gid() for image, kind in small.items() if kind != "nearest"]
    finally:
        for image, kind in small.items():
            image.set_interpolation(kind)


def _name_parts(figure: Figure) -> dict[str, list[Artist]]:
    """Give an id to each lettered panel, its colour bars and its spare legend, and list them."""
    parts = {}
    for letter, axes in panels_of(figure).items():
        if not letter:
            continue
        axes.set_gid(f"panel-{letter}")
        parts[letter] = [axes]
        for index, bar in enumerate(colour_bars(axes), 1):
            bar.set_gid(f"colour-bar-{letter}{index}")
            parts[letter].append(bar)
        if (legend := spare_legend(axes)) is not None:
            legend.set_gid(f"legend-{letter}")
            parts[letter].append(figure.add_artist(legend))
    return parts


def _mark_panel(
    figure: Figure, letter: str, artists: list[Artist], groups: dict[str | None, Element]
) -> None:
    """Tag the groups of a panel's ``artists``, and record the box that holds them all."""
    boxes: list[Bbox] = []
    for artist in artists:
        group, box = groups[artist.get_gid()], _box_of(figure, artist)
        group.set("data-panel", letter)
        if artist in figure.artists:  # The spare legend shows only beside the panel alone.
            panel = Bbox.union(boxes)
            across, down = panel.x1 + _MARGIN - box.x0, panel.y0 - box.y0
            group.attrib.update(display="none", transform=f"translate({across:.1f} {down:.1f})")
            box = box.translated(across, down)
            artist.remove()
        boxes.append(box)
    bounds = Bbox.union(boxes).padded(_MARGIN).bounds
    groups[f"panel-{letter}"].set("data-box", " ".join(f"{value:.1f}" for value in bounds))


def _box_of(figure: Figure, artist: Artist) -> Bbox:
    """In the SVG's coordinates: points, from the figure's top left."""
    pixels = artist.get_tightbbox(figure.canvas.get_renderer())
    left, bottom, right, top = pixels.extents * _POINTS_PER_INCH / figure.dpi
    height = figure.get_figheight() * _POINTS_PER_INCH
    return Bbox.from_extents(left, height - top, right, height - bottom)


def _parse(svg: str) -> Element:
    """With plain tags, since registering a namespace's prefix would affect all of QGIS."""
    # matplotlib has just written it, and has escaped the user's text.
    root = ElementTree.fromstring(_NOT_IN_XML.sub("", svg))  # nosec B314
    for element in root.iter():
        element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
        if (target := element.attrib.pop(f"{{{_XLINK}}}href", None)) is not None:
            element.set("xlink:href", target)
    for metadata in root.findall("metadata"):  # it holds the date
        root.remove(metadata)
    root.attrib.update({"xmlns": _SVG, "xmlns:xlink": _XLINK})
    return root


def _gather_definitions(root: Element) -> None:
    """matplotlib defines a marker in the first panel that uses it, where the others would lose it."""
    gathered = Element("defs")
    for parent in list(root.iter()):
        for definitions in parent.findall("defs"):
            gathered.extend(definitions)
            parent.remove(definitions)
    root.insert(0, gathered)


def _make_editable(text: Element) -> None:
    """Let the text inherit the list of fonts, and make a formula read from left to right.

    matplotlib places each glyph of a formula by itself, sorted by font. That cannot be searched or
    edited, and is spaced wrongly in any other font.
    """
    text.set("style", _plain_style(text.get("style", "")))
    glyphs = []
    for span in list(text):
        style = _plain_style(span.get("style", ""))
        xs, ys = (map(float, span.get(axis, "0").split()) for axis in "xy")
        for x, y, character in zip(xs, itertools.cycle(ys), span.text or " "):
            glyphs.append(_Glyph(x, y, style, character.replace("\xa0", " ")))
        text.remove(span)
    if not glyphs:
        return
    text.text, baseline = None, 0.0
    for (y, style), run in itertools.groupby(sorted(glyphs), lambda glyph: (glyph.y, glyph.style)):
        span = ElementTree.SubElement(text, "tspan", dy=f"{y - baseline:.2f}", style=style)
        span.text, baseline = "".join(glyph.character for glyph in run), y


def _plain_style(style: str) -> str:
    """Without the font's name, and with the ``font`` shorthand, which editors misread, spelt out."""
    pairs = (rule.split(":", 1) for rule in style.split(";") if ":" in rule)
    rules = {name.strip(): value.strip() for name, value in pairs}
    rules.pop("font-family", None)
    for word in rules.pop("font", "").split():
        if word.endswith("px"):
            rules["font-size"] = word
            break  # the names of fonts follow
        if word.isdigit():
            rules["font-weight"] = word
        elif word in ("italic", "oblique"):
            rules["font-style"] = word
    return "; ".join(f"{name}: {value}" for name, value in rules.items())
