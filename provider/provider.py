"""The Processing provider and its list of algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.check_environment import CheckEnvironment
from ..algorithms.conditioning.condition_dem import ConditionDem
from ..algorithms.depressions.nested_lakes import NestedLakes
from ..algorithms.drainage.flood_lakes import FloodLakes
from ..algorithms.drainage.lake_network import LakeNetwork
from ..algorithms.drainage.lake_statistics import LakeStatistics
from ..algorithms.erosion.precipiton import Precipiton
from ..algorithms.grain.terrain_grain import TerrainGrain
from ..algorithms.landscape.landscape_test import LandscapeTest
from ..algorithms.networks.mark_goodchild import MarkGoodchild
from ..algorithms.networks.network_morphometry import NetworkMorphometry
from ..algorithms.nulltest.null_test import NullTest
from ..algorithms.percolation.percolation_delineation import PercolationDelineation
from ..algorithms.percolation.percolation_network import PercolationNetwork
from ..algorithms.scaling.box_counting import BoxCounting
from ..algorithms.scaling.local_dimension import LocalDimension
from ..algorithms.scaling.multifractal_analysis import MultifractalAnalysis
from ..algorithms.scaling.power_spectrum import PowerSpectrum
from ..algorithms.scaling.variogram import Variogram
from ..algorithms.screening.check_dem import CheckDem
from ..algorithms.skeletons.fractal_basin import FractalBasin
from ..algorithms.skeletons.skeleton_channels import SkeletonChannels
from ..algorithms.surfaces.cascade import Cascade
from ..algorithms.surfaces.fbm_surface import FbmSurface
from ..algorithms.surfaces.levy_surface import LevySurface
from ..algorithms.surfaces.multifractal_surface import MultifractalSurface
from ..algorithms.synthesis.similar_terrain import SimilarTerrain
from ..algorithms.watersheds.watershed import Watershed
from ..ui.about import icon_path, version
from .bundled_models import BundledModel, model_titles

ALGORITHMS = (
    SimilarTerrain,
    FbmSurface,
    LevySurface,
    MultifractalSurface,
    Cascade,
    FractalBasin,
    PercolationNetwork,
    Precipiton,
    FloodLakes,
    NestedLakes,
    ConditionDem,
    LakeNetwork,
    PercolationDelineation,
    SkeletonChannels,
    Watershed,
    Variogram,
    LocalDimension,
    TerrainGrain,
    PowerSpectrum,
    MultifractalAnalysis,
    BoxCounting,
    LakeStatistics,
    MarkGoodchild,
    NetworkMorphometry,
    LandscapeTest,
    NullTest,
    CheckDem,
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
