<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ambit.feature" label="Ambit" version="0.1.0.qualifier" provider-name="Ambit">
  <description>Simulation of ambulance dispatch and redeployment.</description>

  <plugin id="org.ambit.foundation" version="0.0.0"/>
  <plugin id="org.ambit.network" version="0.0.0"/>
  <plugin id="org.ambit.policy" version="0.0.0"/>
  <plugin id="org.ambit.simulation" version="0.0.0"/>
  <plugin id="org.ambit.policies.classic" version="0.0.0"/>
  <plugin id="org.ambit.policies.preparedness" version="0.0.0"/>
  <plugin id="org.ambit.policies.coverage" version="0.0.0"/>
  <plugin id="org.ambit.policies.mdp" version="0.0.0"/>
  <plugin id="org.ambit.policies.adp" version="0.0.0"/>
  <plugin id="org.ambit.solver" version="0.0.0"/>
  <plugin id="org.ambit.optimization" version="0.0.0"/>
  <plugin id="org.ambit.model" version="0.0.0"/>
  <plugin id="org.ambit.importer" version="0.0.0"/>
  <plugin id="org.ambit.results" version="0.0.0"/>
  <plugin id="org.ambit.examples" version="0.0.0"/>
  <plugin id="org.ambit.study" version="0.0.0"/>
  <plugin id="org.ambit.authoring" version="0.0.0"/>
  <plugin id="org.ambit.runner" version="0.0.0"/>
  <plugin id="org.ambit.analysis" version="0.0.0"/>
  <plugin id="org.ambit.papers" version="0.0.0"/>
  <plugin id="org.ambit.cli" version="0.0.0"/>
  <plugin id="org.ambit.ui.gef.compat" version="0.0.0"/>
  <plugin id="org.ambit.ui.workbench" version="0.0.0"/>
  <plugin id="org.ambit.ui.map" version="0.0.0"/>
  <plugin id="org.ambit.ui.results" version="0.0.0"/>
  <plugin id="org.ambit.ui.scenario" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="wrapped.proj4j-epsg" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
