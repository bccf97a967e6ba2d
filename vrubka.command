#!/bin/sh
# Starts vrubka from the desktop, in a window that stays open after a failure. The Finder of macOS runs this file.
home=$(dirname "$0")

if [ ! -t 0 ] && [ -z "${VRUBKA_WINDOW:-}" ]; then
  export VRUBKA_WINDOW=asked
  for terminal in 'gnome-terminal --' 'konsole -e' 'xfce4-terminal -x' 'mate-terminal -x' 'x-terminal-emulator -e' 'xterm -e'; do
    # shellcheck disable=SC2086
    ! command -v "${terminal% *}" >/dev/null || exec $terminal sh "$0" "$@"
  done
fi

sh "$home/vrubka" open "$@" && exit
status=$?
echo 'Нажмите Enter, чтобы закрыть окно. Press Enter to close this window.' >&2
read -r _
exit $status
