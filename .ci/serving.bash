# What the tests of a running server share. Sourced.

eventually() {
  local deadline=$((SECONDS + 120))
  until "$@"; do
    ((SECONDS < deadline))
    sleep 0.2
  done
}

# Whether a job in the background has printed these words; fails the test if it has ended without them.
has_printed() {
  grep -qsF -- "$3" "$2" && return
  kill -0 "$1" 2>/dev/null || { cat "$2" && exit 1; }
  return 1
}

stop_jobs() {
  jobs -p | xargs -r kill 2>/dev/null || true
  wait
}

fetch() { curl --silent --noproxy '*' --max-time 120 --fail-with-body "$@"; }

# Writes a program that stands for the browser: it adds each address to the file of its own name with .log.
make_browser() {
  # shellcheck disable=SC2016
  printf '#!/bin/sh\necho "$1" >>"$0.log"\n' >"$1"
  chmod +x "$1"
}

# Follows the address that this browser was given at that turn, and expects the teacher's page, signed in.
opens_signed_in() {
  eventually awk -v turn="$2" 'END { exit NR < turn }' "$1.log" 2>/dev/null
  fetch --location --cookie /dev/null "$(sed -n "$2p" "$1.log")" | grep /teacher/sign-out >/dev/null
}
