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
  # shellcheck disable=SC2012
  key=$(ls -Li "$java" "$jar" 2>/dev/null | cksum)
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

make_archive() {
  for old in "${jar%/*}"/hors-*.jsa; do
    is_current "$old" || rm -f "$old"
  done
  draft=$archive.$$
  # An archive made at exit would take one step less, but leaves out libraries compiled for Java 5,
  # as EMF and picocli are. So does this one, for each class of theirs that a lambda's type names.
  # Java 17 archives its own objects too, but only with the collector G1.
  if ! plain_java -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft.all" -cp "$jar" hors.cli.SampleRun ||
    ! grep -vE '^@lambda-proxy .*(picocli|org/antlr|org/eclipse)/' "$draft.all" >"$draft.list" ||
    ! plain_java -XX:+UseG1GC -Xshare:dump -XX:SharedClassListFile="$draft.list" \
      -XX:SharedArchiveFile="$draft" -cp "$jar"; then
    rm -f "$draft"
  fi
  rm -f "$draft.all" "$draft.list"
  touch -r "$jar" "$draft" && mv -f "$draft" "$archive"
}

# Takes a size in KB, a command and its arguments. The size of standard input is not known.
input_is_within() {
  limit=$1
  shift 2
  for argument; do
    [ "$argument" != - ] || return 1
  done
  # The last line is the total in KB; arguments that name no file add nothing to it.
  size=$(du -cksL -- /dev/null "$@" 2>/dev/null) || true
  size=${size##*"
"}
  [ "${size%%[!0-9]*}" -le "$limit" ] 2>/dev/null
}

# Whether the command will end before the optimising compiler can repay its time.
is_brief() {
  case ${1-} in
    '' | -*) return 0 ;;
    check | format | types | to-* | convert | tree | graph | trace | completion) input_is_within 256 "$@" ;;
    *) return 1 ;;
  esac
}

# Whether Linux gives large pages to a program that asks. A large heap fills sooner with them.
has_huge_pages() {
  grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled
}

launch() {
  choose_java
  if ! is_current "$archive"; then
    require_java
    if [ -w "${jar%/*}" ]; then
      make_archive </dev/null >/dev/null 2>&1 || true
    fi
  fi

  if is_brief "$@"; then
    collector=-XX:+UseG1GC
    tuning=-XX:TieredStopAtLevel=1
  elif [ "$1" = verify ]; then
    # The engines need every core and mostly wait for memory, so optimised code does not repay its making.
    collector='-XX:+UseSerialGC -XX:MaxTenuringThreshold=0'
    tuning=-XX:TieredStopAtLevel=1
  elif [ "$1" = lsp ]; then
    collector=-XX:+UseSerialGC
    tuning=
  else
    # What outlives one collection stays to the end.
    collector='-XX:+UseParallelGC -XX:-UseAdaptiveSizePolicy -XX:MaxTenuringThreshold=0'
    if has_huge_pages; then
      collector="$collector -XX:+UseTransparentHugePages"
    fi
    # A check passes over its input only once. Elsewhere deep inlining costs more than it saves.
    if [ "$1" = check ] && input_is_within 4096 "$@"; then
      tuning=-XX:TieredStopAtLevel=1
    else
      tuning='-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000'
    fi
  fi
  # Java refuses to start with two collectors.
  case "${HORS_JAVA_OPTS-} ${_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) collector= ;;
  esac

  # Unlike -jar, this does not wait to read the jar's index.
  set -- -cp "$jar" hors.cli.Main "$@"
  # Standard output is for results, but the JVM logs there; these come last, so that they win.
  set -- -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr "$@"
  set -f
  # shellcheck disable=SC2086
  set -- $collector $tuning ${HORS_JAVA_OPTS-} ${_JAVA_OPTIONS-} "$@"
  unset _JAVA_OPTIONS
  if is_current "$archive" && [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" "$@"
  fi
  terminals=
  [ ! -t 1 ] || terminals=out
  [ ! -t 2 ] || terminals=$terminals,err
  # Classes come only from our jar, and those compiled for Java 5 would be verified at every start.
  exec "$java" '-Xlog:all=warning,cds*=off:stderr' -Xshare:auto -XX:-UsePerfData \
    -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -XX:ArchiveRelocationMode=0 \
    -Dfile.encoding=UTF-8 -Dhors.terminals="$terminals" "$@"
}
