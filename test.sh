#!/usr/bin/env bash
# Runs the lint, and every test in one kind of context, on Xvfb and Mesa. With --all, also the other kinds of context,
# and the checks of the published artifacts from outside. Those install core into the local Maven repository.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"
cd "$root"

case "${1:-}" in
  "")
    # These JVMs are too short-lived to earn back the optimising compiler's time.
    export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"
    build=(-Part,bench "-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" -Ddamage=6 verify) ;;
  --all) build=(-Pplatforms,art,bench install) ;;
  *) echo "Usage: ./test.sh [--all]" >&2; exit 2 ;;
esac

need_packages "${display_packages[@]}" xdotool glslang-tools
maven=(mvn -B --no-transfer-progress)
"${maven[@]}" -N spotless:check checkstyle:check
[ "${1:-}" != --all ] || unpack_angle
offscreen "${maven[@]}" "${build[@]}"
[ "${1:-}" = --all ] || exit 0

scripts/outside.sh

need_packages chromium
command -v node >/dev/null || need_packages nodejs
# TeaVM and Gradle take turns on one core, while GWT compiles on the other.
"${maven[@]}" -T 2 -f checks/pom.xml test
