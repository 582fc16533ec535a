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
        topotoolbox richdem2 pyflwdir gstools "scaleinvariance>=0.14"
    link_package
    PYTHONPATH=$site "$cache/peers/bin/python" -m fractal_terrain.benchmarks "$@"
}
