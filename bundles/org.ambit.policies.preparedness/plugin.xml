<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="preparedness" name="Preparedness" class="org.ambit.policies.preparedness.Preparedness"
        description="Sends the ambulance whose absence leaves the area best prepared (Lee 2011).">
      <parameter name="aggregate" type="choice" choices="misery,sen,dagum,average,adaptive" default="misery"
          description="How the zones' preparedness is summed up; adaptive learns which of the four to use."/>
      <parameter name="composite" type="boolean" default="true"
          description="Whether the drive to the call counts too."/>
      <parameter name="delta" type="numbers" default="infinity" min="0"
          description="Only ambulances within these minutes compete: one value, or one for each priority."/>
      <parameter name="contribution" type="choice" choices="equal,halving" default="equal"
          description="Whether each further ambulance counts half as much for a zone as the one before."/>
      <parameter name="ties" type="choice" choices="first,closer" default="first"
          description="Which of two equally good ambulances goes."/>
      <parameter name="zones" type="integer" default="400" min="1" max="100000"
          description="The most zones into which demand is gathered."/>
      <parameter name="exploration" type="number" default="0.3" min="0.01" max="1"
          description="For adaptive: how often it follows an aggregate at random."/>
      <parameter name="memory" type="integer" default="10000" min="10"
          description="For adaptive: over how many contested decisions it forgets."/>
    </policy>
  </extension>
</plugin>
