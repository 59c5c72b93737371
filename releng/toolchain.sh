# Sourced by ./ambit and ./build, with $root set. Finds Java and Maven, and builds the product.

tools=$root/.tools
maven_version=3.9.16

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# The major version of the JDK in a folder; 0 if there is none.
jdk_version() {
  local found=
  if [[ -x $1/bin/javac && -r $1/release ]]; then
    found=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  fi
  echo "${found:-0}"
}

find_java() {
  local on_path candidate
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null || true)
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    java_version=$(jdk_version "$candidate")
    if ((java_version >= 21)); then
      export JAVA_HOME=$candidate
      return
    fi
  done
  fail "Ambit needs a JDK of version 21 or later, and none was found." \
    "Install one, such as the package openjdk-21-jdk, or set JAVA_HOME to its folder."
}

# Tycho needs Maven 3.9. Whichever Maven is installed fetches that version, through its own settings.
maven() {
  local home=$tools/apache-maven-$maven_version scratch
  if [[ ! -x $home/bin/mvn ]]; then
    command -v mvn >/dev/null || fail "Ambit is built with Maven, which was not found. Install the package maven."
    # Outside the checkout, whose .mvn folder would load Tycho into the older Maven.
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. &&
      tar -xzf apache-maven-*.tar.gz) >"$scratch/log" 2>&1 ||
      fail "$(tail -20 "$scratch/log")" "Maven $maven_version could not be fetched. Check the network and Maven's settings."
    mkdir -p "$tools"
    mv "$scratch/apache-maven-$maven_version" "$home"
    rm -r "$scratch"
  fi
  (cd "$root" && "$home/bin/mvn" -B "$@")
}

linux=linux/gtk/x86_64
windows=win32/win32/x86_64
mac=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse
case $(uname -s)/$(uname -m) in
  Linux/x86_64) system=$linux ;;
  Darwin/arm64) system=$mac ;;
  *) fail "These scripts run on Linux x86_64 and on macOS with Apple silicon." ;;
esac
products=$root/releng/org.ambit.product/target/products/ambit
product=$products/$system
stamp=$root/releng/org.ambit.product/target/built-from

# The product's sources: bundles apart from their tests, and what assembles them.
sources() {
  (cd "$root" && find pom.xml .mvn bundles features target-platform releng \
    \( -name target -o -name src-gen -o -name bin -o -name '*.tests' -o -name 'org.ambit.testing*' \
    -o -name org.ambit.acceptance -o -name formats -o -name baseline -o -name dist -o -name '.polyglot*' -o -name '.tycho*' -o -name pom.tycho \) -prune \
    -o -type f "$@")
}

source_checksum() {
  (cd "$root" && sources -print0 | LC_ALL=C sort -z | xargs -0 cksum | cksum | tr ' ' -)
}

is_built() {
  [[ -r $stamp && $(<"$stamp") == "$(source_checksum)" ]]
}

# Waits until no other build of this checkout runs, and holds the lock until unlock_build.
lock_build() {
  mkdir -p "$tools" 2>/dev/null && [[ -w $tools ]] || fail "Ambit must be built, but $root cannot be written to."
  local owner
  until ln -s "$$" "$tools/lock" 2>/dev/null; do
    owner=$(readlink "$tools/lock" || true)
    if [[ -n $owner ]] && ! ps -p "$owner" >/dev/null 2>&1 && [[ ! -d /proc/$owner ]]; then
      rm -f "$tools/lock"
    else
      sleep 1
    fi
  done
  trap unlock_build EXIT
}

unlock_build() {
  rm -f "$tools/lock"
  trap - EXIT
}

# Adds to Tycho's products the class path of the commands, the launchers and the manual.
complete_products() {
  cp "$root"/releng/launchers/*.cmd "$products/$windows" &&
    cp "$root"/releng/launchers/{ambit,ambit-workbench} "$products/$linux" &&
    cp "$root"/releng/launchers/ambit "$products/$mac" &&
    "$JAVA_HOME/bin/java" "$root/releng/ClassPath.java" "$products"/{"$linux","$windows","$mac"} &&
    write_manual "$product/manual" &&
    train "$product"
}

write_manual() {
  "$JAVA_HOME/bin/java" -cp "$root/releng/org.ambit.product/target/markdown/*" "$root/releng/Manual.java" "$root" "$1"
}

# Java starts faster from an archive of the classes that it will need, which it makes while it runs a sample.
train() {
  local scratch
  scratch=$(mktemp -d)
  AMBIT_HOME=$scratch "$1/ambit" demo --json -o "$scratch" >"$scratch/log" 2>&1 || fail "$(<"$scratch/log")" "The product does not run."
  AMBIT_HOME=$scratch AMBIT_TRAINING=true "$1/ambit" run "$scratch/ambleford.ambit" --days 1 -o "$scratch/r.results" >"$scratch/log" 2>&1 ||
    echo "Java made no archive of classes, so Ambit will start more slowly." >&2
  rm -r "$scratch"
}

# Runs Maven with the given arguments, and notes which sources the product then stands for.
build_product() {
  local checksum
  checksum=$(source_checksum)
  maven clean "$@" || return
  complete_products || return
  echo "$checksum" >"$stamp"
}

build_if_stale() {
  is_built && return
  lock_build
  if ! is_built; then
    echo "Building Ambit. The first time takes a few minutes." >&2
    (build_product package -DskipTests) >"$tools/build.log" 2>&1 </dev/null ||
      fail "$(tail -40 "$tools/build.log")" "The build failed. The whole log is $tools/build.log."
  fi
  unlock_build
}
