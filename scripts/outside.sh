#!/usr/bin/env bash
# Runs a game outside the checkout against the installed core: on the oldest and the newest libGDX, and after R8 has
# shrunk it as an Android release build does. Also dexes core.
set -euo pipefail
source "$(dirname "$0")/common.sh"

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cp -r "$root"/checks/game/{pom.xml,game.pro,src} "$outside"
cd "$outside"

# These JVMs are too short-lived to earn back the optimising compiler's time.
quick=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC)
export MAVEN_OPTS="${quick[*]} ${MAVEN_OPTS:-}"
libraries=target/dependency
core=$libraries/gdx-normalmap.jar
jdk=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')

# Arguments go to Maven.
build_game() {
  rm -rf target
  mvn -B -q compile dependency:copy-dependencies "$@"
}

# Takes the class path of the game and of the libraries.
run_game() {
  offscreen java "${quick[@]}" -cp "$1" gdx.normalmap.checks.game.Game
}

# Runs one of the tools in R8's jar.
r8() {
  java "${quick[@]}" -cp r8.jar "com.android.tools.r8.$1" --lib "$jdk" "${@:2}"
}

build_game -Dgdx.version=1.12.1 dependency:copy -Dartifact=com.android.tools:r8:8.5.35
mv $libraries/r8.jar .
jar xf $core META-INF/MANIFEST.MF
grep '^Automatic-Module-Name: gdx.normalmap' META-INF/MANIFEST.MF
run_game "target/classes:$libraries/*"
# Every call of core's must have an answer in the oldest libGDX, also those that the game does not reach.
r8 tracereferences.TraceReferences --check --source $core --target $libraries/gdx.jar

build_game
run_game "target/classes:$libraries/*"
r8 D8 --release --min-api 21 --map-diagnostics warning error --classpath $libraries/gdx.jar --output target $core
echo "Core has $(wc -c <target/classes.dex) bytes of dex code."

# Full mode is R8's default. Android's build would find the keep rules in the jar by itself.
mkdir shrunk
mv $libraries/gdx{,-normalmap,-backend-lwjgl3,-jnigen-loader}.jar shrunk
jar cf shrunk/game.jar -C target/classes .
jar xf shrunk/gdx-normalmap.jar META-INF/proguard
for library in $libraries/*.jar; do
  kept+=(--lib "$library")
done
r8 R8 --release --classfile --pg-conf game.pro --pg-conf META-INF/proguard/gdx-normalmap.pro "${kept[@]}" \
  --output shrunk.jar shrunk/*.jar
if jar tf shrunk.jar | grep 'gdx/normalmap/shader/.*class'; then
  echo "R8 has left these classes their names." >&2
  exit 1
fi
run_game "shrunk.jar:$libraries/*"
