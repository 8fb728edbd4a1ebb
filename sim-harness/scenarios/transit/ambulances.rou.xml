<routes>
    <vType id="ambulance" vClass="emergency"/>
    <routeDistribution id="calls">
        <route id="call-0" edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E" probability="1"/>
        <route id="call-1" edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W" probability="1"/>
        <route id="call-2" edges="NB_B NB_B.bay B_SB" probability="1"/>
        <route id="call-3" edges="SB_B SB_B.bay B_A B_A.bay A_W" probability="1"/>
        <route id="call-4" edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_E" probability="1"/>
        <route id="call-5" edges="E_C E_C.bay C_B C_B.bay B_NB" probability="1"/>
    </routeDistribution>
    <vehicle id="ambulance.0" type="ambulance" route="calls" depart="224" departLane="best" departSpeed="max"/>
    <vehicle id="ambulance.1" type="ambulance" route="calls" depart="833" departLane="best" departSpeed="max"/>
    <vehicle id="ambulance.2" type="ambulance" route="calls" depart="1431" departLane="best" departSpeed="max"/>
    <vehicle id="ambulance.3" type="ambulance" route="calls" depart="2102" departLane="best" departSpeed="max"/>
    <vehicle id="ambulance.4" type="ambulance" route="calls" depart="2653" departLane="best" departSpeed="max"/>
    <vehicle id="ambulance.5" type="ambulance" route="calls" depart="3381" departLane="best" departSpeed="max"/>
</routes>
