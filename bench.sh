#!/usr/bin/env bash
# Prints one table of ratios against peers. --quick repeats less. --gpus prints what the compilers of three real GPUs
# make of the shaders. See docs/performance.md for the method.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"

case "${1:-}" in
  "" | --quick | --gpus) ;;
  *) echo "Usage: ./bench.sh [--quick | --gpus]" >&2; exit 2 ;;
esac

natives=natives-linux
[ "$(uname)" != Darwin ] || natives=natives-macos
[[ $(uname -m) != arm64 && $(uname -m) != aarch64 ]] || natives+=-arm64
build -Pbench -Dnatives=$natives

cd "$root/bench/target"
classpath=(-cp "bench.jar:dependency/*:$jar")
on_display() {
  if has_display; then "$@"; else need_packages "${display_packages[@]}" && offscreen "$@"; fi
}

if [ "${1:-}" = --gpus ]; then
  source "$root/scripts/gpus.sh"
  rm -rf shaders
  on_display java "${classpath[@]}" gdx.normalmap.bench.ShaderRecorder shaders "$root/assets"
  for gpu in adreno630 mali-g52 rx6800; do
    echo "Compiling for $gpu" >&2
    java_on_gpu $gpu "${classpath[@]}" gdx.normalmap.bench.DriverCompiler shaders >shaders/$gpu.txt
  done
  java "${classpath[@]}" gdx.normalmap.bench.GpuRows shaders
else
  on_display java "${classpath[@]}" gdx.normalmap.bench.Bench "$@"
fi
