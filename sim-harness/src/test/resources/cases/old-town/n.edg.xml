<edges>
    <edge id="100#0" from="west" to="west-bend" numLanes="1" speed="13.89" priority="3"/>
    <edge id="-100#0" from="west-bend" to="west" numLanes="1" speed="13.89" priority="3"/>
    <edge id="100#1" from="west-bend" to="west-near" numLanes="2" speed="13.89" priority="3"/>
    <edge id="-100#1" from="west-near" to="west-bend" numLanes="1" speed="13.89" priority="3"/>
    <edge id="100#2" from="west-near" to="market" numLanes="2" speed="13.89" priority="3"/>
    <edge id="-100#2" from="market" to="west-near" numLanes="1" speed="13.89" priority="3"/>
    <edge id="200#0" from="north" to="market" numLanes="1" speed="13.89" priority="2"/>
    <edge id="-200#0" from="market" to="north" numLanes="1" speed="13.89" priority="2"/>
    <edge id="300#0" from="south" to="market" numLanes="2" speed="13.89" priority="2"/>
    <edge id="-300#0" from="market" to="south" numLanes="1" speed="13.89" priority="2"/>
    <edge id="400#0" from="market" to="bridge" numLanes="1" speed="13.89" priority="3"/>
    <edge id="-400#0" from="bridge" to="market" numLanes="2" speed="13.89" priority="3"/>
    <edge id="400#1" from="bridge" to="gate-1" numLanes="2" speed="13.89" priority="3"/>
    <edge id="-400#1" from="gate-1" to="bridge" numLanes="1" speed="13.89" priority="3"/>
    <edge id="400#2" from="gate-1" to="gate-2" numLanes="2" speed="13.89" priority="3"/>
    <edge id="-400#2" from="gate-2" to="gate-1" numLanes="2" speed="13.89" priority="3"/>
    <edge id="400#3" from="gate-2" to="east" numLanes="1" speed="13.89" priority="3"/>
    <edge id="-400#3" from="east" to="gate-2" numLanes="2" speed="13.89" priority="3"/>
    <edge id="500#0" from="gate-north" to="gate-1" numLanes="1" speed="13.89" priority="2"/>
    <edge id="-500#0" from="gate-1" to="gate-north" numLanes="1" speed="13.89" priority="2"/>
    <edge id="600#0" from="gate-south" to="gate-2" numLanes="1" speed="13.89" priority="2"/>
    <edge id="-600#0" from="gate-2" to="gate-south" numLanes="1" speed="13.89" priority="2"/>
    <edge id="700#0" from="lane-end" to="west-bend" numLanes="1" speed="13.89" priority="1"/>
    <edge id="-700#0" from="west-bend" to="lane-end" numLanes="1" speed="13.89" priority="1"/>
</edges>
