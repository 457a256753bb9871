# Shared by the launchers, which set ROOT to the folder above bin before they source it.

JAVA="${JAVA_HOME:+$JAVA_HOME/bin/}java"
read -r -d '' -a JAVA_OPTIONS <<<"${JAVA_OPTS:-}" || true

fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

command -v "$JAVA" >/dev/null || fail "cannot find $JAVA; install a JDK or correct JAVA_HOME"

[[ $ROOT != *:* ]] || fail "a class path cannot hold a colon, so Java cannot run from $ROOT"

# The archive has its jars in lib. A checkout has them where Maven puts them, once it is built.
is_checkout() {
  [[ -f $ROOT/bin/build.sh ]]
}

if is_checkout; then
  source "$ROOT/bin/build.sh"
fi

require_jars() {
  local jar
  for jar in "$@"; do
    [[ -f $jar ]] || fail "$jar is missing; unpack the whole archive"
  done
}

# Sets JARS to the class path of a module that is written in list code.
find_jars() {
  if is_checkout; then
    ensure_built "$1" clp-runtime clp-processor
    JARS="$ROOT/$1/target/$1.jar:$ROOT/$1/target/lib/*"
  else
    require_jars "$ROOT/lib/$1.jar" "$ROOT/lib/clp-runtime.jar"
    JARS="$ROOT/lib/$1.jar:$ROOT/lib/clp-runtime.jar:$ROOT/lib/dependencies/*"
  fi
}

# Sets SHARING to the options that start Java from an archive of ready classes. The archive lies
# beside the first jar of the class path; the other arguments are a typical run to make it from.
# Java ignores an archive that does not suit it, so nothing here can make a run fail.
share_classes() {
  local path=$1 jar=${1%%.jar:*}.jar java=$JAVA made_for=
  shift
  [[ $java == */* ]] || java=$(command -v "$java")
  local archive="${jar%.jar}${java//[^A-Za-z0-9]/-}.jsa"
  # An archive suits only the class path that it was made for, and the folder may have moved.
  [[ ! -r $archive.path ]] || read -r made_for <"$archive.path" || true
  if [[ -w ${jar%/*} ]] && ! [[ $archive -nt $jar && $archive -nt $java && $made_for == "$path" ]]; then
    {
      "$JAVA" -XX:DumpLoadedClassList="$archive.$$.list" -cp "$path" "$@" &&
        "$JAVA" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
          -XX:SharedArchiveFile="$archive.$$" -cp "$path"
    } >/dev/null 2>&1 </dev/null || rm -f "$archive.$$"
    rm -f "$archive.$$.list"
    # An empty archive stands for a Java that cannot make one, so that it is not asked again.
    {
      touch "$archive.$$" && mv -f "$archive.$$" "$archive" &&
        made_for=$path && printf '%s\n' "$path" >"$archive.path"
    } 2>/dev/null || true
  fi
  SHARING=()
  if [[ -s $archive && $made_for == "$path" ]]; then
    SHARING=(-XX:SharedArchiveFile="$archive" -Xlog:cds=off)
  fi
}
