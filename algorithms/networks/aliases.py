"""Readable names for the fields of stream layers and of morphometry tables.

The released field ``length`` is a different length in each, so each alias says which.
"""

from __future__ import annotations

from ...core.text import tr


def common_aliases(unit: str) -> dict[str, str]:
    """The fields that mean the same in every layer. ``unit`` is the unit of length."""
    return {
        "basin_id": tr("Basin id"),
        "name": tr("Basin name"),
        "note": tr("Warnings"),
        "chan_area": f"{tr('Channel threshold')} ({unit}²)",
    }


def link_aliases(unit: str) -> dict[str, str]:
    return {
        **common_aliases(unit),
        "link_id": tr("Link id"),
        "down_id": tr("Id of the next link downstream"),
        "strahler": tr("Strahler order"),
        "shreve": tr("Shreve magnitude"),
        "length": f"{tr('Length of this link')} ({unit})",
        "up_area": f"{tr('Drainage area')} ({unit}²)",
        "link_type": tr("Link type"),
        "up_lake": tr("Id of the lake at the upstream end"),
        "down_lake": tr("Id of the lake at the downstream end"),
        "lake_len": f"{tr('Distance across the lake downstream')} ({unit})",
        "head_len": f"{tr('Distance from the divide to the channel head')} ({unit})",
        "straight": f"{tr('Straight distance between the ends')} ({unit})",
        "source_id": tr("Id of the input polygon"),
    }


def order_aliases(unit: str) -> dict[str, str]:
    """For a table with a row for each Strahler order."""
    return {
        **common_aliases(unit),
        "order": tr("Strahler order"),
        "count": tr("Number of streams"),
        "length": f"{tr('Total length of the streams of this order')} ({unit})",
        "mean_len": f"{tr('Mean stream length')} ({unit})",
        "mean_area": f"{tr('Mean drainage area')} ({unit}²)",
    }


def morphometry_aliases(unit: str) -> dict[str, str]:
    """For the table of network morphometry, with a row for each basin."""
    ratios = {"rb": tr("Bifurcation ratio"), "rl": tr("Length ratio"), "ra": tr("Area ratio")}
    fitted, dimension = tr("{ratio}, by regression"), tr("Fractal dimension {symbol}")
    symbols = ("D1", "D2", "D3", "D4", "D5", "D6", "d_f", "d_l", "d_min")
    return {
        **common_aliases(unit),
        "max_order": tr("Highest Strahler order"),
        "sources": tr("Number of sources"),
        "links": tr("Number of links"),
        "length": f"{tr('Total stream length')} ({unit})",
        "main_len": f"{tr('Main stream length')} ({unit})",
        "area": f"{tr('Drainage area')} ({unit}²)",
        **ratios,
        **{f"{field}_fit": fitted.format(ratio=title) for field, title in ratios.items()},
        "density": f"{tr('Drainage density')} (1/{unit})",
        "frequency": f"{tr('Stream frequency')} (1/{unit}²)",
        "melton": tr("Frequency over density squared, F/D²"),
        "hack": tr("Hack's exponent"),
        "length_exp": tr("Exponent of total stream length against area"),
        "alpha": tr("Sagar's α: log main stream length / log area"),
        "beta": tr("Sagar's β: log total stream length / log area"),
        **{symbol.lower(): dimension.format(symbol=symbol) for symbol in symbols},
        "gamma_k": tr("Gamma shape of interior link lengths"),
        "gamma_len": f"{tr('Gamma scale of interior link lengths')} ({unit})",
        "circular": tr("Circularity"),
    }
