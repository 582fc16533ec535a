"""What filling may have got wrong in a basin: banks across streams, and lakes that never spill."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..conditioning.banks import NOTABLE_CHANGE, Bank, find_banks
from ..conditioning.closed import area_through
from ..runtime.progress import Progress
from ..text import figure, tr
from .flow import Flow
from .nesting import Nesting

_NOTABLE_SHARE = 0.01  # less is within the error of any basin's area
_KM2 = 1e6


class BankDoubt(NamedTuple):
    """The ``bank`` that matters most, and a whole basin's area as routed and with short cuts."""

    bank: Bank
    area: float
    cut_area: float

    def note(self) -> str:
        message = tr(
            "A bank {height} m high at {place} holds water back. With a cut of {length} m through "
            "it, the basin would cover {cut_area}, not {area}. If water passes there, give a "
            "culvert, or a longest breach of {breach} m."
        )
        return message.format(
            height=figure(self.bank.height, 2),
            place=cell_name(self.bank.cell),
            length=figure(self.bank.length, 2),
            cut_area=_area(self.cut_area),
            area=_area(self.area),
            breach=figure(10 * math.ceil(self.bank.length / 10)),
        )


def cell_name(cell: tuple[int, int]) -> str:
    """How a note names a cell. A program that knows the map can put coordinates in its place."""
    return tr("row {row}, column {column}").format(row=cell[0], column=cell[1])


def bank_doubts(
    flow: Flow, nesting: Nesting, outlets: list[int], z_factor: float, progress: Progress
) -> dict[int, BankDoubt]:
    """Those of the nesting's ``outlets`` whose basins short cuts would change notably."""
    if not outlets:
        return {}
    mouths = np.unique(np.concatenate([nesting.outlet_mouths[outlet] for outlet in outlets]))
    grids = (
        flow.conditioning.elevation,
        flow.waters.flooded.filled,
        flow.direction,
        flow.accumulation,
    )
    found = find_banks(
        *grids, flow.grid, nesting.mouths[mouths], z_factor=z_factor, progress=progress
    )
    banks = {mouth: bank for mouth, bank in zip(mouths.tolist(), found) if bank}
    areas, doubts = flow.areas_at(nesting.mouths), {}
    for outlet in outlets:
        own = nesting.outlet_mouths[outlet]
        # What a cut moves from one of an outlet's mouths to another stays in its basin.
        changes = {banks[m]: banks[m].cut_area - banks[m].area for m in own.tolist() if m in banks}
        area, change = float(areas[own].sum()), sum(changes.values())
        if abs(change) > NOTABLE_CHANGE * area:
            bank = max(changes, key=lambda bank: changes[bank] / change)
            doubts[outlet] = BankDoubt(bank, area, area + change)
    return doubts


def without_moved_mouths(doubts: dict[int, BankDoubt]) -> dict[int, BankDoubt]:
    """For an outlet that nobody placed. It would follow a river that a cut took from it whole."""
    return {outlet: d for outlet, d in doubts.items() if d.cut_area > NOTABLE_CHANGE * d.area}


def sink_shares(flow: Flow, nesting: Nesting) -> list[float]:
    """For each basin, the share of all that drains to its outlet through large, deep depressions."""
    through = area_through(flow.closed, flow.direction, nesting.mouths)
    areas = flow.areas_at(nesting.mouths)
    mouths = (nesting.outlet_mouths[outlet] for outlet in nesting.outlets)
    return [min(float(through[own].sum() / areas[own].sum()), 1.0) for own in mouths]


def sink_notes(share: float) -> list[str]:
    if share < _NOTABLE_SHARE:
        return []
    message = tr(
        "{percent}% of it drains through large, deep closed depressions, which were filled until "
        "they spill. If one never does, give it as a sink to keep."
    )
    return [message.format(percent=figure(100 * share, 3 if share > 0.99 else 2))]


def _area(area: float) -> str:
    return f"{figure(area / _KM2, 3)} km²" if area >= _KM2 else f"{figure(area, 3)} m²"
