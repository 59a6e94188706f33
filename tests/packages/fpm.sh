#!/bin/sh
# Stands in for fpm, which electron-builder downloads from GitHub. It makes the deb with dpkg-deb.
set -eu
root=$(mktemp -d)
trap 'rm -r "$root"' EXIT
mkdir -m 755 "$root/DEBIAN"
field() { printf '%s: %s\n' "$1" "$2" >>"$root/DEBIAN/control"; }

depends=
while [ $# -gt 0 ]; do
  case $1 in
  --force) ;;
  -*)
    case $1 in
    --name) field Package "$2" ;;
    --version) field Version "$2" ;;
    --architecture) field Architecture "$2" ;;
    --maintainer) field Maintainer "$2" ;;
    --description) field Description "$2" ;;
    --url) field Homepage "$2" ;;
    --package) package=$2 ;;
    -d) depends=${depends:+$depends, }$2 ;;
    esac
    shift
    ;;
  *)
    target=$root${1#*=}
    mkdir -p "$(dirname "$target")"
    cp -RT "${1%%=*}" "$target"
    ;;
  esac
  shift
done
field Depends "$depends"
dpkg-deb --root-owner-group -Znone --build "$root" "$package"
