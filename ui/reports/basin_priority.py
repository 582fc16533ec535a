"""The section on the basins' order of priority, and on how much it depends on any one measure."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Grid, Ranking, Watersheds
from ...core.text import tr
from . import plots
from .basin_list import Shown
from .basin_maps import priority_map
from .basin_measures import PIECE_MARK, all_measures
from .basin_tables import MOST_TABULATED, marked_name, offer_all
from .page import Report
from .quantities import fixed, number

_MOST_NAMED = 3
_MOST_AREA_RATIO = 10


def convention_note() -> str:
    return tr("The order of priority is a convention of morphometry, and no measure of erosion.")


def ranked_basins(ranking: Ranking, shown: Sequence[Shown]) -> list[Shown]:
    """The basin of each row of the ranking."""
    by_row = {one.row: one for one in shown}
    return [by_row[row] for row in ranking.basins.tolist()]


def firsts(ranked: Sequence[Shown], places: np.ndarray) -> str:
    """The names of the basins in first place."""
    names = [ranked[at].name for at in np.flatnonzero(places == 1).tolist()]
    return ", ".join(names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], "…"])


def priority_section(
    report: Report,
    shape: tuple[int, ...],
    grid: Grid,
    unit: str,
    found: Watersheds,
    shown: Sequence[Shown],
) -> None:
    if (ranking := found.ranking) is None:
        return
    ranked = ranked_basins(ranking, shown)
    report.heading(tr("Priority"))
    method = tr(
        "The basins are ranked by each of nine measures: by five of their streams from the largest "
        "value, and by four of their shape from the smallest. The compound rank is the mean of the "
        "nine, and the lowest comes first. It takes no account of slope, soil, cover or rain."
    )
    report.paragraph(f"{convention_note()} {method}")
    report.paragraph(
        tr(
            "Another channel threshold, or other cuts, can change the order entirely, and far more "
            "than leaving out one measure does. Try a few before you rely on it."
        )
    )
    areas = [one.basin.measures["area"] for one in ranked]
    if max(areas) > _MOST_AREA_RATIO * min(areas):
        message = tr(
            "The largest of these basins is {ratio} times the smallest. Several of the measures "
            "change with size alone, so the order partly reflects it."
        )
        report.paragraph(message.format(ratio=number(max(areas) / min(areas), 2)))
    count = len(found.basins)
    if len(ranked) < count:
        message = tr(
            "{ranked} of the {count} basins are ranked. One that holds others, or has no streams, "
            "is not."
        )
        report.paragraph(message.format(ranked=number(len(ranked)), count=number(count)))
    priority_map(report, shape, grid, unit, ranked, ranking.place)
    _ranks(report, ranking, ranked)
    _sensitivity(report, ranking, ranked)


def _ranks(report: Report, ranking: Ranking, ranked: Sequence[Shown]) -> None:
    measures = [all_measures()[field] for field in ranking.measures]
    order = np.argsort(ranking.place, kind="stable").tolist()
    best, worst = ranking.place_range.T.tolist()
    headers = [tr("Basin"), tr("Place"), tr("Compound rank"), *(m.symbol for m in measures)]
    rows = (
        [
            marked_name(ranked[at]),
            int(ranking.place[at]),
            fixed(ranking.priority[at]),
            *(number(rank, 7) for rank in ranking.ranks[at]),
            best[at] if best[at] == worst[at] else f"{best[at]}–{worst[at]}",
        ]
        for at in order[:MOST_TABULATED]
    )
    report.table([*headers, tr("Place if one measure is left out")], rows, one_line=True)
    terms = [f"{m.symbol}: {m.title}." for m in measures]
    terms.append(tr("Tied basins share the mean of their ranks. One that lacks RB is last by it."))
    if any(one.basin.has_inflow for one in ranked):
        message = tr(
            "{mark} marks a piece that a river runs through, whose shape and RB depend on where it "
            "was cut."
        )
        terms.append(message.format(mark=PIECE_MARK))
    report.define(*terms)
    fields = ["name", "prio_place", "priority"]
    fields += [f"{kind}_{f}" for kind in ("rank", "place_without") for f in ranking.measures]
    table = np.column_stack([ranking.place, ranking.priority, ranking.ranks, ranking.place_without])
    saved = ([ranked[at].name, *table[at].tolist()] for at in order)
    offer_all(report, "ranks", fields, saved, len(ranked))


def _sensitivity(report: Report, ranking: Ranking, ranked: Sequence[Shown]) -> None:
    report.heading(tr("How much the order depends on one measure"))
    moves = np.abs(ranking.place_without - ranking.place[:, None])
    message = tr(
        "With one measure left out, a basin moves by {mean} places on average, and by {most} at "
        "most."
    )
    overlap = tr(
        "The nine are not independent. The length of overland flow ranks in just the reverse order "
        "of drainage density, and compactness in that of circularity, so each pair cancels out. The "
        "form factor and the elongation ratio rank alike, so they count twice."
    )
    moved = message.format(mean=number(moves.mean(), 2), most=number(int(moves.max())))
    report.paragraph(f"{moved} {overlap}")
    headers = [
        tr("Measure left out"),
        tr("Basins that move"),
        tr("Mean move, in places"),
        tr("Greatest move"),
        tr("First place"),
    ]
    rows = (
        [
            all_measures()[field].title,
            np.count_nonzero(own),
            fixed(own.mean(), 1),
            own.max(),
            firsts(ranked, places),
        ]
        for field, own, places in zip(ranking.measures, moves.T, ranking.place_without.T)
    )
    report.table(headers, rows)
    _moves_figure(report, ranking)


def _moves_figure(report: Report, ranking: Ranking) -> None:
    from matplotlib.ticker import MaxNLocator

    caption = tr("Each basin's place, and the range of its places if any one measure is left out.")
    is_crowded = ranking.place.size > MOST_TABULATED
    with report.figure(caption) as (axes,):
        best, worst = ranking.place_range.T
        style = {"color": plots.SKY, "linewidth": 0.3 if is_crowded else 2, "label": tr("Range")}
        axes.vlines(ranking.place, best, worst, rasterized=is_crowded, **style)
        style = {"color": plots.INK, "markersize": 1 if is_crowded else 4, "label": tr("Place")}
        axes.plot(ranking.place, ranking.place, "o", rasterized=is_crowded, **style)
        plots.label(axes, tr("Place by all nine measures"), tr("Place if one measure is left out"))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(6, integer=True))
