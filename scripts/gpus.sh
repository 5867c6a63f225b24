# Runs Mesa's drivers for real GPUs without the hardware, over drm-shim: they compile and submit, but draw nothing.
# Source it after common.sh. It needs Debian on x86-64, and unpacks about 1.7 GB of packages without installing any.

platforms=${PLATFORMS:-$root/target/platforms}
suite=trixie # whose Mesa has the shims
mesa_packages=(mesa-drm-shim libegl-mesa0 libegl1 libgles2 libgl1-mesa-dri openjdk-21-jre-headless)

# Runs apt-get for an architecture, on a state of its own.
private_apt() {
  local state=$platforms/apt/$1
  local options=(-qq -y -o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=/nonexistent
    -o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state/cache"
    -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=1
    -o APT::Install-Recommends=0 -o APT::Update::Post-Invoke::=true)
  if [ ! -f "$state/ready" ]; then
    mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
    : >"$state/status"
    local mirror
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -v security | sed -n 1p)
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$state/sources.list"
    apt-get "${options[@]}" update --error-on=any
    touch "$state/ready"
  fi
  apt-get "${options[@]}" "${@:2}"
}

# Unpacks packages of an architecture, with all that they depend on, as a root folder of that name.
unpack_root() {
  local folder=$platforms/$1 package link
  [ ! -f "$folder/ready" ] || return 0
  echo "Unpacking Mesa for $1 in $folder" >&2
  private_apt "$1" --download-only install "${@:2}" >&2
  mkdir -p "$folder"
  for package in "$platforms/apt/$1"/cache/archives/*.deb; do dpkg-deb -x "$package" "$folder"; done
  ln -sfn usr/lib "$folder/lib"
  find "$folder/usr/lib/jvm" -type l -lname '/etc/*' | while read -r link; do
    ln -sfn "$folder$(readlink "$link")" "$link"
  done
  touch "$folder/ready"
}

# Runs Java on a GPU's driver: adreno630, mali-g52 or rx6800. The other arguments go to java.
java_on_gpu() {
  local arch=arm64 cpu=aarch64 shim driver
  case $1 in
    adreno630) shim=freedreno driver=(MESA_LOADER_DRIVER_OVERRIDE=msm FD_GPU_ID=630 FD_MESA_DEBUG=shaderdb) ;;
    mali-g52) shim=panfrost driver=(PAN_GPU_ID=7212) ;;
    rx6800) arch=amd64 cpu=x86_64 shim=amdgpu driver=(AMDGPU_GPU_ID=navi21 AMD_DEBUG=mono) ;;
  esac
  unpack_root amd64 "${mesa_packages[@]}" qemu-user
  unpack_root $arch "${mesa_packages[@]}"
  local folder=$platforms/$arch
  local libraries=$folder/usr/lib/$cpu-linux-gnu jre=$folder/usr/lib/jvm/java-21-openjdk-$arch
  local preload=$libraries/lib${shim}_noop_drm_shim.so start
  if [ $arch = arm64 ]; then # Debian builds the drivers of phones for ARM only
    start=("$platforms/amd64/usr/bin/qemu-aarch64" -cpu cortex-a72 -L "$folder"
      -E "LD_LIBRARY_PATH=$libraries" -E "LD_PRELOAD=$preload")
  else # java looks for its runtime beside the program that was started
    cp "$libraries/ld-linux-x86-64.so.2" "$jre/bin/"
    start=("$jre/bin/ld-linux-x86-64.so.2" --library-path "$libraries:$jre/lib" --preload "$preload")
  fi
  env "${driver[@]}" GALLIUM_THREAD=0 EGL_PLATFORM=surfaceless MESA_SHADER_CACHE_DISABLE=true \
    "__EGL_VENDOR_LIBRARY_DIRS=$folder/usr/share/glvnd/egl_vendor.d" \
    "${start[@]}" "$jre/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "${@:2}"
}
