<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="adp" name="Approximate dynamic programming" class="org.ambit.policies.adp.Adp$Dispatch"
        description="Learns which ambulance to send (Schmid 2012). In adp+adp, both halves learn as one.">
      <parameter name="days" type="number" default="auto" min="1" max="10000000"
          description="Days of training; auto is 100,000, or fewer if they would hold over 9 million calls."/>
      <parameter name="alpha" type="number" default="0.2" min="0" max="1"
          description="The step size."/>
      <parameter name="delta" type="number" default="0.001" min="0" max="100"
          description="On day n of training, a decision is the usual one with chance exp(-delta n)."/>
      <parameter name="gamma" type="number" default="1" min="0.01" max="1"
          description="The discount per decision."/>
      <parameter name="cells" type="integer" default="4" min="1" max="100"
          description="The cells per side of the grid in which free ambulances are counted."/>
      <parameter name="periods" type="integer" default="4" min="1" max="96"
          description="The parts into which the day is divided."/>
      <parameter name="unseen" type="choice" choices="zero,avoid" default="zero"
          description="Whether a state that was never met is worth 0, as in the paper, or is avoided."/>
    </policy>
  </extension>
  <extension point="org.ambit.policy.redeployment">
    <policy id="adp" name="Approximate dynamic programming" class="org.ambit.policies.adp.Adp$Relocation"
        description="Learns where a freed ambulance should wait (Schmid 2012).">
      <parameter name="days" type="number" default="auto" min="1" max="10000000"
          description="Days of training; auto is 100,000, or fewer if they would hold over 9 million calls."/>
      <parameter name="alpha" type="number" default="0.2" min="0" max="1"
          description="The step size."/>
      <parameter name="delta" type="number" default="0.001" min="0" max="100"
          description="On day n of training, a decision is the usual one with chance exp(-delta n)."/>
      <parameter name="gamma" type="number" default="1" min="0.01" max="1"
          description="The discount per decision."/>
      <parameter name="cells" type="integer" default="4" min="1" max="100"
          description="The cells per side of the grid in which free ambulances are counted."/>
      <parameter name="periods" type="integer" default="4" min="1" max="96"
          description="The parts into which the day is divided."/>
      <parameter name="unseen" type="choice" choices="zero,avoid" default="zero"
          description="Whether a state that was never met is worth 0, as in the paper, or is avoided."/>
    </policy>
  </extension>
</plugin>
