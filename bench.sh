#!/usr/bin/env bash
# Prints one table of ratios against peers. --quick repeats less. See docs/performance.md for the method.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"

case "${1:-}" in
  "" | --quick) ;;
  *) echo "Usage: ./bench.sh [--quick]" >&2; exit 2 ;;
esac

natives=natives-linux
[ "$(uname)" != Darwin ] || natives=natives-macos
[[ $(uname -m) != arm64 && $(uname -m) != aarch64 ]] || natives+=-arm64
build -Pbench -Dnatives=$natives

cd "$root/bench/target"
bench=(java -cp "bench.jar:dependency/*:$jar" gdx.normalmap.bench.Bench "$@")
if has_display; then
  exec "${bench[@]}"
fi
need_packages "${display_packages[@]}"
offscreen "${bench[@]}"
