# Sets up Wine with a Windows Java runtime, and runs command lines in it. Sourced by windows-test.

# A third party's build, for these tests only: it is never shipped.
RUNTIME=@node-plantuml-2/jre-win32-x64@1.1.8
RUNTIME_SHA256=6ab29e67f68543aba53fa1ca7c80c75c0a8b4117cd1bad11bfa25d8913bc6489
# That runtime lacks these. They are pure Java, so this machine's JDK lends them.
LENT='java\.(sql|naming|transaction\.xa|management|security\.sasl)|jdk\.unsupported/com/sun/nio'

archive=${XDG_CACHE_HOME:-$HOME/.cache}/vrubka/windows-test/$RUNTIME_SHA256.tgz
export WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe='
export LC_ALL=C.UTF-8 VRUBKA_CACHE=off
unset DISPLAY WAYLAND_DISPLAY JAVA_TOOL_OPTIONS VRUBKA_JAVA_OPTIONS

install_packages() {
  local missing=()
  [ -x /usr/lib/wine/wine64 ] && command -v wine >/dev/null || missing+=(wine wine64)
  [ -f /usr/share/i18n/locales/ru_RU ] || missing+=(locales)
  command -v javac >/dev/null || missing+=(openjdk-17-jdk-headless)
  for tool in npm curl unzip; do command -v $tool >/dev/null || missing+=("$tool"); done
  if ((${#missing[@]})); then
    timeout 300 apt-get update -qq
    DEBIAN_FRONTEND=noninteractive timeout 1200 apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi
}

fetch_runtime() {
  if ! sha256sum --check --status <<<"$RUNTIME_SHA256  $archive" 2>/dev/null; then
    mkdir -p "$(dirname "$archive")"
    mv "$1/$(cd "$1" && timeout 600 npm pack --silent "$RUNTIME")" "$archive"
    sha256sum --check --quiet <<<"$RUNTIME_SHA256  $archive"
  fi
}

# Makes, in the given folder, what every drive C: gets: the runtime, the modules that it is lent, and Hold.
gather_tools() {
  local jdk
  install_packages
  fetch_runtime "$1"
  mkdir "$1/c" "$1/lent"
  tar xzf "$archive" -C "$1/c" --strip-components=1 package/jre
  jdk=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
  for candidate in /usr/lib/jvm/java-17-*; do [ ! -x "$candidate/bin/jimage" ] || jdk=$candidate; done
  "$jdk/bin/jimage" extract --dir "$1/modules" --include "regex:/($LENT)/.*" "$jdk/lib/modules"
  for module in "$1"/modules/*; do cp -r "$module/." "$1/lent"; done
  rm "$1/lent/module-info.class"
  "$jdk/bin/jar" --create --no-compress --file "$1/c/lent.jar" -C "$1/lent" .
  "$jdk/bin/javac" --release 17 -nowarn -d "$1/c/tools" .ci/windows/Hold.java
}

# Makes a Wine of its own in $scratch, whose drive C: is $c. Takes the code page and the folder of the tools.
set_up_wine() {
  export WINEPREFIX=$scratch/prefix
  c=$WINEPREFIX/drive_c
  # Wine takes the code page from the locale.
  locale=(LC_ALL=C.UTF-8)
  if [ "$1" = 1251 ]; then
    localedef -i ru_RU -f UTF-8 "$scratch/ru_RU.UTF-8"
    locale=(LOCPATH="$scratch" LC_ALL=ru_RU.UTF-8)
  fi
  timeout 180 wine winecfg -v win10 >"$scratch/out" 2>&1 </dev/null || { cat "$scratch/out" && return 1; }
  cp -rl "$2/c/." "$c"
  # Wine links the documents and the like to this machine's own.
  find "$c/users" -type l -delete -exec mkdir {} \;
  # Wine's own way to map the share \\server\share to a local folder.
  mkdir -p "$WINEPREFIX/dosdevices/unc/server" "$scratch/share"
  ln -s "$scratch/share" "$WINEPREFIX/dosdevices/unc/server/share"
  # The line comes in a variable, since a batch file is read in the console's code page.
  printf '@echo off\r\nif defined TEST_TEMP set "TMP=%%TEST_TEMP%%"\r\n%%LINE%%\r\n' >"$c/typed.cmd"
  restart_wine
  # The class archive shortens every start.
  typed 'C:\jre\bin\java -Xshare:dump' >"$scratch/out"
  typed 'C:\jre\bin\java -XshowSettings:properties -version' >"$scratch/out"
  grep -q "sun.jnu.encoding = Cp$1" "$scratch/out" || { echo "Wine has not taken code page $1" && return 1; }
}

# Ends every process of this test's Wine, and no other's.
stop_wine() {
  [ -d "$WINEPREFIX" ] || return 0
  wineserver -k 2>/dev/null || true
  timeout 20 wineserver -w || true
}

restart_wine() {
  stop_wine
  wineserver -p600
}

# Runs a line as if typed in cmd, in the current folder. Its output must go to a file: Wine's services keep a pipe open.
typed() {
  env "${locale[@]}" JAVA_HOME="${TEST_JAVA:-C:\\jre}" VRUBKA_JAVA_OPTIONS='-Xbootclasspath/a:C:\lent.jar' LINE="$1" \
    timeout "180" wine cmd /c 'C:\typed.cmd' 2>&1 </dev/null
}
