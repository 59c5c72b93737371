<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="mexclp" name="Expected coverage" class="org.ambit.policies.coverage.Mexclp"
        description="Sends the in-time ambulance whose absence costs the least expected coverage (Jagtenberg et al. 2016).">
      <parameter name="q" type="number" default="auto" min="0" max="0.99"
          description="The chance that an ambulance is busy; auto takes it from a pilot run."/>
      <parameter name="position" type="choice" choices="real,destination" default="real"
          description="Whether a returning ambulance counts where it is or at its station."/>
      <parameter name="max-extra" type="number" default="infinity" min="0"
          description="The most minutes that the ambulance may drive longer than the closest would."/>
      <parameter name="zones" type="integer" default="400" min="1" max="100000"
          description="The most zones into which demand is gathered."/>
    </policy>
  </extension>
</plugin>
