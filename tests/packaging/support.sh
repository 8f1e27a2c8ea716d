# shellcheck shell=bash
# For the test scripts beside it. Each runs one of its functions, in a new folder, and is given
# BUILD (the build folder), VERSION and GUI (0 or 1).
set -euo pipefail

SOURCE=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
export SOURCE
scratch=$(realpath "$(mktemp -d)")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export XDG_CACHE_HOME=$scratch/cache
unset STEERKIT_HOME DESTDIR CXXFLAGS CMAKE_BUILD_TYPE

programs=(steersim steerbench)
((!GUI)) || programs+=(steergui)

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

expect_eq() { [[ $1 == "$2" ]] || fail "got '$1', not '$2'"; }
expect_has() { [[ $1 == *"$2"* ]] || fail "no '$2' in: $1"; }
expect_lacks() { [[ $1 != *"$2"* ]] || fail "'$2' in: $1"; }

require() {
  for tool; do
    command -v "$tool" >/dev/null || { echo "Skipped: $tool is not installed" && exit 77; }
  done
}

# trajectory STEERSIM ARGUMENTS...: the hash of a short run.
trajectory() {
  "$@" --no-record --threads 1 --frames 200 --json | grep -o '"trajectory_hash": *"[0-9a-f]*"'
}
