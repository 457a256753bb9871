# Shared by the launchers, which set ROOT to the checkout before they source it.

JAVA="${JAVA_HOME:+$JAVA_HOME/bin/}java"
read -r -d '' -a JAVA_OPTIONS <<<"${JAVA_OPTS:-}" || true

fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

command -v "$JAVA" >/dev/null || fail "cannot find $JAVA; install a JDK or correct JAVA_HOME"

# Whether a module's jar is missing, or older than a source of it or of the modules named after it.
is_stale() {
  local jar="$ROOT/$1/target/$1.jar" stamp="$ROOT/$1/target/built" module inputs=("$ROOT/pom.xml")
  [[ -f $jar ]] || return 0
  # Maven leaves a jar alone when its contents would not change, so a build here leaves a stamp too.
  [[ $stamp -nt $jar ]] || stamp=$jar
  for module in "$@"; do
    inputs+=("$ROOT/$module/pom.xml" "$ROOT/$module/src/main")
  done
  [[ -n $(find "${inputs[@]}" -newer "$stamp" -print -quit) ]]
}

# Builds a module and those it depends on, if they need it. One launcher builds at a time.
ensure_built() {
  is_stale "$@" || return 0
  command -v mvn >/dev/null || fail "the project is not built, and Maven (mvn) is not on the PATH"
  mkdir -p "$ROOT/target"
  local lock="$ROOT/target/build.lock" log="$ROOT/target/build.log" holder
  until ln -s "$$" "$lock" 2>/dev/null; do
    [[ -w $ROOT/target ]] || fail "the project is not built, and $ROOT cannot be written to"
    holder=$(readlink "$lock" || true)
    if [[ -n $holder ]] && ! kill -0 "$holder" 2>/dev/null; then
      rm -f "$lock"
    fi
    sleep 1
  done
  local status=0
  if is_stale "$@"; then
    echo "${0##*/}: building the project first; this is done once" >&2
    (cd "$ROOT" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
      mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl "$1" -am package) \
      >"$log" 2>&1 </dev/null && touch "$ROOT/$1/target/built" || status=$?
  fi
  rm -f "$lock"
  if ((status != 0)); then
    cat "$log" >&2
    fail "the build failed"
  fi
}

# Sets SHARING to the options that start Java from an archive of ready classes. The archive lies
# beside the first jar of the class path; the other arguments are a typical run to make it from.
# Java ignores an archive that does not suit it, so nothing here can make a run fail.
share_classes() {
  local path=$1 jar=${1%%.jar:*}.jar java=$JAVA
  shift
  [[ $java == */* ]] || { hash "$java" && java=${BASH_CMDS[$java]:-$java}; }
  local archive="${jar%.jar}${java//[^A-Za-z0-9]/-}.jsa"
  if [[ -w ${jar%/*} ]] && ! [[ $archive -nt $jar && $archive -nt $java ]]; then
    {
      "$JAVA" -XX:DumpLoadedClassList="$archive.$$.list" -cp "$path" "$@" &&
        "$JAVA" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
          -XX:SharedArchiveFile="$archive.$$" -cp "$path"
    } >/dev/null 2>&1 </dev/null || rm -f "$archive.$$"
    rm -f "$archive.$$.list"
    # An empty archive stands for a Java that cannot make one, so that it is not asked again.
    { touch "$archive.$$" && mv -f "$archive.$$" "$archive"; } 2>/dev/null || true
  fi
  SHARING=()
  if [[ -s $archive && $archive != *:* ]]; then
    SHARING=(-XX:SharedArchiveFile="$archive" -Xlog:cds=off)
  fi
}
