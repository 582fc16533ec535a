"""Why the landscape test withholds an answer, and what to bear in mind about one that it gives."""

from __future__ import annotations

import numpy as np

from ..grid import Grid, bounding_window
from ..runtime.tilewise import Cells
from ..screening.buildings import building_share, has_buildings
from ..screening.sinks import has_level_floors, sinks_are_filled
from ..text import figure, tr
from .asymmetry import BLOCK, LEAST_BLOCKS
from .grading import FEW_DEPRESSION_CELLS, LEAST_CELLS, Grading, is_narrow

# Averaging breached ground to cells twice as large gives back 0.3 or more of the surrogates'
# depressions. Averaging a model's valleys gives about 0.1.
_MOST_RATIO_AFTER_AVERAGING = 0.2
_AMPLE_SIDE = 250  # cells; a fifth of the river-cut crops of about this size were missed
# A smaller bounding box takes only seconds, and a fuller one wastes too little to be worth a word.
_SLOW_BOX_CELLS, _SPARSE_SHARE = 1_000_000, 0.25


def cost_notes(elevation: np.ndarray) -> list[str]:
    """To show before a test whose time will follow a bounding box that is mostly nodata."""
    valid = ~np.isnan(elevation)
    if not valid.any():
        return []
    box = valid[bounding_window(valid)]
    share = np.count_nonzero(box) / box.size
    if box.size < _SLOW_BOX_CELLS or share > _SPARSE_SHARE:
        return []
    message = tr(
        "The terrain fills only {share}% of its bounding box of {columns} × {rows} cells. Surrogates "
        "span the whole box, so the test needs most of the time and memory of a full one. For a quicker "
        "answer, cancel and test one compact part, by its extent."
    )
    rows, columns = map(figure, box.shape)
    return [message.format(share=figure(100 * share, 2), columns=columns, rows=rows)]


def unfit_for(elevation: Cells, grid: Grid, z_factor: float) -> dict[str, str]:
    """The questions that this kind of DEM would answer falsely, each with the reason."""
    if filled := _sign_of_filling(elevation):
        return {"asymmetry": filled, "grading": filled}
    if has_buildings(elevation, grid, z_factor):
        message = tr(
            "No answer on slope–area scaling: at least {share}% of the surface stands on walls, as "
            "buildings and trees do, and streets would pass for valleys. Use a bare-earth DEM, or "
            "test the open ground as a zone."
        )
        share = int(100 * building_share(elevation, grid, z_factor))
        return {"grading": message.format(share=share)}
    return {}


def _sign_of_filling(elevation: Cells) -> str:
    if sinks_are_filled(elevation):
        return tr(
            "No answer on depressions or slope–area scaling: there are peaks or flats but next to "
            "no closed depressions, as after filling or breaching, and that alone would pass for "
            "the work of rivers. Use the raw DEM, if this is not it."
        )
    if has_level_floors(elevation):
        return tr(
            "No answer on depressions or slope–area scaling: many closed depressions have level "
            "floors, as when a DEM was filled and then resampled, and that alone would pass for "
            "the work of rivers. Use the raw DEM, if this is not it."
        )
    return ""


def is_drained_when_averaged(coarser: Grading | None) -> bool:
    """Whether a DEM with no depressions owes that to valleys, and not to a breach's thin trenches.

    ``coarser`` is its grading on cells twice as large.
    """
    return bool(
        coarser and coarser.graded and coarser.depression_ratio <= _MOST_RATIO_AFTER_AVERAGING
    )


def only_coarser_cells() -> str:
    return tr(
        "No answer on depressions, nor on slope–area scaling on the DEM's own cells: there are "
        "peaks but next to no closed depressions, as in a model's output or after breaching. The "
        "valleys are still drained on coarser cells, where trenches are averaged away, so the "
        "answer on slope–area scaling is from those."
    )


def too_few_blocks() -> str:
    return tr(
        "No answer on depressions: the test needs {least} blocks of {side} × {side} cells "
        "with no nodata or water."
    ).format(least=LEAST_BLOCKS, side=BLOCK)


def too_few_streams() -> str:
    return tr(
        "No answer on slope–area scaling: the test needs {least} cells, and streams of "
        "several sizes outside closed depressions."
    ).format(least=figure(LEAST_CELLS))


def doubts(best: Grading, cells: int) -> list[str]:
    """What weakens the third answer, from the cell size that decided it and the DEM's valid cells."""
    notes = []
    if is_narrow(best.margin):
        if best.graded:
            message = tr(
                "Fluvial slope–area scaling was found only narrowly, so another seed or a slightly "
                "different area may change the answer. Met narrowly: {conditions}."
            )
        else:
            message = tr(
                "Fluvial slope–area scaling was missed only narrowly, so another seed or a slightly "
                "different area may change the answer. Missed narrowly: {conditions}."
            )
        close = [name for name in best.narrow if (best.margins[name] >= 1) == best.graded]
        notes.append(message.format(conditions="; ".join(condition_titles()[n] for n in close)))
    if best.graded and best.twin_depression_cells < FEW_DEPRESSION_CELLS:
        notes.append(
            tr(
                "The ground is so smooth or steep that even the surrogates have next to no closed "
                "depressions. So the lack of them is no evidence of rivers here, and the answer "
                "rests on the other two conditions."
            )
        )
    if not best.graded and cells < _AMPLE_SIDE**2:
        message = tr(
            "With under {side} × {side} cells, a no on slope–area scaling says little: there may be "
            "too few valleys to show it. Test a larger area."
        )
        notes.append(message.format(side=_AMPLE_SIDE))
    return notes


def condition_titles() -> dict[str, str]:
    """For each key of `Grading.margins`."""
    return {
        "excess": tr("the excess of θ"),
        "depressions": tr("the depression ratio"),
        "valleys": tr("the valley excess"),
    }
