<routes>
    <vType id="bus" vClass="bus"/>
    <vehicle id="bus-1-east.0" type="bus" depart="128" departLane="1" departSpeed="max" personNumber="59">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="111" duration="12"/>
        <stop busStop="A_B.near" arrival="186" duration="18"/>
        <stop busStop="C_E.far" arrival="264" duration="13"/>
    </vehicle>
    <vehicle id="bus-3-east.0" type="bus" depart="178" departLane="1" departSpeed="max" personNumber="18">
        <route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/>
        <stop busStop="A_B.near" arrival="160" duration="12"/>
        <stop busStop="C_SC.far" arrival="238" duration="10"/>
    </vehicle>
    <vehicle id="bus-3-west.0" type="bus" depart="211" departLane="1" departSpeed="max" personNumber="17">
        <route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/>
        <stop busStop="SC_C.near" arrival="180" duration="19"/>
        <stop busStop="B_A.far" arrival="257" duration="24"/>
    </vehicle>
    <vehicle id="bus-2-north.0" type="bus" depart="219" departLane="1" departSpeed="max" personNumber="33">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="232" duration="23"/>
    </vehicle>
    <vehicle id="bus-1-west.0" type="bus" depart="251" departLane="1" departSpeed="max" personNumber="42">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="208" duration="23"/>
        <stop busStop="B_A.far" arrival="285" duration="26"/>
        <stop busStop="A_W.far" arrival="361" duration="16"/>
    </vehicle>
    <vehicle id="bus-2-south.0" type="bus" depart="285" departLane="1" departSpeed="max" personNumber="32">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="182" duration="24"/>
    </vehicle>
    <vehicle id="bus-1-east.1" type="bus" depart="478" departLane="1" departSpeed="max" personNumber="43">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="471" duration="30"/>
        <stop busStop="A_B.near" arrival="546" duration="22"/>
        <stop busStop="C_E.far" arrival="624" duration="16"/>
    </vehicle>
    <vehicle id="bus-1-west.1" type="bus" depart="550" departLane="1" departSpeed="max" personNumber="38">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="568" duration="25"/>
        <stop busStop="B_A.far" arrival="645" duration="26"/>
        <stop busStop="A_W.far" arrival="721" duration="22"/>
    </vehicle>
    <vehicle id="bus-1-east.2" type="bus" depart="779" departLane="1" departSpeed="max" personNumber="24">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="831" duration="22"/>
        <stop busStop="A_B.near" arrival="906" duration="23"/>
        <stop busStop="C_E.far" arrival="984" duration="29"/>
    </vehicle>
    <vehicle id="bus-2-north.1" type="bus" depart="811" departLane="1" departSpeed="max" personNumber="26">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="832" duration="29"/>
    </vehicle>
    <vehicle id="bus-2-south.1" type="bus" depart="869" departLane="1" departSpeed="max" personNumber="35">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="782" duration="29"/>
    </vehicle>
    <vehicle id="bus-1-west.2" type="bus" depart="948" departLane="1" departSpeed="max" personNumber="19">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="928" duration="17"/>
        <stop busStop="B_A.far" arrival="1005" duration="22"/>
        <stop busStop="A_W.far" arrival="1081" duration="23"/>
    </vehicle>
    <vehicle id="bus-3-east.1" type="bus" depart="1011" departLane="1" departSpeed="max" personNumber="19">
        <route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/>
        <stop busStop="A_B.near" arrival="1060" duration="18"/>
        <stop busStop="C_SC.far" arrival="1138" duration="17"/>
    </vehicle>
    <vehicle id="bus-3-west.1" type="bus" depart="1119" departLane="1" departSpeed="max" personNumber="15">
        <route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/>
        <stop busStop="SC_C.near" arrival="1080" duration="13"/>
        <stop busStop="B_A.far" arrival="1157" duration="10"/>
    </vehicle>
    <vehicle id="bus-1-east.3" type="bus" depart="1241" departLane="1" departSpeed="max" personNumber="23">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="1191" duration="24"/>
        <stop busStop="A_B.near" arrival="1266" duration="18"/>
        <stop busStop="C_E.far" arrival="1344" duration="17"/>
    </vehicle>
    <vehicle id="bus-1-west.3" type="bus" depart="1321" departLane="1" departSpeed="max" personNumber="30">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="1288" duration="21"/>
        <stop busStop="B_A.far" arrival="1365" duration="12"/>
        <stop busStop="A_W.far" arrival="1441" duration="24"/>
    </vehicle>
    <vehicle id="bus-2-north.2" type="bus" depart="1478" departLane="1" departSpeed="max" personNumber="21">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="1432" duration="29"/>
    </vehicle>
    <vehicle id="bus-2-south.2" type="bus" depart="1487" departLane="1" departSpeed="max" personNumber="15">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="1382" duration="26"/>
    </vehicle>
    <vehicle id="bus-1-east.4" type="bus" depart="1572" departLane="1" departSpeed="max" personNumber="27">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="1551" duration="20"/>
        <stop busStop="A_B.near" arrival="1626" duration="10"/>
        <stop busStop="C_E.far" arrival="1704" duration="10"/>
    </vehicle>
    <vehicle id="bus-1-west.4" type="bus" depart="1680" departLane="1" departSpeed="max" personNumber="21">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="1648" duration="15"/>
        <stop busStop="B_A.far" arrival="1725" duration="26"/>
        <stop busStop="A_W.far" arrival="1801" duration="22"/>
    </vehicle>
    <vehicle id="bus-1-east.5" type="bus" depart="1839" departLane="1" departSpeed="max" personNumber="47">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="1911" duration="22"/>
        <stop busStop="A_B.near" arrival="1986" duration="16"/>
        <stop busStop="C_E.far" arrival="2064" duration="23"/>
    </vehicle>
    <vehicle id="bus-3-east.2" type="bus" depart="1888" departLane="1" departSpeed="max" personNumber="19">
        <route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/>
        <stop busStop="A_B.near" arrival="1960" duration="15"/>
        <stop busStop="C_SC.far" arrival="2038" duration="21"/>
    </vehicle>
    <vehicle id="bus-2-north.3" type="bus" depart="1952" departLane="1" departSpeed="max" personNumber="18">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="2032" duration="15"/>
    </vehicle>
    <vehicle id="bus-3-west.2" type="bus" depart="1963" departLane="1" departSpeed="max" personNumber="13">
        <route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/>
        <stop busStop="SC_C.near" arrival="1980" duration="16"/>
        <stop busStop="B_A.far" arrival="2057" duration="18"/>
    </vehicle>
    <vehicle id="bus-1-west.5" type="bus" depart="1999" departLane="1" departSpeed="max" personNumber="43">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="2008" duration="25"/>
        <stop busStop="B_A.far" arrival="2085" duration="11"/>
        <stop busStop="A_W.far" arrival="2161" duration="19"/>
    </vehicle>
    <vehicle id="bus-2-south.3" type="bus" depart="2042" departLane="1" departSpeed="max" personNumber="31">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="1982" duration="27"/>
    </vehicle>
    <vehicle id="bus-1-east.6" type="bus" depart="2314" departLane="1" departSpeed="max" personNumber="46">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="2271" duration="24"/>
        <stop busStop="A_B.near" arrival="2346" duration="25"/>
        <stop busStop="C_E.far" arrival="2424" duration="27"/>
    </vehicle>
    <vehicle id="bus-1-west.6" type="bus" depart="2407" departLane="1" departSpeed="max" personNumber="52">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="2368" duration="28"/>
        <stop busStop="B_A.far" arrival="2445" duration="28"/>
        <stop busStop="A_W.far" arrival="2521" duration="22"/>
    </vehicle>
    <vehicle id="bus-2-south.4" type="bus" depart="2551" departLane="1" departSpeed="max" personNumber="43">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="2582" duration="25"/>
    </vehicle>
    <vehicle id="bus-1-east.7" type="bus" depart="2604" departLane="1" departSpeed="max" personNumber="33">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="2631" duration="17"/>
        <stop busStop="A_B.near" arrival="2706" duration="24"/>
        <stop busStop="C_E.far" arrival="2784" duration="19"/>
    </vehicle>
    <vehicle id="bus-2-north.4" type="bus" depart="2638" departLane="1" departSpeed="max" personNumber="17">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="2632" duration="12"/>
    </vehicle>
    <vehicle id="bus-1-west.7" type="bus" depart="2758" departLane="1" departSpeed="max" personNumber="23">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="2728" duration="17"/>
        <stop busStop="B_A.far" arrival="2805" duration="10"/>
        <stop busStop="A_W.far" arrival="2881" duration="16"/>
    </vehicle>
    <vehicle id="bus-3-east.3" type="bus" depart="2791" departLane="1" departSpeed="max" personNumber="10">
        <route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/>
        <stop busStop="A_B.near" arrival="2860" duration="18"/>
        <stop busStop="C_SC.far" arrival="2938" duration="26"/>
    </vehicle>
    <vehicle id="bus-3-west.3" type="bus" depart="2832" departLane="1" departSpeed="max" personNumber="21">
        <route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/>
        <stop busStop="SC_C.near" arrival="2880" duration="26"/>
        <stop busStop="B_A.far" arrival="2957" duration="16"/>
    </vehicle>
    <vehicle id="bus-1-east.8" type="bus" depart="3084" departLane="1" departSpeed="max" personNumber="41">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="2991" duration="27"/>
        <stop busStop="A_B.near" arrival="3066" duration="30"/>
        <stop busStop="C_E.far" arrival="3144" duration="13"/>
    </vehicle>
    <vehicle id="bus-1-west.8" type="bus" depart="3101" departLane="1" departSpeed="max" personNumber="48">
        <route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/>
        <stop busStop="E_C.near" arrival="3088" duration="17"/>
        <stop busStop="B_A.far" arrival="3165" duration="22"/>
        <stop busStop="A_W.far" arrival="3241" duration="26"/>
    </vehicle>
    <vehicle id="bus-2-south.5" type="bus" depart="3257" departLane="1" departSpeed="max" personNumber="32">
        <route edges="NB_B NB_B.bay B_SB"/>
        <stop busStop="NB_B.near" arrival="3182" duration="16"/>
    </vehicle>
    <vehicle id="bus-2-north.5" type="bus" depart="3281" departLane="1" departSpeed="max" personNumber="32">
        <route edges="SB_B SB_B.bay B_NB"/>
        <stop busStop="B_NB.far" arrival="3232" duration="18"/>
    </vehicle>
    <vehicle id="bus-1-east.9" type="bus" depart="3317" departLane="1" departSpeed="max" personNumber="67">
        <route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/>
        <stop busStop="W_A.near" arrival="3351" duration="19"/>
        <stop busStop="A_B.near" arrival="3426" duration="13"/>
        <stop busStop="C_E.far" arrival="3504" duration="20"/>
    </vehicle>
</routes>
