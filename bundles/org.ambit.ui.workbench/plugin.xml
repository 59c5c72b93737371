<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.ambit.cli.application" name="Ambit">
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="appName" value="Ambit"/>
      <property name="windowImages" value="icons/ambit.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.ambit.runner.desktop">
    <desktop class="org.ambit.ui.workbench.AmbitDesktop"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ambit.ui.workbench.open" name="Open…"
        defaultHandler="org.ambit.ui.workbench.OpenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- A scheme without a parent, so that none of the IDE's shortcuts hold. -->
    <scheme id="org.ambit.ui.workbench.keys" name="Ambit"/>
    <key commandId="org.ambit.ui.workbench.open" sequence="M1+O" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.save" sequence="M1+S" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.undo" sequence="M1+Z" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.eclipse.ui.window.nextEditor" sequence="M1+F6" schemeId="org.ambit.ui.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ambit.ui.workbench.welcome" name="Welcome" icon="icons/small.svg" class="org.ambit.ui.workbench.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ambit.ui.workbench.perspective" name="Ambit" fixed="true"
        class="org.ambit.ui.workbench.Perspective"/>
  </extension>
</plugin>
