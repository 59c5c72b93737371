<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ambit.policy.dispatch">
    <policy id="reserve" name="Keep a reserve" class="org.example.reserve.Reserve"
        description="Keeps a station's last ambulance, if one from a station with more is nearly as close.">
      <parameter name="extra" type="number" default="2" min="0" max="60"
          description="The most minutes that the other may drive longer."/>
    </policy>
  </extension>
  <extension point="org.ambit.policy.redeployment">
    <policy id="emptiest" name="Emptiest station" class="org.example.reserve.Emptiest"
        description="Sends a free ambulance to the nearest of the stations that have the fewest."/>
  </extension>
</plugin>
