# Shared by the scripts in the root folder. Source it from bash.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar=$root/desktop/target/gdx-normalmap.jar

# An X server without a screen, Mesa's software renderer, and what GLFW loads.
display_packages=(xvfb xauth libgl1 libglx-mesa0 libgl1-mesa-dri libegl1 libegl-mesa0 libgles2
  libxcursor1 libxi6 libxinerama1 libxrandr2 libxxf86vm1)

# Installs those of the named Debian packages that are missing, and says so.
need_packages() {
  local missing=() package sudo=
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. If a step fails, get the counterparts of: $*" >&2
    return
  fi
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep 'ok installed' >/dev/null || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing with apt-get: ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || sudo=sudo
  $sudo apt-get update -qq >&2
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

has_display() {
  [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

# Runs a command on a virtual display.
offscreen() {
  env -u WAYLAND_DISPLAY xvfb-run -a -s '-screen 0 1600x1000x24' "$@"
}

# libGDX's "ANGLE" context is answered by Mesa's own OpenGL ES, unless its ANGLE libraries are found first under the
# system's names. This puts them in target/angle, for the tests of that name, with a software Vulkan to run on.
unpack_angle() {
  need_packages mesa-vulkan-drivers libvulkan1
  local version folder=$root/target/angle
  version=$(sed -n 's|.*<gdx.version>\(.*\)<.*|\1|p' "$root/pom.xml")
  mvn -B -q -N -f "$root/pom.xml" dependency:unpack "-Dartifact=com.badlogicgames.gdx:gdx-lwjgl3-angle:$version" \
    -Dmdep.overWriteReleases=true "-DoutputDirectory=$folder"
  ln -sf libEGL.so "$folder/linux64/libEGL.so.1"
  ln -sf libGLESv2.so "$folder/linux64/libGLESv2.so.2"
  ln -sf /usr/lib/x86_64-linux-gnu/libvulkan.so.1 "$folder/linux64/"
}

# Packages the modules, without their tests. Arguments go to Maven.
build() {
  mvn -B -q -f "$root/pom.xml" -Dmaven.test.skip=true "$@" package >&2
}
