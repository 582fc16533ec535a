"""The plugin's version, and the papers that it follows."""

from __future__ import annotations

from pathlib import Path

from .. import __version__

ROOT = Path(__file__).resolve().parent.parent
SUBJECT_VARIABLE = "fractal_terrain_subject"  # With it, a model says what its reports are of.
GENERATOR_TAG = '<meta name="generator" content="Fractal Terrain">'

GOODCHILD = (
    "Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich "
    "landscapes. Mathematical Geology 20, 615–630."
)
STARK = (
    "Stark, C. P. (1991). An invasion percolation model of drainage network evolution. "
    "Nature 352, 423–425."
)
CHASE = (
    "Chase, C. G. (1992). Fluvial landsculpting and the fractal dimension of topography. "
    "Geomorphology 5, 39–57."
)
SAGAR = (
    "Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of "
    "fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, "
    "77–92."
)
GAGNON = (
    "Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. "
    "Nonlinear Processes in Geophysics 13, 541–570."
)
BARNES_HIERARCHY = (
    "Barnes, R., Callaghan, K. L. and Wickert, A. D. (2020). Computing water flow through complex "
    "landscapes, part 2: finding hierarchies in depressions and morphological segmentations. "
    "Earth Surface Dynamics 8, 431–445."
)
BARNES_RUNOFF = (
    "Barnes, R., Callaghan, K. L. and Wickert, A. D. (2021). Computing water flow through complex "
    "landscapes, part 3: Fill–Spill–Merge, flow routing in depression hierarchies. Earth Surface "
    "Dynamics 9, 105–121."
)
LINDSAY_AND_DHUN = (
    "Lindsay, J. B. and Dhun, K. (2015). Modelling surface drainage patterns in altered landscapes "
    "using LiDAR. International Journal of Geographical Information Science 29, 397–411."
)


def version() -> str:
    return __version__


def icon_path(name: str) -> str:
    return str(ROOT / "ui" / "icons" / f"{name}.svg")
