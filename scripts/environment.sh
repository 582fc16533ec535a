# Sourced by the other scripts: installs what is missing, and finds QGIS's own Python.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${FRACTAL_TERRAIN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fractal-terrain}

# QGIS crashes if another Python comes first on the path.
export PATH=/usr/bin:$PATH
unset PYTHONHOME VIRTUAL_ENV
unset PYTHONDONTWRITEBYTECODE # or every QGIS that is started would parse the plugin again
python=/usr/bin/python3

apt_install() {
    local package missing=() sudo=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so these are taken to be installed: $*" >&2
        return
    fi
    for package; do
        dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null | grep -qx installed ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt: ${missing[*]}"
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

install_qgis() {
    apt_install qgis python3-qgis python3-gdal python3-numba python3-scipy python3-skimage \
        python3-matplotlib "$@"
}

# The tests run in Debian's QGIS, unless FRACTAL_TERRAIN_QGIS is the prefix of a conda environment.
install_for_tests() {
    if [[ -z ${FRACTAL_TERRAIN_QGIS:-} ]]; then
        install_qgis xvfb xauth locales chromium
        make_venv qgis --system-site-packages pytest
        return
    fi
    local program
    for program in qgis pytest; do
        if [[ ! -x $FRACTAL_TERRAIN_QGIS/bin/$program ]]; then
            echo "FRACTAL_TERRAIN_QGIS must be the full path of a conda environment that has $program," \
                "but there is no $FRACTAL_TERRAIN_QGIS/bin/$program. See docs/install.md." >&2
            return 1
        fi
    done
    apt_install xvfb xauth locales chromium
}

# In a subshell, so that conda's variables do not reach the checks that must run without QGIS.
pytest_in_qgis() (exec_pytest_in_qgis "$@")

exec_pytest_in_qgis() {
    if [[ -z ${FRACTAL_TERRAIN_QGIS:-} ]]; then
        exec "$cache/qgis/bin/python" -m pytest "$@"
    fi
    export CONDA_PREFIX=$FRACTAL_TERRAIN_QGIS PATH=$FRACTAL_TERRAIN_QGIS/bin:$PATH
    set +eu # conda's own scripts read variables that are not set
    for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do
        source "$script" >/dev/null
    done
    # They leave an empty entry, which would put the current folder on every Python's path.
    export PYTHONPATH=${PYTHONPATH%:}
    export PROJ_NETWORK=OFF # They also let PROJ download its grids.
    exec "$CONDA_PREFIX/bin/python" -m pytest "$@"
}

# make_venv NAME VENV_OPTIONS PACKAGE...: made again only when its recipe changes.
make_venv() {
    local folder=$cache/$1 options=$2 recipe
    shift 2
    recipe="$($python -V) $options $*"
    [[ $(cat "$folder/recipe" 2>/dev/null) != "$recipe" ]] || return 0
    apt_install python3-venv
    echo "Installing with pip, into $folder: $*"
    $python -m venv --clear $options "$folder"
    "$folder/bin/python" -m pip install --quiet "$@"
    echo "$recipe" >"$folder/recipe"
}

# Python and QGIS name a package after its folder, which a clone may have called anything.
link_package() {
    site=$(mktemp -d)
    trap 'rm -rf "$site"' EXIT
    ln -s "$root" "$site/fractal_terrain"
}

# run_beside_peers KIND ARGUMENT...: the plugin itself never uses the programs it is compared with.
run_beside_peers() {
    make_venv peers "" numpy scipy numba scikit-image matplotlib rasterio \
        topotoolbox richdem2 "whitebox-workflows>=2" pyflwdir gstools "scaleinvariance>=0.14"
    link_package
    PYTHONPATH=$site "$cache/peers/bin/python" -m fractal_terrain.benchmarks "$@"
}
