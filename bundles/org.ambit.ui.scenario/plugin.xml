<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ambit.ui.scenario.editor" name="Scenario" icon="icons/scenario.svg"
        extensions="ambit" class="org.ambit.ui.scenario.ScenarioEditor"/>
  </extension>
</plugin>
