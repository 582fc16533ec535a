"""The Processing provider and its list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.box_counting import BoxCounting
from ..algorithms.check_environment import CheckEnvironment
from ..algorithms.fbm_surface import FbmSurface
from ..algorithms.flood_lakes import FloodLakes
from ..algorithms.fractal_basin import FractalBasin
from ..algorithms.lake_network import LakeNetwork
from ..algorithms.lake_statistics import LakeStatistics
from ..algorithms.mark_goodchild import MarkGoodchild
from ..algorithms.network_morphometry import NetworkMorphometry
from ..algorithms.null_test import NullTest
from ..algorithms.percolation_delineation import PercolationDelineation
from ..algorithms.percolation_network import PercolationNetwork
from ..algorithms.precipiton import Precipiton
from ..algorithms.skeleton_channels import SkeletonChannels
from ..algorithms.variogram import Variogram
from ..ui.about import icon_path, version
from .bundled_models import BundledModel, model_titles

ALGORITHMS = (
    FbmSurface,
    FloodLakes,
    LakeNetwork,
    LakeStatistics,
    MarkGoodchild,
    NetworkMorphometry,
    PercolationNetwork,
    PercolationDelineation,
    NullTest,
    Precipiton,
    BoxCounting,
    FractalBasin,
    SkeletonChannels,
    CheckEnvironment,
    Variogram,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "fractalterrain"

    def name(self) -> str:
        return "Fractal Terrain"

    def versionInfo(self) -> str:
        return version()

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for name in model_titles():
            self.addAlgorithm(BundledModel(name))
