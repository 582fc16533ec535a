"""What each measure of a basin is called, and how it is defined."""

from __future__ import annotations

from typing import NamedTuple

from ...core.text import tr

_HORTON_32, _HORTON_45 = "Horton 1932", "Horton 1945"
_SCHUMM, _MELTON = "Schumm 1956", "Melton 1958"

SOURCES = (
    "Benson, M. A. (1962). US Geological Survey Water-Supply Paper 1580-B.",
    "Gravelius, H. (1914). Flusskunde. Göschen, Berlin.",
    "Hack, J. T. (1957). US Geological Survey Professional Paper 294-B.",
    "Horton, R. E. (1932). Transactions, American Geophysical Union 13, 350–361.",
    "Horton, R. E. (1945). Geological Society of America Bulletin 56, 275–370.",
    "La Barbera, P. and Rosso, R. (1989). Water Resources Research 25, 735–741.",
    "Melton, M. A. (1958). Journal of Geology 66, 35–54.",
    "Melton, M. A. (1965). Journal of Geology 73, 1–38.",
    "Miller, V. C. (1953). Columbia University, Department of Geology, Technical Report 3.",
    "Perron, J. T. and Royden, L. (2013). Earth Surface Processes and Landforms 38, 570–576.",
    "Schumm, S. A. (1956). Geological Society of America Bulletin 67, 597–646.",
    "Smith, K. G. (1950). American Journal of Science 248, 655–668.",
    "Strahler, A. N. (1952). Geological Society of America Bulletin 63, 1117–1142.",
    "Strahler, A. N. (1958). Geological Society of America Bulletin 69, 279–300.",
)

# These take the outlet to be that of all the water, or each stream to be there from its source. In a
# piece that a river runs through they are marked, since they lose their usual meaning.
OF_WHOLE_BASINS = {
    *("area", "length", "form", "elongation", "circular", "gravelius"),
    *("rel_ratio", "melton_rug", "hypso_int"),
    *("path_len", "path_slope", "slope_1085", "sinuosity"),
    *("rb", "rl", "ra", "hack", "network_d"),
}
PIECE_MARK = "†"


class Measure(NamedTuple):
    """One field of the table of basins.

    Its unit is the unit of length raised to ``power``, unless ``other`` gives another.
    """

    title: str
    symbol: str
    definition: str
    source: str = ""
    power: int = 0
    other: str = ""

    def unit(self, length: str) -> str:
        powers = {2: "{}²", 1: "{}", 0: "", -1: "1/{}", -2: "1/{}²"}
        return self.other or powers[self.power].format(length)

    def alias(self, length: str) -> str:
        unit = self.unit(length)
        return f"{self.title} ({unit})" if unit else self.title


def groups() -> dict[str, dict[str, Measure]]:
    return {
        tr("Shape"): _shape(),
        tr("Relief"): _relief(),
        tr("Longest flow path"): _path(),
        tr("Streams"): _streams(),
        tr("River profiles"): _profiles(),
        tr("Other measures"): _others(),
    }


def all_measures() -> dict[str, Measure]:
    return {field: measure for group in groups().values() for field, measure in group.items()}


def _shape() -> dict[str, Measure]:
    outline = tr("The outline with its steps smoothed, to within one cell")
    farthest = tr("From the outlet straight to the farthest point of the outline")
    return {
        "area": Measure(
            tr("Drainage area"), "A", tr("The total area of the basin's cells"), power=2
        ),
        "perimeter": Measure(tr("Perimeter"), "P", outline, power=1),
        "length": Measure(tr("Basin length"), "Lb", farthest, power=1),
        "form": Measure(tr("Form factor"), "Rf", "A / Lb²", _HORTON_32),
        "elongation": Measure(tr("Elongation ratio"), "Re", "2 √(A/π) / Lb", _SCHUMM),
        "circular": Measure(tr("Circularity"), "Rc", "4πA / P²", "Miller 1953"),
        "gravelius": Measure(
            tr("Gravelius's compactness"), "Kc", "P / (2 √(πA))", "Gravelius 1914"
        ),
    }


def _relief() -> dict[str, Measure]:
    of_cells, slopes = (
        tr("Of the basin's cells, before any filling"),
        tr("From each cell's four neighbours"),
    )
    return {
        "z_min": Measure(tr("Minimum elevation"), "zmin", of_cells, other="m"),
        "z_mean": Measure(tr("Mean elevation"), "zmean", of_cells, other="m"),
        "z_max": Measure(tr("Maximum elevation"), "zmax", of_cells, other="m"),
        "relief": Measure(tr("Relief"), "H", "zmax − zmin", other="m"),
        "rel_ratio": Measure(tr("Relief ratio"), "Rh", "H / Lb", _SCHUMM),
        "ruggedness": Measure(tr("Ruggedness number"), "Rn", "H · Dd", "Strahler 1958"),
        "melton_rug": Measure(tr("Melton's ruggedness"), "M", "H / √A", "Melton 1965"),
        "mean_slope": Measure(tr("Mean gradient"), "", slopes, other="m/m"),
        "slope_deg": Measure(tr("Mean slope angle"), "", slopes, other="°"),
        "hypso_int": Measure(
            tr("Hypsometric integral"), "HI", "(zmean − zmin) / H", "Strahler 1952"
        ),
    }


def _path() -> dict[str, Measure]:
    way = tr("From the divide to the outlet, cell by cell")
    fall, part = (
        tr("Its fall over its length"),
        tr("Its slope between 10% and 85% of the way up from the outlet"),
    )
    bends = tr("Its length over the distance between its ends")
    return {
        "path_len": Measure(tr("Length of the longest flow path"), "", way, power=1),
        "path_slope": Measure(tr("Slope of the longest flow path"), "", fall, other="m/m"),
        "slope_1085": Measure(tr("10–85 slope"), "", part, "Benson 1962", other="m/m"),
        "sinuosity": Measure(tr("Sinuosity"), "", bends),
    }


def _streams() -> dict[str, Measure]:
    order = tr("Sources are 1, and two streams of one order make the next")
    whole = tr("Along the flow, with the ways across lakes")
    across = tr("The part of the total stream length that is across lakes")
    hack = tr("The slope of log main stream length on log drainage area, over the sub-basins")
    return {
        "max_order": Measure(tr("Highest Strahler order"), "", order, "Strahler 1952"),
        "streams": Measure(tr("Number of streams"), "N", tr("Of all orders")),
        "stream_len": Measure(tr("Total stream length"), "L", whole, power=1),
        "in_lakes": Measure(tr("Stream length across lakes"), "", across, power=1),
        "rb": Measure(
            tr("Bifurcation ratio"),
            "RB",
            tr("The mean of {ratio}").format(ratio="N(u) / N(u+1)"),
            _HORTON_45,
        ),
        "rl": Measure(
            tr("Length ratio"),
            "RL",
            tr("The mean of {ratio}").format(ratio="L̄(u+1) / L̄(u)"),
            _HORTON_45,
        ),
        "ra": Measure(
            tr("Area ratio"), "RA", tr("The mean of {ratio}").format(ratio="Ā(u+1) / Ā(u)"), _SCHUMM
        ),
        "density": Measure(tr("Drainage density"), "Dd", "L / A", _HORTON_32, -1),
        "frequency": Measure(tr("Stream frequency"), "F", "N / A", _HORTON_32, -2),
        "texture": Measure(tr("Drainage texture"), "T", "N / P", "Smith 1950", -1),
        "overland": Measure(tr("Length of overland flow"), "Lo", "1 / (2 Dd)", _HORTON_45, 1),
        "maintain": Measure(tr("Constant of channel maintenance"), "C", "1 / Dd", _SCHUMM, 1),
        "f_over_d2": Measure(tr("Frequency over density squared, F/D²"), "", "F / Dd²", _MELTON),
        "hack": Measure(tr("Hack's exponent"), "h", hack, "Hack 1957"),
    }


def _profiles() -> dict[str, Measure]:
    collapse = tr("The θ with which the streams' elevations lie most nearly on one line in χ")
    mean = tr("The slope of elevation on χ at the reference concavity, as a mean along the streams")
    margin = tr("The change of θ that would double the variance about that line")
    source = "Perron & Royden 2013"
    return {
        "concavity": Measure(tr("Concavity"), "θ", collapse, source),
        "concav_err": Measure(tr("Margin of the concavity"), "", margin),
        "ksn": Measure(tr("Mean normalised steepness"), "ksn", mean, source, other="m^2θ"),
    }


def _others() -> dict[str, Measure]:
    lakes = tr(
        "The share of the area in level water or large closed depressions, other than rivers and "
        "gorges"
    )
    surface = tr(
        "From the variogram of elevation, at lags of 2 to 16 cells: 2 is smooth, and 3 is jagged"
    )
    closed = tr("Of all that drains to the outlet, through large, deep ones that may never spill")
    edge = tr("The share of the outline at the DEM's edge or at nodata")
    return {
        "lake_share": Measure(tr("Share of the area in lakes"), "", lakes),
        "fractal_d": Measure(tr("Fractal dimension of the surface"), "D", surface, "Chase 1992"),
        "network_d": Measure(
            tr("Fractal dimension of the network"), "", "log RB / log RL", "La Barbera & Rosso 1989"
        ),
        "edge_share": Measure(tr("Share of the outline cut by the edge"), "", edge),
        "sink_share": Measure(tr("Share that drains through closed depressions"), "", closed),
        "void_share": Measure(
            tr("Share of the area in bridged voids"),
            "",
            tr("Nodata inside the DEM, across which elevations were interpolated"),
        ),
    }
