#!/usr/bin/env bash
# Runs every check, on Xvfb and Mesa. With --all, also the slow ones on the published artifacts: a game outside the
# checkout, and a GWT application in Chromium. Those install core into the local Maven repository.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"
cd "$root"

case "${1:-}" in
  "") goal=verify ;;
  --all) goal=install ;;
  *) echo "Usage: ./test.sh [--all]" >&2; exit 2 ;;
esac

need_packages "${display_packages[@]}" xdotool glslang-tools
maven=(mvn -B --no-transfer-progress)
"${maven[@]}" -N spotless:check checkstyle:check
offscreen "${maven[@]}" -Pplatforms,bench "$goal"
[ "$goal" = install ] || exit 0

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cp -r checks/game/{pom.xml,src} "$outside"
offscreen "${maven[@]}" -q -f "$outside/pom.xml" compile exec:exec

need_packages chromium
"${maven[@]}" -f checks/web/pom.xml test
