<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="closest" name="Closest ambulance" class="org.ambit.policies.classic.Closest"
        description="Sends the available ambulance with the shortest drive."/>
  </extension>
  <extension point="org.ambit.policy.redeployment">
    <policy id="home" name="Home station" class="org.ambit.policies.classic.Home"
        description="Sends each ambulance back to its own station or, if that is full, to the nearest."/>
    <policy id="stay" name="Stay" class="org.ambit.policies.classic.Stay"
        description="Leaves each ambulance where it finished its call."/>
    <policy id="nearest" name="Nearest station" class="org.ambit.policies.classic.NearestStation"
        description="Sends each ambulance to the nearest station that has room."/>
    <policy id="random" name="Random station" class="org.ambit.policies.classic.RandomStation"
        description="Sends each ambulance to any station that has room."/>
  </extension>
</plugin>
