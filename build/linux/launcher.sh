#!/bin/sh
# Takes the executable's name in the Linux packages. The executable is beside it.
launcher=$(readlink -f "$0")
exec sh "$(dirname "$launcher")/with-sandbox.sh" "$launcher.bin" "$@"
