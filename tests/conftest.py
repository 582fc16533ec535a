import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent

if os.environ.get("FRACTAL_TERRAIN_NARROW_INTEGERS"):
    import narrow_integers

    narrow_integers.install()

# The root is the package, whatever the clone's folder is called.
if "fractal_terrain" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "fractal_terrain", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["fractal_terrain"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["fractal_terrain"])


@pytest.fixture(scope="session")
def data():
    """The folder of real DEMs and rivers."""
    folder = os.environ.get("FRACTAL_TERRAIN_DATA")
    if not folder:
        pytest.skip("FRACTAL_TERRAIN_DATA does not name the folder of real data")
    return Path(folder)
