# Sourced by ./build. Turns the built products into archives.

dist=$root/releng/dist

# All of Java SE, since a third party's policy may use any of it.
runtime_modules=java.se,jdk.charsets,jdk.unsupported,jdk.xml.dom,jdk.zipfs

# Fills a folder with one system's product, and with what every archive has.
lay_out() {
  local from=$products/$1 to=$2 api
  mkdir -p "$to/api"
  cp -pR "$from"/{ambit*,configuration,lib,plugins} "$to"
  rm -f "$to"/lib/*.archive
  write_manual "$to/manual"
  (cd "$root" && tar -c --exclude=target examples) | tar -x -C "$to"
  api=$(echo "$from"/plugins/org.ambit.policy_*.jar)
  cp "$api" "$to/api/org.ambit.policy.jar"
  "$JAVA_HOME/bin/jar" -cf "$to/api/org.ambit.policy-sources.jar" -C "$root/bundles/org.ambit.policy/src" .
  "$JAVA_HOME/bin/java" "$root/releng/Notices.java" "$root/releng/licences.txt" "$to"
  if [[ $1 == "$system" ]]; then
    "$JAVA_HOME/bin/jlink" --add-modules "$runtime_modules" --strip-debug --no-header-files --no-man-pages \
      $( ((java_version >= 25)) || echo --generate-cds-archive) --output "$to/runtime"
    train "$to"
  fi
}

make_archives() {
  local version name stage=$dist/stage
  version=$(sed -n 's/^Bundle-Version: \([0-9.]*\)\.qualifier/\1/p' "$root/bundles/org.ambit.cli/META-INF/MANIFEST.MF")
  name=ambit-$version
  rm -rf "$dist"

  lay_out "$linux" "$stage/linux/$name"
  tar -czf "$dist/$name-linux-x86_64.tar.gz" -C "$stage/linux" "$name"

  lay_out "$windows" "$stage/windows/$name"
  "$JAVA_HOME/bin/jar" -cMf "$dist/$name-windows-x86_64.zip" -C "$stage/windows" "$name"

  lay_out "$mac" "$stage/macos/$name"
  mkdir -p "$stage/macos/$name/Ambit.app/Contents/MacOS"
  cp "$root/releng/launchers/Info.plist" "$stage/macos/$name/Ambit.app/Contents"
  cp "$root/releng/launchers/mac-application" "$stage/macos/$name/Ambit.app/Contents/MacOS/Ambit"
  tar -czf "$dist/$name-macos-aarch64.tar.gz" -C "$stage/macos" "$name"

  rm -rf "$stage"
  cp -R "$root/releng/org.ambit.product/target/repository" "$dist/$name-p2"
}
