#!/usr/bin/env bash
# Repaints the demo's textures in assets, then the pictures in docs/pictures.
set -euo pipefail
source "$(dirname "$0")/common.sh"
cd "$root"
need_packages "${display_packages[@]}" imagemagick xdotool
[ "${1:-}" = --on-xvfb ] || { offscreen scripts/pictures.sh --on-xvfb; exit; }

build -Part
java -cp "$jar:art/target/classes" gdx.normalmap.art.DemoArt assets
build
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
out=docs/pictures
mkdir -p $out
tool() { java -jar "$jar" "$@"; }
shot() { tool "--screenshot=$work/$1.png" "${@:2}"; }
row() { convert-im6 "${@:2}" +append -strip -quality 90 "$out/$1"; }

demo=--config=assets/config.json
shot snake $demo --view=compare --width=1600 --height=640 --time=2.6 --camera.position=4.1,1.6,1.1 --camera.target=1.55,0.22,-0.22
row snake.jpg "$work/snake.png"
shot sprites sprites --width=1100 --height=620
row sprites.jpg "$work/sprites.png"
shot hall $demo hall --width=1100 --height=620
row hall.jpg "$work/hall.png"
shot metal --config=testdata/shine/gold.json --environmentMap.background=true --toneMapping=neutral \
  --width=620 --height=620 --camera.fov=44
row light.jpg "$work"/{metal,hall,sprites}.png -resize x350 -bordercolor white -border 3x0

for recipe in water terrain snow wet lightmap; do
  shot $recipe --config=assets/recipes/$recipe.json --width=320 --height=320
done
row recipes.jpg "$work"/{water,terrain,snow,wet,lightmap}.png

compare() {
  shot "$1" --view=compare "--compareWithout=$1" --width=1100 --height=340 "${@:2}"
  row "$1.jpg" "$work/$1.png"
}
stones=("$demo" --camera.position=0.5,0.38,2.6 --camera.target=0,0,1.8 --camera.near=0.05 --camera.fov=35)
compare parallax "${stones[@]}"
sun=(--sun.color=1.3,1.15,0.9 --hemisphere.sky=0.4,0.45,0.55)
compare relief-shadows --config=testdata/wall/oblique.json "${sun[@]}" --sun.direction=0.8,-0.4,-0.22
compare detail $demo cube --detail.file=assets/grain_n.png --detail.tiling=6 --detail.strength=2 \
  --camera.position=0.6,0.2,2 --camera.target=0.3,0.1,1
compare triplanar --config=testdata/block/above.json "${sun[@]}" --sun.direction=-0.2,-0.6,-0.6
compare antialiasing --config=testdata/glints/floor.json --hemisphere.highlight=4 --camera.position=0,-5,5

box=testdata/box
for frame in derivative object; do tool retarget $box/model.obj -o "$work/$frame.png" --to=$frame; done
row retarget.jpg $box/normal.png "$work"/{derivative,object}.png -resize 320x320 -bordercolor white -border 4
lit=(--config=$box/corner.json --view=lit --width=360 --height=360 --hemisphere.up=1,0.8,0.1)
shot 1 "${lit[@]}" --variant=off
shot 2 "${lit[@]}" --variant=vertex
shot 3 "${lit[@]}" --variant=derivative
shot 4 "${lit[@]}" --variant=derivative "--normalMap.file=$work/derivative.png"
row variants.jpg "$work"/{1,2,3,4}.png

convert-im6 -size 200x200 xc:none -fill '#c8823c' -draw 'roundrectangle 15,15 185,185 45,45' -fill '#ffe9a8' \
  -draw 'polygon 100,45 114,84 155,85 122,110 134,150 100,126 66,150 78,110 45,85 86,84' "PNG32:$work/badge.png"
tool generate "$work/badge.png" -o "$work/1.png" --depth=8
tool generate "$work/badge.png" -o "$work/2.png" --bevel=14
tool generate "$work/badge.png" -o "$work/3.png" --depth=8 --bevel=14
row generate.png "$work"/{badge,1,2,3}.png

java -jar "$jar" testdata/tiles/model.obj --normalMap.file=testdata/tiles/normal-directx.png --width=1000 --height=600 &
sleep 6
xdotool mousemove 700 500 sleep 0.5 key f sleep 1.5
import-im6 -window root -crop 1000x600+300+200 -quality 90 $out/viewer.jpg
kill $! && wait $! || true
