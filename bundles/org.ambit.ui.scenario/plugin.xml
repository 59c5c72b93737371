<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ambit.ui.scenario.editor" name="Scenario" icon="icons/scenario.svg"
        extensions="ambit" class="org.ambit.ui.scenario.ScenarioEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ambit.ui.scenario.new" name="New Scenario…" defaultHandler="org.ambit.ui.scenario.ToolsMenu"/>
    <command id="org.ambit.ui.scenario.run" name="Run"/>
    <command id="org.ambit.ui.scenario.replay" name="Replay Recorded Calls…"/>
    <command id="org.ambit.ui.scenario.exportCalls" name="Run and Export Calls…"/>
    <command id="org.ambit.ui.scenario.bound" name="Cover Bound…"/>
    <command id="org.ambit.ui.scenario.locate" name="Locate…"/>
    <command id="org.ambit.ui.scenario.size" name="Fleet Size…"/>
    <command id="org.ambit.ui.scenario.calibrate" name="Calibrate…"/>
    <command id="org.ambit.ui.scenario.validate" name="Validate…"/>
    <command id="org.ambit.ui.scenario.import.roads" name="Roads…"/>
    <command id="org.ambit.ui.scenario.import.stations" name="Stations…"/>
    <command id="org.ambit.ui.scenario.import.hospitals" name="Hospitals…"/>
    <command id="org.ambit.ui.scenario.import.fleet" name="Fleet…"/>
    <command id="org.ambit.ui.scenario.import.demand" name="Demand…"/>
    <command id="org.ambit.ui.scenario.import.calls" name="Call Log…"/>
    <command id="org.ambit.ui.scenario.install" name="Install Plug-in…" defaultHandler="org.ambit.ui.scenario.ToolsMenu"/>
    <command id="org.ambit.ui.scenario.plugins" name="Remove Plug-in…" defaultHandler="org.ambit.ui.scenario.ToolsMenu"/>
    <command id="org.ambit.ui.scenario.travel" name="Driving Times…" defaultHandler="org.ambit.ui.scenario.ToolsMenu"/>
    <command id="org.ambit.ui.scenario.reproduce" name="Reproduce a Paper…" defaultHandler="org.ambit.ui.scenario.ToolsMenu"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ambit.ui.scenario.new" sequence="M1+N" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.ambit.ui.scenario.run" sequence="M1+R" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.ambit.ui.scenario.bound" sequence="M1+B" schemeId="org.ambit.ui.workbench.keys"/>
    <key commandId="org.ambit.ui.scenario.locate" sequence="M1+L" schemeId="org.ambit.ui.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=start">
      <command commandId="org.ambit.ui.scenario.new" mnemonic="N"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=exchange">
      <menu label="Import" mnemonic="I">
        <command commandId="org.ambit.ui.scenario.import.roads" mnemonic="R"/>
        <command commandId="org.ambit.ui.scenario.import.stations" mnemonic="S"/>
        <command commandId="org.ambit.ui.scenario.import.hospitals" mnemonic="H"/>
        <command commandId="org.ambit.ui.scenario.import.fleet" mnemonic="F"/>
        <command commandId="org.ambit.ui.scenario.import.demand" mnemonic="D"/>
        <command commandId="org.ambit.ui.scenario.import.calls" mnemonic="C"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:study?after=additions">
      <command commandId="org.ambit.ui.scenario.run" mnemonic="R"/>
      <command commandId="org.ambit.ui.scenario.replay" mnemonic="P"/>
      <command commandId="org.ambit.ui.scenario.exportCalls" mnemonic="E"/>
      <separator name="planning" visible="true"/>
      <command commandId="org.ambit.ui.scenario.bound" mnemonic="B"/>
      <command commandId="org.ambit.ui.scenario.locate" mnemonic="L"/>
      <command commandId="org.ambit.ui.scenario.size" mnemonic="F"/>
      <command commandId="org.ambit.ui.scenario.calibrate" mnemonic="C"/>
      <command commandId="org.ambit.ui.scenario.validate" mnemonic="V"/>
    </menuContribution>
    <menuContribution locationURI="menu:tools?after=additions">
      <command commandId="org.ambit.ui.scenario.install" mnemonic="I"/>
      <command commandId="org.ambit.ui.scenario.plugins" mnemonic="R"/>
      <separator name="others" visible="true"/>
      <command commandId="org.ambit.ui.scenario.travel" mnemonic="D"/>
      <command commandId="org.ambit.ui.scenario.reproduce" mnemonic="P"/>
    </menuContribution>
  </extension>
</plugin>
