# Builds the project for the launchers of a checkout. The archive has no use for it.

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
