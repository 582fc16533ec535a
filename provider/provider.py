"""The Processing provider and its list of algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.box_counting import BoxCounting
from ..algorithms.cascade import Cascade
from ..algorithms.check_environment import CheckEnvironment
from ..algorithms.fbm_surface import FbmSurface
from ..algorithms.flood_lakes import FloodLakes
from ..algorithms.fractal_basin import FractalBasin
from ..algorithms.lake_network import LakeNetwork
from ..algorithms.lake_statistics import LakeStatistics
from ..algorithms.levy_surface import LevySurface
from ..algorithms.local_dimension import LocalDimension
from ..algorithms.mark_goodchild import MarkGoodchild
from ..algorithms.multifractal_analysis import MultifractalAnalysis
from ..algorithms.multifractal_surface import MultifractalSurface
from ..algorithms.network_morphometry import NetworkMorphometry
from ..algorithms.null_test import NullTest
from ..algorithms.percolation_delineation import PercolationDelineation
from ..algorithms.percolation_network import PercolationNetwork
from ..algorithms.power_spectrum import PowerSpectrum
from ..algorithms.precipiton import Precipiton
from ..algorithms.skeleton_channels import SkeletonChannels
from ..algorithms.variogram import Variogram
from ..ui.about import icon_path, version
from .bundled_models import BundledModel, model_titles

ALGORITHMS = (
    FbmSurface,
    LevySurface,
    MultifractalSurface,
    Cascade,
    FractalBasin,
    PercolationNetwork,
    Precipiton,
    FloodLakes,
    LakeNetwork,
    PercolationDelineation,
    SkeletonChannels,
    Variogram,
    LocalDimension,
    PowerSpectrum,
    MultifractalAnalysis,
    BoxCounting,
    LakeStatistics,
    MarkGoodchild,
    NetworkMorphometry,
    NullTest,
    CheckEnvironment,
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
        # A model looks its steps up in the registry, which a provider joins only after loading.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for name in model_titles():
                self.addAlgorithm(BundledModel(name))
