<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ambit.ui.results.editor" name="Results" icon="icons/results.svg"
        extensions="results" class="org.ambit.ui.results.ResultsEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ambit.ui.results.compare" name="Compare With…"/>
    <command id="org.ambit.ui.results.precision" name="Run to a Precision…"/>
    <command id="org.ambit.ui.results.report" name="Write a Report…"/>
    <command id="org.ambit.ui.results.export.xlsx" name="Export a Workbook…"/>
    <command id="org.ambit.ui.results.export.csv" name="Export CSV…"/>
    <command id="org.ambit.ui.results.export.geojson" name="Export GeoJSON…"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ambit.ui.results.report" sequence="M1+P" schemeId="org.ambit.ui.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:results?after=additions">
      <command commandId="org.ambit.ui.results.compare" mnemonic="C"/>
      <command commandId="org.ambit.ui.results.precision" mnemonic="P"/>
      <separator name="files" visible="true"/>
      <command commandId="org.ambit.ui.results.report" mnemonic="R"/>
      <command commandId="org.ambit.ui.results.export.xlsx" mnemonic="W"/>
      <command commandId="org.ambit.ui.results.export.csv" mnemonic="S"/>
      <command commandId="org.ambit.ui.results.export.geojson" mnemonic="G"/>
    </menuContribution>
  </extension>
</plugin>
