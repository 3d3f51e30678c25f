# shellcheck shell=sh disable=SC2154,SC3013
# Starts Java on $jar. $runtime is the folder in which a package may hold its own Java, or empty.
# Both launchers read this file: the checkout's and the archives'.

fail() {
  printf 'hors: error: %s\n' "$1" >&2
  exit 2
}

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
use_java() {
  java=$1
  program=$(readlink -f -- "$java") || true
  key=$({
    ls -Li "$java" "$jar" || true
    # A version manager's shim has no such file, and stays the same when its Java changes.
    [ -f "${program%/bin/java}/release" ] || plain_java -version 2>&1
  } 2>/dev/null </dev/null | cksum)
  archive=${jar%/*}/hors-${key%% *}.jsa
}

is_current() {
  [ -f "$1" ] && [ ! "$1" -nt "$jar" ] && [ ! "$1" -ot "$jar" ]
}

choose_java() {
  if [ -n "$runtime" ] && [ -x "$runtime/bin/java" ]; then
    # JAVA_HOME often names an old Java that some other program needs.
    if [ -n "${JAVA_HOME-}" ]; then
      use_java "$JAVA_HOME/bin/java"
      if is_current "$archive" || (require_java) 2>/dev/null; then return; fi
    fi
    use_java "$runtime/bin/java"
  elif [ -n "${JAVA_HOME-}" ]; then
    use_java "$JAVA_HOME/bin/java"
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to Java 17 or newer"
  else
    java=$(command -v java) || fail "Java 17 or newer is needed; install it or set JAVA_HOME"
    use_java "$java"
  fi
}

make_archive() (
  for old in "${jar%/*}"/hors-*.jsa; do
    is_current "$old" || rm -f "$old"
  done
  # A launcher that was killed has left its drafts, whose names end in its process id.
  for old in "${jar%/*}"/hors-*.jsa*.[0-9]*; do
    kill -0 "${old##*.}" || rm -f "$old"
  done
  draft=$archive.$$
  all=$archive.all.$$
  list=$archive.list.$$
  trap 'rm -f "$draft" "$all" "$list"' EXIT
  trap 'exit 1' HUP INT TERM
  # An archive made at exit would take one step less, but leaves out libraries compiled for Java 5,
  # as ANTLR and picocli are. So does this one, for each class of theirs that a lambda's type names.
  if ! plain_java -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$all" -cp "$jar" hors.cli.SampleRun ||
    ! grep -vE '^@lambda-proxy .*(picocli|org/antlr)/' "$all" >"$list" ||
    ! plain_java -Xshare:dump -XX:SharedClassListFile="$list" \
      -XX:SharedArchiveFile="$draft" -cp "$jar"; then
    rm -f "$draft"
  fi
  touch -r "$jar" "$draft" && mv -f "$draft" "$archive"
)

# Runs Java on its arguments, with our options and then the user's.
start_java() {
  # Standard output is for results, but the JVM logs there; these come last, so that they win.
  set -- -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr "$@"
  if [ -n "${_JAVA_OPTIONS-}" ]; then
    export _JAVA_OPTIONS="$_JAVA_OPTIONS $1 $2"
  fi
  IFS='
'
  set -f
  # shellcheck disable=SC2086
  exec "$java" '-Xlog:all=warning,cds*=off:stderr' -Dfile.encoding=UTF-8 $collector $compiler $options "$@"
}

# Java ends with status 1 if it cannot start, and that status is for faults of the input. It also
# refuses two collectors, so ours gives way to one that the user names, in a file of options too.
try_options() {
  if (start_java -version) >/dev/null 2>&1 </dev/null; then return; fi
  collector=
  refusal=$(start_java -version 2>&1 </dev/null) ||
    fail "Java does not start with the options and limits of this shell:
$refusal"
}

launch() {
  choose_java
  if ! is_current "$archive"; then
    require_java
    if [ -w "${jar%/*}" ]; then
      make_archive </dev/null >/dev/null 2>&1 || true
    fi
  fi

  # Few commands run long enough for the optimising compiler to repay its time. The server does.
  collector=-XX:+UseSerialGC
  compiler=-XX:TieredStopAtLevel=1
  [ "${1-}" != lsp ] || compiler=
  options=
  if [ -n "${HORS_JAVA_OPTS-}" ]; then
    options=$(printf '%s' "$HORS_JAVA_OPTS" | xargs printf '%s\n' 2>/dev/null) ||
      fail "a quote in HORS_JAVA_OPTS is never closed"
  fi
  # shellcheck disable=SC3045
  case $options${JAVA_TOOL_OPTIONS-}${JDK_JAVA_OPTIONS-}${_JAVA_OPTIONS-}$(ulimit -v 2>/dev/null) in
    # The trial adds a tenth to a short run, and a usual heap size needs none.
    unlimited | -Xmx[1-9]gunlimited | -Xmx[1-9][0-9][0-9]munlimited) ;;
    # A debugger would hold the trial up.
    *jdwp*) collector= ;;
    *) try_options ;;
  esac

  terminals=
  [ ! -t 1 ] || terminals=out
  [ ! -t 2 ] || terminals=$terminals,err
  set -- -Dhors.terminals="$terminals" -Dhors.javaOptions=HORS_JAVA_OPTS -cp "$jar" hors.cli.Main "$@"
  if is_current "$archive" && [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" "$@"
  fi
  start_java "$@"
}
