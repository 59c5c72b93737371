<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.ambit.cli.application" name="Ambit">
      <property name="appName" value="Ambit"/>
      <property name="windowImages" value="icons/ambit.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.ambit.runner.desktop">
    <desktop class="org.ambit.ui.workbench.AmbitDesktop"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ambit.ui.workbench.open" name="Open…"
        defaultHandler="org.ambit.ui.workbench.OpenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ambit.ui.workbench.open" sequence="M1+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ambit.ui.workbench.perspective" name="Ambit" fixed="true"
        class="org.ambit.ui.workbench.Perspective"/>
  </extension>
</plugin>
