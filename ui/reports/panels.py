"""The panels of a figure: their letters, and what each needs in order to be saved alone."""

from __future__ import annotations

from functools import partial
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.legend import Legend
    from matplotlib.transforms import Bbox

_UNLISTED = "_ "  # matplotlib leaves a label that starts with an underscore out of the legend


def unlisted(name: str) -> str:
    """A label that names a series in the saved data, but not in the legend."""
    return _UNLISTED + name


def series_name(artist: Artist) -> str:
    """The name of a series, whether or not the legend lists it. Empty if it has none."""
    label = artist.get_label() or ""
    if label.startswith(_UNLISTED):
        return label.removeprefix(_UNLISTED)
    return "" if label.startswith("_") else label


def panels_of(figure: Figure) -> dict[str, Axes]:
    """The plots and maps by letter, in reading order. A panel on its own has the letter "".

    Colour bars, and places in the grid that were left blank, are not panels.
    """
    panels = [
        axes
        for axes in figure.axes
        if axes.get_label() != "<colorbar>"
        and axes.get_visible()
        and (axes.axison or axes.has_data())
    ]
    return {"": panels[0]} if len(panels) == 1 else dict(zip(ascii_lowercase, panels))


def add_letters(figure: Figure) -> None:
    """Write (a), (b), … at the top left of the panels that do not have their letter yet."""
    for letter, axes in panels_of(figure).items():
        name = f"letter-{letter}"
        if letter and not any(text.get_gid() == name for text in axes.texts):
            axes.annotate(
                f"({letter})",
                (0, 1),
                (-5, 6),
                xycoords=partial(_box_to_avoid, axes),
                textcoords="offset points",
                ha="right",
                va="baseline",
                fontsize=10.5,
                fontweight="bold",
                annotation_clip=False,
                gid=name,
            )


def _box_to_avoid(axes: Axes, renderer: Any) -> Bbox:
    """The frame, widened to a title or a legend above it, and raised to a long y label."""
    from matplotlib.transforms import Bbox

    left, bottom, right, top = axes.bbox.extents
    if axes.get_title():
        left = min(left, axes.title.get_window_extent(renderer).x0)
    legend = axes.get_legend()
    # A legend with no anchor lies in the frame. It avoids the letter, so measuring it would recurse.
    if legend is not None and legend.get_bbox_to_anchor() is not axes.bbox:
        box = legend.get_window_extent(renderer)
        if box.y1 > top:
            left = min(left, box.x0)
    if axes.axison and axes.get_ylabel():
        top = max(top, axes.yaxis.label.get_window_extent(renderer).y1)
    return Bbox.from_extents(left, bottom, right, top)


def colour_bars(axes: Axes) -> list[Axes]:
    coloured = (*axes.images, *axes.collections)
    return [artist.colorbar.ax for artist in coloured if artist.colorbar is not None]


def spare_legend(axes: Axes) -> Legend | None:
    """A legend for a panel that relies on a neighbour's legend or on the caption.

    None if the panel has its own, or needs none. It lies at the figure's top left, once it is added.
    """
    from matplotlib.legend import Legend

    if axes.get_legend() is not None:
        return None
    legends = filter(None, (*axes.figure.legends, *(a.get_legend() for a in axes.figure.axes)))
    listed = {text.get_text() for legend in legends for text in legend.get_texts()}
    listed -= {text.get_text() for text in axes.texts}  # those are named beside their points
    entries = {name: handle for handle, name in zip(*axes.get_legend_handles_labels())}
    for artist in (*axes.lines, *axes.collections, *axes.patches):
        if series_name(artist) in listed:
            entries.setdefault(series_name(artist), artist)
    if not entries:
        return None
    # Beside the last panel it would be off the figure, where matplotlib clips lines away.
    place = {
        "loc": "upper left",
        "bbox_to_anchor": (0, 1),
        "bbox_transform": axes.figure.transFigure,
    }
    legend = Legend(axes, [*entries.values()], [*entries], frameon=False, fontsize=8.5, **place)
    legend.set_in_layout(False)
    return legend
