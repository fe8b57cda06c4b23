# Sourced after cmake/bootstrap.sh: has the build use MuJoCo and Pinocchio, which only conda-forge has in these versions.

configure_peers() {
  local prefix="$root/build-peers" options=(--quiet --yes --override-channels --channel conda-forge)
  if [ ! -d "$prefix/include/pinocchio" ] && has micromamba; then
    echo "Installing MuJoCo and Pinocchio from conda-forge into $prefix" >&2
    # Only Pinocchio's headers are used, so none of what its libraries need is fetched.
    micromamba create "${options[@]}" --prefix "$prefix" libmujoco=3.12 libboost-headers=1.88 >&2 &&
      micromamba install "${options[@]}" --prefix "$prefix" --no-deps libpinocchio=3.9 >&2 || true
  fi
  if [ ! -d "$prefix/include/pinocchio" ]; then
    echo "The benchmarks beside MuJoCo and Pinocchio are left out: it takes micromamba to install them." >&2
    prefix=""
  fi
  configure -DWORKCELL_TESTS=ON -DWORKCELL_PEERS="$prefix" "$@"
}
