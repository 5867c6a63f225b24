#!/usr/bin/env bash
# Builds the launcher if it is out of date, and starts it. Arguments go to the launcher; try --help.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"

sources=("$root"/pom.xml "$root"/{core,desktop}/{pom.xml,src/main} "$root"/assets)
if [ ! -f "$jar" ] || [ -n "$(find "${sources[@]}" -type f -newer "$jar" ! -name config.json)" ]; then
  echo "Building $jar" >&2
  build
  touch "$jar"
fi

case "${1:-}" in
  check | generate | heightmap | convert | retarget | pack | -h | --help) exec java -jar "$jar" "$@" ;;
esac

[[ " $*" == *" --config"* ]] || set -- "--config=$root/assets/config.json" "$@"
if has_display; then
  exec java -jar "$jar" "$@"
fi

echo "There is no display, so Xvfb and Mesa will draw one picture." >&2
need_packages "${display_packages[@]}"
picture=
for argument in "$@"; do
  [[ $argument != --screenshot=* ]] || picture=${argument#*=}
done
if [ -z "$picture" ]; then
  picture=$root/desktop/target/screenshot.png
  set -- "$@" "--screenshot=$picture"
fi
offscreen java -jar "$jar" "$@"
echo "$picture"
