<nodes>
    <node id="market" x="0" y="0" type="traffic_light"/>
    <node id="west" x="-260" y="-30"/>
    <node id="west-bend" x="-90" y="5" type="priority"/>
    <node id="west-near" x="-9" y="0" type="priority" radius="0"/>
    <node id="north" x="70" y="210"/>
    <node id="south" x="-20" y="-200"/>
    <node id="lane-end" x="-95" y="90"/>
    <node id="bridge" x="110" y="-10" type="priority"/>
    <!-- A staggered junction: two nodes under one signal. -->
    <node id="gate-1" x="230" y="0" type="traffic_light" tl="cluster_1757124350_1757124352_247379907_gate"/>
    <node id="gate-2" x="262" y="0" type="traffic_light" tl="cluster_1757124350_1757124352_247379907_gate"/>
    <node id="gate-north" x="215" y="180"/>
    <node id="gate-south" x="290" y="-170"/>
    <node id="east" x="480" y="40"/>
</nodes>
