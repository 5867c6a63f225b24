#!/usr/bin/env bash
# Runs a game outside the checkout against the installed core: on the oldest and the newest libGDX, and after ProGuard.
set -euo pipefail
source "$(dirname "$0")/common.sh"

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cp -r "$root"/checks/game/{pom.xml,game.pro,src} "$outside"
cd "$outside"
oldest=1.12.1
for version in $oldest 1.14.2; do
  rm -rf target
  offscreen mvn -B -q -Dgdx.version=$version compile exec:exec
done

# On the oldest, since ProGuard also refuses any call of core's that this libGDX cannot answer.
rm -rf target
mvn -B -q -Dgdx.version=$oldest -Pproguard process-classes
rm target/dependency/gdx-normalmap.jar
if jar tf target/shrunk.jar | grep 'gdx/normalmap/shader/.*class'; then
  echo "ProGuard has left these classes their names." >&2
  exit 1
fi
offscreen java -cp 'target/shrunk.jar:target/dependency/*' gdx.normalmap.checks.game.Game
