"""A damaged cache is only a miss, and an edit recompiles only what it can have changed."""

import ast
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from fractal_terrain.core.runtime import kernel_cache

CORE = Path(kernel_cache.__file__).resolve().parents[1]
MODULES = {
    "constants": "STEP = 1\n",
    "callee": "from .constants import STEP\nfrom .runtime.jit import kernel\n"
    "@kernel\ndef raised(x):\n    return x + STEP\n",
    "caller": "from .callee import (\n    raised,\n)\nfrom .runtime.jit import kernel\n"
    "@kernel\ndef twice(x):\n    return raised(raised(x))\n",
    "apart": "from .runtime.jit import kernel\n@kernel\ndef halved(x):\n    return x / 2\n",
}
RUN = """
from tiny.apart import halved
from tiny.caller import twice
from tiny.runtime.jit import compilations
found = []
for function, argument in ((twice, 1), (twice, 0.5), (halved, 3)):
    before = compilations()
    found.append((function(argument), compilations() > before))
print(found)
"""


class Package:
    """The runtime, with a few small kernels and a cache of its own."""

    def __init__(self, folder):
        self.folder, self.source, self.cache = folder, folder / "tiny", folder / "cache"
        self.install()

    def install(self):
        shutil.rmtree(self.source, ignore_errors=True)
        ignored = shutil.ignore_patterns("__pycache__")
        shutil.copytree(CORE / "runtime", self.source / "runtime", ignore=ignored)
        for name in ("errors.py", "text.py"):
            shutil.copy(CORE / name, self.source)
        for name, code in MODULES.items():
            (self.source / f"{name}.py").write_text(code)

    def run(self):
        """The three answers, and whether each was compiled."""
        variables = {**os.environ, "NUMBA_CACHE_DIR": str(self.cache)}
        command = [sys.executable, "-B", "-c", RUN]
        printed = subprocess.check_output(command, cwd=self.folder, env=variables, text=True)
        return tuple(map(list, zip(*ast.literal_eval(printed))))

    def files(self):
        return sorted(self.cache.rglob("*.nbc"))


@pytest.fixture
def package(tmp_path):
    package = Package(tmp_path)
    assert package.run() == ([3, 2.5, 1.5], [True, True, True])
    return package


def test_a_short_changed_or_misfiled_entry_is_compiled_again(package):
    halved, one, other = package.files()
    halved.write_bytes(halved.read_bytes()[:200])
    ones, others = one.read_bytes(), other.read_bytes()
    one.write_bytes(others)
    other.write_bytes(ones)
    assert package.run() == ([3, 2.5, 1.5], [True, True, True])
    content = bytearray(halved.read_bytes())
    content[len(content) // 3] ^= 1
    halved.write_bytes(content)
    assert package.run() == ([3, 2.5, 1.5], [False, False, True])


def test_an_upgrade_recompiles_only_what_imports_a_change_and_prunes_the_rest(package):
    idle, recent = (package.files()[0].with_name(f"{name}.nbc") for name in ("idle", "recent"))
    idle.touch()
    recent.touch()
    os.utime(idle, (0, 0))
    package.install()
    (package.source / "constants.py").write_text("STEP = 10\n")
    assert package.run() == ([21, 20.5, 1.5], [True, True, False])
    assert len(package.files()) == 4
    assert (idle.exists(), recent.exists()) == (False, True)


def test_kernels_run_with_nowhere_to_keep_them(tmp_path):
    package = Package(tmp_path)
    for in_the_way in (package.cache, package.source / "__pycache__"):
        in_the_way.touch()
    assert package.run()[0] == [3, 2.5, 1.5]


def test_every_import_in_the_core_is_seen():
    """The cache finds imports by a pattern, which is quicker than Python's own parser."""
    for module in CORE.rglob("*.py"):
        expected = set()
        for node in ast.walk(ast.parse(module.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                source = module.parents[node.level - 1].joinpath(*(node.module or "").split("."))
                if source.is_dir():
                    expected |= {source / f"{alias.name}.py" for alias in node.names}
                else:
                    expected.add(source.with_suffix(".py"))
        assert set(kernel_cache._imported_by(module)) == expected, module
