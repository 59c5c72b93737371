<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="mdp" name="Markov decision problem" class="org.ambit.policies.mdp.Mdp"
        description="Sends the ambulance that is best in the long run, for fleets of up to 22 (Jagtenberg et al. 2016).">
      <parameter name="objective" type="choice" choices="late,average" default="late"
          description="What is minimised: late calls or the mean response."/>
      <parameter name="N" type="number" default="5" min="0" max="1000"
          description="For late: how many late calls a call counts for if no ambulance is idle."/>
      <parameter name="M" type="number" default="30" min="0" max="10000"
          description="For average: how many minutes such a call counts for."/>
      <parameter name="r" type="number" default="auto" min="0.001" max="1"
          description="The chance per minute that a busy ambulance comes free; auto takes it from a pilot run."/>
      <parameter name="position" type="choice" choices="destination,real" default="destination"
          description="Where a returning ambulance is taken to be for the call at hand; the paper has it at its station."/>
      <parameter name="zones" type="integer" default="400" min="1" max="5000"
          description="The most zones into which demand is gathered."/>
    </policy>
  </extension>
</plugin>
