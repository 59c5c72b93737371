#!/usr/bin/env bash
# Writes the files with which Eclipse PDE imports each bundle. Git ignores them.
set -euo pipefail
cd "$(dirname "$0")/../bundles"

for bundle in org.ambit.*; do
  java=$(sed -n 's/^Bundle-RequiredExecutionEnvironment: //p' "$bundle/META-INF/MANIFEST.MF")
  cat >"$bundle/.project" <<XML
<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>$bundle</name>
  <buildSpec>
    <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.SchemaBuilder</name></buildCommand>
  </buildSpec>
  <natures><nature>org.eclipse.pde.PluginNature</nature><nature>org.eclipse.jdt.core.javanature</nature></natures>
</projectDescription>
XML
  cat >"$bundle/.classpath" <<XML
<?xml version="1.0" encoding="UTF-8"?>
<classpath>
  <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/$java"/>
  <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
  $(for source in "$bundle"/src*; do echo "<classpathentry kind=\"src\" path=\"${source##*/}\"/>"; done)
  <classpathentry kind="output" path="bin"/>
</classpath>
XML
  mkdir -p "$bundle/.settings"
  prefs=$([[ $bundle == *.test* ]] && echo test-compiler || echo compiler)
  { echo eclipse.preferences.version=1 && cat "../releng/$prefs.prefs"; } >"$bundle/.settings/org.eclipse.jdt.core.prefs"
done
echo "Import the folder $PWD as existing projects, and set target-platform/ambit.target as the target."
