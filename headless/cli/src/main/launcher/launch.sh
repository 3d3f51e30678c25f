# shellcheck shell=sh disable=SC2154,SC3013
# Starts Java on $jar. Both launchers read this file: the checkout's and the zip's.

fail() {
  printf 'hors: error: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to Java 17 or newer"
else
  java=$(command -v java) || fail "Java 17 or newer is needed; install it or set JAVA_HOME"
fi

# In the C locale, or one that is not installed, Java can name only files whose paths are ASCII.
case $(locale charmap 2>&1) in
  *ANSI_X3.4* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# Java without the user's options, which may be meant for the real run alone.
plain_java() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  exec "$java" "$@"
)

require_java() {
  found=$(plain_java -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  case $found in
    '') fail "Java 17 or newer is needed, and '$java -version' fails" ;;
    [0-9] | [0-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*)
      fail "Java 17 or newer is needed, but $java is version $found; install it or set JAVA_HOME"
      ;;
  esac
}

# An archive of the loaded classes halves the start-up time. It suits one jar and one Java: its
# name tells which, and it carries the jar's date. An empty one records that none could be made.
is_current() {
  [ -f "$1" ] && [ ! "$1" -nt "$jar" ] && [ ! "$1" -ot "$jar" ]
}

make_archive() {
  for old in "${jar%/*}"/hors-*.jsa; do
    is_current "$old" || rm -f "$old"
  done
  draft=$archive.$$
  # A small check with diagnostics loads nearly all that any check needs. An archive made at exit
  # would take one step less, but leaves out libraries compiled for Java 5, as EMF and picocli are.
  echo '/* hors-require: typed */ S -> H a. H z -> F (g z). F f -> f (F h). D x f -> f x.' >"$draft.hrs"
  if ! plain_java -XX:+UseSerialGC -XX:DumpLoadedClassList="$draft.list" -jar "$jar" check "$draft.hrs" ||
    ! plain_java -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$draft.list" \
      -XX:SharedArchiveFile="$draft" -cp "$jar"; then
    rm -f "$draft"
  fi
  rm -f "$draft.hrs" "$draft.list"
  touch -r "$jar" "$draft" && mv -f "$draft" "$archive"
}

launch() {
  # shellcheck disable=SC2012
  key=$(ls -Li "$java" "$jar" | cksum)
  archive=${jar%/*}/hors-${key%% *}.jsa
  if ! is_current "$archive"; then
    require_java
    if [ -w "${jar%/*}" ]; then
      make_archive </dev/null >/dev/null 2>&1 || true
    fi
  fi

  # A command ends before deep inlining repays the time to compile it; the server does not.
  inlining='-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000'
  [ "${1-}" != lsp ] || inlining=

  set -- -jar "$jar" "$@"
  # Standard output is for results, but the JVM logs there; these come last, so that they win.
  set -- -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr "$@"
  set -f
  # shellcheck disable=SC2086
  set -- $inlining ${HORS_JAVA_OPTS-} ${_JAVA_OPTIONS-} "$@"
  unset _JAVA_OPTIONS
  # Java refuses to start with two collectors.
  case "$* ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  if is_current "$archive" && [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" "$@"
  fi
  terminals=
  [ ! -t 1 ] || terminals=out
  [ ! -t 2 ] || terminals=$terminals,err
  exec "$java" '-Xlog:all=warning,cds*=off:stderr' -Xshare:auto -XX:-UsePerfData \
    -Dfile.encoding=UTF-8 -Dhors.terminals="$terminals" "$@"
}
