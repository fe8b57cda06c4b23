# Shared by ./run and the test scripts: install what is missing, then build. Everything it prints goes to standard error.
#
# The libraries come from one of three places, which WORKCELL_LIBRARIES can name:
#   apt     Debian 12's packages, for a build in build/
#   conda   conda-forge's, in build-conda-env/, for a build in build-conda/
#   system  whatever the user has installed, for a build in build/

root="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
conda_prefix="$root/build-conda-env"
libraries="${WORKCELL_LIBRARIES:-}"
build_folder="$root/build"
python=/usr/bin/python3

# Debian's packages, in the same groups as those of environment.yml.
build_packages=(
  g++ cmake ninja-build pkg-config libbullet-dev libeigen3-dev liburdfdom-dev libconsole-bridge-dev libtinyxml2-dev
  libassimp-dev libpng-dev libjpeg-dev libyaml-dev nlohmann-json3-dev libfmt-dev libcli11-dev python3-dev pybind11-dev
)
graphics_packages=(
  libfreetype-dev libglfw3-dev libimgui-dev libegl-dev libgl-dev libegl-mesa0 libgl1 libgl1-mesa-dri fonts-inter
  fonts-fork-awesome fonts-dejavu-core
)
python_packages=(python3-numpy python3-sympy python3-matplotlib)
test_packages=(
  libgtest-dev libgmock-dev libbenchmark-dev liborocos-kdl-dev xvfb x11-xkb-utils xdotool ffmpeg
  python3-pytest python3-yaml
)

# Says each of its arguments on a line, and ends the script.
give_up() {
  printf '%s\n' "$@" >&2
  exit 2
}

has() { command -v "$1" >/dev/null; }

# Other releases lack some of the packages, or have versions that the project is not built against.
is_debian_12() { has dpkg-query && has apt-get && grep -qs 'CODENAME="\?bookworm' /etc/os-release; }

# sudo can ask for a password only on a terminal, and only a member of its group has one that helps.
can_be_root() {
  [ "$(id -u)" -eq 0 ] && return
  has sudo && { sudo -n true 2>/dev/null || { [ -t 2 ] && [[ " $(id -Gn) " =~ \ (sudo|admin|wheel)\  ]]; }; }
}

conda_program() {
  local program
  # Their installers make them shell functions, and name the program in a variable.
  for program in micromamba "${MAMBA_EXE:-}" mamba conda "${CONDA_EXE:-}"; do
    command -v "$program" && return
  done
  return 1
}

# Sets `missing` to those of these Debian packages that are not installed.
find_missing() {
  local installed package
  installed="$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)"
  missing=()
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
}

# install_missing PACKAGE...: with apt.
install_missing() {
  local missing sudo=()
  is_debian_12 || give_up "This needs Debian 12's packages; on other systems, use ./run and tests/conda."
  find_missing "$@"
  [ ${#missing[@]} -gt 0 ] || return 0
  can_be_root || give_up "Packages are missing. As root, run: apt-get install ${missing[*]}"
  echo "Installing missing packages: ${missing[*]}" >&2
  [ "$(id -u)" -eq 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq >&2
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Sets `packages` to Debian's packages of these groups.
list_debian_packages() {
  local group list
  packages=()
  for group in "$@"; do
    list="${group}_packages[@]"
    packages+=("${!list}")
  done
}

# Installs the groups of environment.yml that the environment lacks, and puts it first on the search paths.
use_conda() {
  local record="$conda_prefix/workcell-packages.txt" group="" line verb=install program missing=()
  while read -r line; do
    case "$line" in
      '# '*) group="${line#\# }" ;;
      '- '*) [[ " $* " != *" $group "* ]] || grep -qsxF -- "${line#- }" "$record" || missing+=("${line#- }") ;;
    esac
  done <"$root/environment.yml"
  if [ ${#missing[@]} -gt 0 ]; then
    program="$(conda_program)" || give_up "Packages from conda-forge are needed, and there is no micromamba, mamba or conda." \
      "Install one (see docs/install.md), and run this again."
    echo "Installing packages from conda-forge into $conda_prefix: ${missing[*]}" >&2
    [ -d "$conda_prefix/conda-meta" ] || verb=create
    # With --quiet, micromamba would not say why it fails.
    "$program" "$verb" --yes --prefix "$conda_prefix" --override-channels --channel conda-forge "${missing[@]}" >&2 ||
      give_up "$program could not install them."
    printf '%s\n' "${missing[@]}" >>"$record"
  fi
  # conda-forge's EGL looks for drivers under etc/ and on the system, but its Mesa names itself under share/.
  if [ -d "$conda_prefix/share/glvnd" ] && [ ! -e "$conda_prefix/etc/glvnd" ]; then
    mkdir -p "$conda_prefix/etc"
    ln -s ../share/glvnd "$conda_prefix/etc/glvnd"
  fi
  export PATH="$conda_prefix/bin:$PATH" CMAKE_PREFIX_PATH="$conda_prefix" CC=gcc CXX=g++
  export PKG_CONFIG_PATH="$conda_prefix/lib/pkgconfig:$conda_prefix/share/pkgconfig"
  # Two versions of Mesa resize each other's index of compiled shaders, which crashes the one that is drawing.
  export MESA_SHADER_CACHE_DIR="$conda_prefix/var/cache"
  build_folder="$root/build-conda"
  python="$conda_prefix/bin/python3"
}

# A build that is there is kept to. Otherwise apt is the first choice, and conda-forge the second.
choose_libraries() {
  local packages missing
  if [ -f "$root/build-conda/build.ninja" ] && [ ! -f "$root/build/build.ninja" ]; then
    libraries=conda
  elif is_debian_12; then
    list_debian_packages "$@"
    find_missing "${packages[@]}"
    if [ ${#missing[@]} -eq 0 ] || can_be_root; then
      libraries=apt
    elif conda_program >/dev/null; then
      libraries=conda
    else
      give_up "Packages are missing, and you are not root. Have root run: apt-get install ${missing[*]}" \
        "Or install micromamba, which needs no root (see docs/install.md), and run this again."
    fi
  elif [ -f "$root/build/build.ninja" ]; then
    libraries=system
  elif conda_program >/dev/null; then
    libraries=conda
  else
    give_up "This is not Debian 12, so Workcell is built with libraries from conda-forge, which needs no root." \
      "Install micromamba, mamba or conda (see docs/install.md), and run this again."
  fi
}

# prepare GROUP...: has the packages for a build and for these groups installed, and sets `build_folder` and `python`.
prepare() {
  local groups=(build "$@") packages
  case "${WORKCELL_GRAPHICS:-}" in
    ON | on | 1) graphics=ON ;;
    OFF | off | 0) graphics=OFF ;;
    '')
      graphics=ON
      if grep -qs '^WORKCELL_GRAPHICS:BOOL=OFF' "$root"/build{,-conda}/CMakeCache.txt; then graphics=OFF; fi
      ;;
    *) give_up "WORKCELL_GRAPHICS is ON or OFF, not '$WORKCELL_GRAPHICS'." ;;
  esac
  [ "$graphics" = OFF ] || groups+=(graphics)
  [ -n "$libraries" ] || choose_libraries "${groups[@]}"
  case "$libraries" in
    apt)
      list_debian_packages "${groups[@]}"
      install_missing "${packages[@]}"
      ;;
    conda) use_conda "${groups[@]}" ;;
    system) ;;
    *) give_up "WORKCELL_LIBRARIES is apt, conda or system, not '$libraries'." ;;
  esac
}

is_configured() {
  [ -f "$build_folder/build.ninja" ] && grep -qs "^WORKCELL_GRAPHICS:BOOL=$graphics" "$build_folder/CMakeCache.txt"
}

configure() {
  local log options=(-B "$build_folder" -DWORKCELL_GRAPHICS="${graphics:-ON}")
  [ "$libraries" != conda ] || options+=(-DPython_EXECUTABLE="$python" -DPython3_EXECUTABLE="$python")
  [ -f "$build_folder/build.ninja" ] || echo "Building Workcell; the first build takes a few minutes." >&2
  log="$(cd "$root" && cmake --preset release "${options[@]}" "$@" 2>&1)" || give_up "$log"
}

# Silent when there is nothing to do.
build() {
  if ! ninja -C "$build_folder" -j "$(nproc)" "$1" | sed -u -E '/Entering directory|Re-checking globbed|no work to do/d' >&2; then
    exit 2
  fi
}
