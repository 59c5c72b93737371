<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="dispatch" name="Dispatch policies" schema="schema/dispatch.exsd"/>
  <extension-point id="redeployment" name="Redeployment policies" schema="schema/redeployment.exsd"/>
</plugin>
