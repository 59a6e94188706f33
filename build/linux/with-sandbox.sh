#!/bin/sh
# with-sandbox.sh PROGRAM [ARGUMENT…] runs an Electron, and explains if the system denies it Chromium's sandbox.
# The app cannot do that itself, as Chromium aborts before any of the app's code runs.

program=$(readlink -f "$1")
shift

case " $* " in
*' --no-sandbox '*)
  warning="Soonest is running without Chromium's sandbox."
  echo "$warning" >&2
  # An AppImage adds the flag unasked where the sandbox is denied, and seldom has a terminal.
  if [ -n "$APPIMAGE" ]; then notify-send "$warning" 'The deb package keeps the sandbox.' 2>/dev/null & fi
  exec "$program" "$@"
  ;;
esac

# Ubuntu lets a user namespace be made, and denies only the mapping of root in it.
if unshare --map-root-user true 2>/dev/null; then exec "$program" "$@"; fi

# The program may have a profile or a setuid helper of its own, and only trying it tells.
STARTUP_SECONDS=10
started=$(date +%s)
"$program" "$@"
status=$?
case $status in
132 | 133 | 134) [ $(($(date +%s) - started)) -le $STARTUP_SECONDS ] || exit $status ;; # SIGILL, SIGTRAP, SIGABRT
*) exit $status ;;
esac

quoted() { printf "'%s'" "$(printf %s "$1" | sed "s/'/'\\\\''/g")"; }
pattern=$(printf %s "$program" | sed 's/[][\\"*?{}^]/\\&/g')
# Named after the path, so that each copy of the program has its own.
name=soonest-$(printf %s "$program" | cksum | cut -d ' ' -f 1)
helper=$(quoted "$(dirname "$program")/chrome-sandbox")
remedy="Soonest could not start, as this system denies Chromium's sandbox its user namespaces.

On Ubuntu 24.04 and later, this allows them for this program alone:

  printf '%s\\n' 'abi <abi/4.0>,' $(quoted "profile $name \"$pattern\" flags=(unconfined) {") 'userns,' '}' | sudo tee /etc/apparmor.d/$name
  sudo apparmor_parser --replace /etc/apparmor.d/$name

On other systems, this lets the sandbox do without them:

  sudo chown root $helper && sudo chmod 4755 $helper

Then start Soonest again."

printf '\n%s\n' "$remedy" >&2
# After a double click there is no terminal to read.
[ -t 2 ] || printf '%s\n' "$remedy" | zenity --text-info --title=Soonest --width=760 --height=420 2>/dev/null
exit 1
