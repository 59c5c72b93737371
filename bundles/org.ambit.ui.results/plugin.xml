<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ambit.ui.results.editor" name="Results" icon="icons/results.svg"
        extensions="results" class="org.ambit.ui.results.ResultsEditor"/>
  </extension>
</plugin>
