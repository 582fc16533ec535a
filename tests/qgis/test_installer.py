"""The installer runs the real pip, on wheels made here and served on loopback."""

import base64
import importlib
import importlib.util
import os
import shutil
import sys
import zipfile

import numpy as np
import pytest
from gis import desktop, run
from mock_index import serving
from qgis.core import QgsNetworkAccessManager, QgsSettings
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyFactory
from qgis.PyQt.QtWidgets import QApplication

from fractal_terrain.core.runtime import jit
from fractal_terrain.provider.plugin import guards_for
from fractal_terrain.ui.packages import (
    check as package_check,
)
from fractal_terrain.ui.packages import (
    profile_folders as package_folders,
)
from fractal_terrain.ui.packages import (
    requirements as packages,
)
from fractal_terrain.ui.packages import (
    trial_inside,
)
from fractal_terrain.ui.packages.child_python import python_program
from fractal_terrain.ui.packages.installer import InstallDialog
from fractal_terrain.ui.packages.proxy import proxy_variables

REFUSAL = (
    "dlopen(libllvmlite.dylib, 0x0006): code signature not valid for use in process: "
    "mapping process and mapped file (non-platform) have different Team IDs"
)
# llvmlite puts an error of its own in front of the system's.
RAISE_REFUSAL = f"raise OSError('Could not load shared object file') from OSError({REFUSAL!r})"


def make_wheel(folder, name, version, needs="", files=None, tag="py3-none-any"):
    with zipfile.ZipFile(folder / f"{name}-{version}-{tag}.whl", "w") as wheel:
        info = f"{name}-{version}.dist-info"
        for file, code in (files or {f"{name}/__init__.py": f"__version__ = {version!r}"}).items():
            wheel.writestr(file, code)
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}"
        )
        wheel.writestr(
            f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
        )
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture(autouse=True)
def index(tmp_path, monkeypatch):
    """pip is cut off from this machine's own indexes and proxies."""
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    monkeypatch.setenv("PIP_RETRIES", "0")
    with serving(tmp_path) as served:
        monkeypatch.setenv("PIP_INDEX_URL", served.url)
        yield served
    QgsSettings().remove("fractal_terrain")
    package_folders.forget_installed_packages()
    for name in ("wanted", "helper"):
        sys.modules.pop(name, None)
    for folder in package_folders.package_folder().parent.glob("fractal_terrain_packages_*"):
        shutil.rmtree(folder)


@pytest.fixture
def wanting(monkeypatch):
    def open_dialog(*more, **options):
        wanted = packages.Package("wanted", "wanted", "python3-wanted", **options)
        monkeypatch.setattr(packages, "PACKAGES", (packages.PACKAGES[0], *more, wanted))
        return InstallDialog()

    return open_dialog


@pytest.fixture
def dialog(wanting):
    return wanting()


def put_module(folder, name, code):
    (folder / name).mkdir(parents=True)
    (folder / name / "__init__.py").write_text(code)


def press_install(dialog):
    offer = dialog.message.text()
    dialog.install_button.click()
    while dialog.message.text() == offer:
        QApplication.processEvents()


def test_it_installs_only_on_request_and_keeps_qgiss_numpy(tmp_path, dialog):
    make_wheel(tmp_path, "wanted", "2.0", "Requires-Dist: numpy>=99\n")
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: numpy\n")
    for version in (np.__version__, "99.0"):
        make_wheel(tmp_path, "numpy", version)
    QApplication.processEvents()
    assert not package_folders.package_folder().exists()
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"
    assert sorted(path.name for path in package_folders.package_folder().iterdir()) == [
        "wanted",
        "wanted-1.0.dist-info",
    ]


def test_a_failure_says_what_to_do_and_leaves_nothing(dialog):
    press_install(dialog)
    assert "apt install python3-wanted" in dialog.message.text()
    assert "wanted" in dialog.log.toPlainText()
    assert list(package_folders.package_folder().parent.glob("*partial*")) == []


def test_a_numpy_that_the_index_lacks_is_no_obstacle(tmp_path, dialog):
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: numpy\n")
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"


def test_a_package_that_pip_cannot_get_holds_back_no_other(tmp_path, wanting):
    make_wheel(tmp_path, "wanted", "1.0")
    make_wheel(tmp_path, "absent", "1.0", tag="cp27-cp27m-win32")
    dialog = wanting(packages.Package("absent", "absent", "python3-absent"))
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"
    assert "pip cannot succeed" in dialog.message.text()
    assert "wanted" not in dialog.message.text()


@pytest.mark.parametrize(
    "code",
    ["__version__ = '0.50.1'", "raise ImportError('needs NumPy 1.26')", "import os; os.abort()"],
)
def test_an_old_or_broken_package_is_replaced_with_its_companion(
    tmp_path, monkeypatch, wanting, code
):
    put_module(tmp_path / "own", "wanted", code)
    put_module(tmp_path / "own", "helper", "__version__ = '0.1'")
    monkeypatch.syspath_prepend(tmp_path / "own")
    make_wheel(tmp_path, "wanted", "0.60", "Requires-Dist: helper\n")
    make_wheel(tmp_path, "helper", "0.4")
    dialog = wanting(least=(0, 56), companions=("helper",))
    press_install(dialog)
    assert "Every package" in dialog.message.text()
    assert importlib.import_module("wanted").__version__ == "0.60"
    assert "replacements" in importlib.util.find_spec("helper").origin
    assert (tmp_path / "own" / "wanted" / "__init__.py").read_text() == code


def installed():
    return sorted(path.name for path in package_folders.package_folder().iterdir())


def test_a_dependency_comes_with_its_metadata_unless_qgis_has_it(tmp_path, monkeypatch, dialog):
    # A second installation finds the folder on the path already, and a helper without metadata.
    put_module(package_folders.package_folder(), "helper", "")
    package_folders.use_installed_packages()
    put_module(tmp_path / "own", "OWN", "")
    monkeypatch.syspath_prepend(tmp_path / "own")
    needs = "Requires-Dist: helper\nRequires-Dist: other_name\nRequires-Dist: qgiss_own\n"
    code = "import importlib.metadata as m; __version__ = m.version('helper')"
    make_wheel(tmp_path, "wanted", "1.0", needs, {"wanted/__init__.py": code})
    make_wheel(tmp_path, "helper", "0.4")
    make_wheel(tmp_path, "other_name", "2", files={"single.py": "", "other_name.libs/a.so": ""})
    make_wheel(tmp_path, "qgiss_own", "3", files={"OWN/__init__.py": "", "qgiss_own.libs/a.so": ""})
    press_install(dialog)
    assert "Every package" in dialog.message.text()
    assert installed() == [
        "helper",
        "helper-0.4.dist-info",
        "other_name-2.dist-info",
        "other_name.libs",
        "single.py",
        "wanted",
        "wanted-1.0.dist-info",
    ]


def test_a_newer_dependency_leaves_no_metadata_of_the_older(tmp_path, dialog):
    put_module(package_folders.package_folder(), "helper", "")
    (package_folders.package_folder() / "helper-0.1.dist-info").mkdir()
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: helper\n")
    make_wheel(tmp_path, "helper", "0.4")
    press_install(dialog)
    assert installed() == ["helper", "helper-0.4.dist-info", "wanted", "wanted-1.0.dist-info"]


def test_a_broken_part_is_repaired_and_what_failed_only_for_it_is_left(
    tmp_path, monkeypatch, wanting
):
    put_module(tmp_path / "own", "helper", "__version__ = '1'")
    put_module(tmp_path / "own" / "helper", "part", "raise ImportError('undefined symbol')")
    put_module(tmp_path / "own", "wanted", "import helper.part; __version__ = '1'")
    monkeypatch.syspath_prepend(tmp_path / "own")
    files = {"helper/__init__.py": "__version__ = '2'", "helper/part.py": ""}
    make_wheel(tmp_path, "helper", "2", files=files)
    make_wheel(tmp_path, "wanted", "2")
    dialog = wanting(packages.Package("helper", "helper", "python3-helper", parts=("part",)))
    assert "helper.part: ImportError: undefined symbol" in dialog.log.toPlainText()
    press_install(dialog)
    assert [found.version for found in dialog.findings[1:]] == ["2", "1"]
    assert "Every package" in dialog.message.text()


def test_an_old_package_is_called_old_although_it_lacks_a_part(tmp_path, monkeypatch, wanting):
    put_module(tmp_path, "wanted", "__version__ = '0.50.1'")
    monkeypatch.syspath_prepend(tmp_path)
    assert "too old" in wanting(least=(0, 56), parts=("event",)).findings[-1].fault


@pytest.mark.parametrize(
    ("kind", "fault", "expected"),
    [
        ("simple", 403, "refused the request (403"),
        ("simple", 503, "could not be reached"),
        ("simple", "hang up", "could not be reached"),
        ("simple", "sign in", "lists no release of wanted"),
        ("simple", 404, "lists no release of wanted"),
        ("files", 403, "could not be reached"),
        ("files", "hang up", "could not be reached"),
    ],
)
def test_a_blocked_index_is_not_blamed_on_the_releases(
    tmp_path, index, dialog, kind, fault, expected
):
    make_wheel(tmp_path, "wanted", "1.0")
    index.faults[kind] = fault
    press_install(dialog)
    assert expected in dialog.message.text(), dialog.log.toPlainText()
    assert "No release fits" not in dialog.message.text()


def test_releases_that_all_need_another_numpy_do_not_fit(tmp_path, dialog):
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: numpy>=99\n")
    press_install(dialog)
    assert "No release fits" in dialog.message.text()


@pytest.fixture
def set_proxy():
    """As the Network page of QGIS's options does."""

    def choose(**values):
        for name, value in {"proxyEnabled": True, "proxyHost": "127.0.0.1", **values}.items():
            QgsSettings().setValue(f"proxy/{name}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()

    yield choose
    QgsSettings().remove("proxy")
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()


def test_pip_goes_through_qgiss_proxy_with_its_login(tmp_path, index, dialog, set_proxy):
    make_wheel(tmp_path, "wanted", "1.0")
    user, password = "office\\ann", "p@ss:w/rd#"
    with serving(tmp_path) as proxy:
        set_proxy(
            proxyType="HttpProxy",
            proxyPort=proxy.server_port,
            proxyUser=user,
            proxyPassword=password,
        )
        press_install(dialog)
    assert "Every package" in dialog.message.text()
    login = base64.b64encode(f"{user}:{password}".encode()).decode()
    assert (f"{index.url}wanted/", f"Basic {login}") in proxy.requests
    assert index.requests == []
    assert "p%40ss" not in dialog.log.toPlainText()


def test_an_index_that_qgis_exempts_from_its_proxy_is_asked_directly(
    tmp_path, index, dialog, set_proxy
):
    make_wheel(tmp_path, "wanted", "1.0")
    with serving(tmp_path) as proxy:
        set_proxy(proxyType="HttpProxy", proxyPort=proxy.server_port, noProxyUrls=[index.url])
        press_install(dialog)
    assert "Every package" in dialog.message.text()
    assert proxy.requests == []


def test_each_kind_of_proxy_is_put_in_pips_terms(monkeypatch, set_proxy):
    set_proxy(proxyType="Socks5Proxy", proxyHost="::1", proxyPort=1080)
    assert proxy_variables()["https_proxy"] == "socks5h://[::1]:1080"
    set_proxy(proxyEnabled=False)
    assert proxy_variables() == {}
    system = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "localhost", 3128)
    monkeypatch.setattr(QgsNetworkAccessManager.instance(), "useSystemProxy", lambda: True)
    monkeypatch.setattr(QNetworkProxyFactory, "systemProxyForQuery", lambda query: [system])
    assert proxy_variables()["https_proxy"] == "http://localhost:3128"


def test_packages_installed_by_release_1_are_still_used():
    name = f"fractal_terrain_packages_{sys.version_info.major}{sys.version_info.minor}"
    put_module(package_folders.package_folder().with_name(name), "wanted", "__version__ = '1'")
    package_folders.use_installed_packages()
    assert importlib.import_module("wanted").__version__ == "1"


def test_packages_for_another_numpy_are_not_used(tmp_path, monkeypatch):
    put_module(package_folders.package_folder(), "wanted", "")
    package_folders.use_installed_packages()
    assert importlib.util.find_spec("wanted")
    (tmp_path / "numpy-9.1.dist-info").mkdir()
    (tmp_path / "numpy-9.1.dist-info" / "METADATA").write_text("Name: numpy\nVersion: 9.1\n")
    monkeypatch.syspath_prepend(tmp_path)
    package_folders.use_installed_packages()
    assert not importlib.util.find_spec("wanted")


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_advice_fits_the_platform(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    advice = packages.PACKAGES[2].advice("gone")
    assert "conda-forge" in advice
    assert "apt" not in advice


def test_on_macos_a_system_that_kills_compiled_code_gives_a_message(tmp_path, monkeypatch):
    assert (guards_for("darwin"), guards_for("linux")) == ([package_check.guard_compilation], [])
    QgsSettings().remove("fractal_terrain/passed")
    monkeypatch.setattr(jit, "guards", guards_for("darwin"))
    with monkeypatch.context() as killing:
        put_module(tmp_path, "numba", "import os; os.kill(os.getpid(), 9)")
        killing.syspath_prepend(tmp_path)
        with pytest.raises(ImportError, match="stopped by the system"):
            jit._numba.__wrapped__()
    assert not package_check.has_passed("kernel")
    package_check.guard_compilation()
    assert package_check.has_passed("kernel")


def test_on_macos_the_child_is_started_by_its_wrapper(tmp_path, monkeypatch):
    for name in ("QGIS", "python", f"python{sys.version_info.major}.{sys.version_info.minor}"):
        (tmp_path / name).touch()
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    assert python_program() == str(tmp_path / "python")


def make_refused_wheel(folder, inside_qgis=""):
    """Only this process may import it, as only QGIS itself may on the official macOS build."""
    code = f"import os\nif os.getpid() != {os.getpid()}: {RAISE_REFUSAL}\n{inside_qgis}\n"
    make_wheel(folder, "wanted", "1.0", files={"wanted/__init__.py": f"{code}__version__ = '1.0'"})


def test_on_macos_a_refused_package_leads_to_conda_or_a_chosen_trial(tmp_path, wanting):
    make_refused_wheel(tmp_path)
    first = wanting()
    assert first.trial_button.isHidden()
    press_install(first)
    for dialog in (first, wanting()):
        assert "conda create" in dialog.message.text()
        assert "Save your work" in dialog.message.text()
        assert not dialog.install_button.isEnabled()
        assert not dialog.trial_button.isHidden()
    assert "wanted" not in sys.modules
    dialog.trial_button.click()
    for later in (dialog, wanting()):
        assert "Every package" in later.message.text()
        assert later.trial_button.isHidden()


def test_a_failed_trial_inside_qgis_leaves_only_conda(tmp_path, dialog):
    make_refused_wheel(tmp_path, RAISE_REFUSAL)
    press_install(dialog)
    dialog.trial_button.click()
    assert "trial inside QGIS failed" in dialog.message.text()
    assert "conda create" in dialog.message.text()
    assert dialog.trial_button.isHidden()
    assert not package_check.has_passed("inside")
    assert not trial_inside.last_trial_ended_qgis()


def test_a_trial_that_ends_qgis_is_on_disk_beforehand_and_is_remembered(tmp_path, wanting):
    make_refused_wheel(tmp_path, "raise SystemExit")
    press_install(wanting())
    with pytest.raises(SystemExit):
        trial_inside.try_inside(packages.PACKAGES[-1:])
    with open(QgsSettings().fileName()) as file:
        assert "trial_inside_unfinished=true" in file.read()
    assert "QGIS closed during the last trial" in wanting().message.text()


def test_on_macos_runs_and_the_check_follow_the_trial(tmp_path, monkeypatch):
    # Only a Python that starts from now on reads this file.
    (tmp_path / "sitecustomize.py").write_text(
        "import sys\n"
        "class Refuser:\n"
        "    def find_spec(name, *_):\n"
        f"        if name == 'llvmlite': {RAISE_REFUSAL}\n"
        "sys.meta_path.insert(0, Refuser)\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(jit, "guards", guards_for("darwin"))
    with pytest.raises(ImportError) as stopped:
        jit._numba.__wrapped__()
    before = run("checkenvironment")
    assert before["OK"] is False
    for advice in (packages.missing_package_message(stopped.value), before.warnings):
        assert "again will not help" in advice
        assert "conda create" in advice
        assert "Try inside QGIS" in advice
    assert trial_inside.try_inside([packages.PACKAGES[2]]) == ""
    assert jit.guards == guards_for("darwin")
    assert jit._numba.__wrapped__().__name__ == "numba"
    assert run("checkenvironment")["OK"] is True


def test_the_desktop_offers_a_repair_and_withdraws_it_afterwards(tmp_path):
    put_module(tmp_path / "own", "numba", "raise ImportError('Numba needs NumPy 1.26 or less')")
    parts = {f"numba/{part.replace('.', '/')}.py": "" for part in packages.PACKAGES[2].parts}
    make_wheel(
        tmp_path, "numba", "0.99", files={"numba/__init__.py": "__version__ = '0.99'", **parts}
    )
    path = os.pathsep.join(filter(None, [str(tmp_path / "own"), os.environ.get("PYTHONPATH")]))
    code = "from desktop_session import *\nstart(repair)"
    seen = desktop(tmp_path, code, {"PYTHONPATH": path})
    assert seen["before"] == ["Some packages are missing or do not work: numba."]
    assert "Every package" in seen["report"]
    assert seen["after"] == []
