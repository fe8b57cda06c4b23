# Shared by ./run and tests/run: install what is missing, then build. Everything it prints goes to standard error.

root="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"

build_packages=(
  g++ cmake ninja-build pkg-config libbullet-dev libeigen3-dev liburdfdom-dev libconsole-bridge-dev libtinyxml2-dev
  libpng-dev libjpeg-dev libassimp-dev libyaml-dev nlohmann-json3-dev libfmt-dev libcli11-dev
  libfreetype-dev libgl-dev libglfw3-dev libimgui-dev libegl-dev libegl-mesa0 libgl1 libgl1-mesa-dri fonts-inter fonts-fork-awesome
  fonts-dejavu-core python3-dev pybind11-dev
)
python_packages=(python3-numpy python3-sympy python3-matplotlib)
test_packages=(
  libgtest-dev libgmock-dev libbenchmark-dev liborocos-kdl-dev libmujoco-dev xvfb x11-xkb-utils xdotool ffmpeg python3-pytest
  python3-yaml "${python_packages[@]}"
)

install_missing() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    [ -x "$root/build/workcell" ] || echo "This is not Debian. Install your system's equivalents of: $*" >&2
    return
  fi
  local installed package missing=() sudo=()
  installed="$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)"
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || { echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2; exit 2; }
    sudo=(sudo)
  fi
  "${sudo[@]}" apt-get update -qq >&2
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

configure() {
  local log
  [ -f "$root/build/build.ninja" ] || echo "Building Workcell; the first build takes a few minutes." >&2
  log="$(cd "$root" && cmake --preset release "$@" 2>&1)" || { echo "$log" >&2; exit 2; }
}

# Silent when there is nothing to do.
build() {
  if ! ninja -C "$root/build" -j "$(nproc)" "$1" | sed -u -E '/Entering directory|Re-checking globbed|no work to do/d' >&2; then
    exit 2
  fi
}
