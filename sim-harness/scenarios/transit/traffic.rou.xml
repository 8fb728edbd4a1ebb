<routes>
    <vType id="car" vClass="passenger"/>
    <flow id="W-E" type="car" begin="0" end="3600" probability="0.18110" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_E"/></flow>
    <flow id="W-NC" type="car" begin="0" end="3600" probability="0.01725" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_NC"/></flow>
    <flow id="W-SC" type="car" begin="0" end="3600" probability="0.01725" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_B A_B.bay B_C B_C.bay C_SC"/></flow>
    <flow id="W-NB" type="car" begin="0" end="3600" probability="0.02053" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_B A_B.bay B_NB"/></flow>
    <flow id="W-SB" type="car" begin="0" end="3600" probability="0.02053" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_B A_B.bay B_SB"/></flow>
    <flow id="W-NA" type="car" begin="0" end="3600" probability="0.02444" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_NA"/></flow>
    <flow id="W-SA" type="car" begin="0" end="3600" probability="0.02444" departLane="best" departSpeed="max"><route edges="W_A W_A.bay A_SA"/></flow>
    <flow id="E-W" type="car" begin="0" end="3600" probability="0.15641" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_W"/></flow>
    <flow id="E-NA" type="car" begin="0" end="3600" probability="0.01490" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_NA"/></flow>
    <flow id="E-SA" type="car" begin="0" end="3600" probability="0.01490" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_B C_B.bay B_A B_A.bay A_SA"/></flow>
    <flow id="E-NB" type="car" begin="0" end="3600" probability="0.01773" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_B C_B.bay B_NB"/></flow>
    <flow id="E-SB" type="car" begin="0" end="3600" probability="0.01773" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_B C_B.bay B_SB"/></flow>
    <flow id="E-NC" type="car" begin="0" end="3600" probability="0.02111" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_NC"/></flow>
    <flow id="E-SC" type="car" begin="0" end="3600" probability="0.02111" departLane="best" departSpeed="max"><route edges="E_C E_C.bay C_SC"/></flow>
    <flow id="NA-W" type="car" begin="0" end="3600" probability="0.01556" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_W"/></flow>
    <flow id="NA-E" type="car" begin="0" end="3600" probability="0.01098" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_E"/></flow>
    <flow id="NA-NC" type="car" begin="0" end="3600" probability="0.00105" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_NC"/></flow>
    <flow id="NA-SC" type="car" begin="0" end="3600" probability="0.00105" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/></flow>
    <flow id="NA-NB" type="car" begin="0" end="3600" probability="0.00124" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_B A_B.bay B_NB"/></flow>
    <flow id="NA-SB" type="car" begin="0" end="3600" probability="0.00124" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_B A_B.bay B_SB"/></flow>
    <flow id="NA-SA" type="car" begin="0" end="3600" probability="0.04667" departLane="best" departSpeed="max"><route edges="NA_A NA_A.bay A_SA"/></flow>
    <flow id="SA-W" type="car" begin="0" end="3600" probability="0.01444" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_W"/></flow>
    <flow id="SA-E" type="car" begin="0" end="3600" probability="0.01019" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_B A_B.bay B_C B_C.bay C_E"/></flow>
    <flow id="SA-NC" type="car" begin="0" end="3600" probability="0.00097" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_B A_B.bay B_C B_C.bay C_NC"/></flow>
    <flow id="SA-SC" type="car" begin="0" end="3600" probability="0.00097" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_B A_B.bay B_C B_C.bay C_SC"/></flow>
    <flow id="SA-NB" type="car" begin="0" end="3600" probability="0.00116" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_B A_B.bay B_NB"/></flow>
    <flow id="SA-SB" type="car" begin="0" end="3600" probability="0.00116" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_B A_B.bay B_SB"/></flow>
    <flow id="SA-NA" type="car" begin="0" end="3600" probability="0.04333" departLane="best" departSpeed="max"><route edges="SA_A SA_A.bay A_NA"/></flow>
    <flow id="NB-W" type="car" begin="0" end="3600" probability="0.01960" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_A B_A.bay A_W"/></flow>
    <flow id="NB-NA" type="car" begin="0" end="3600" probability="0.00187" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_A B_A.bay A_NA"/></flow>
    <flow id="NB-SA" type="car" begin="0" end="3600" probability="0.00187" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_A B_A.bay A_SA"/></flow>
    <flow id="NB-E" type="car" begin="0" end="3600" probability="0.01960" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_C B_C.bay C_E"/></flow>
    <flow id="NB-NC" type="car" begin="0" end="3600" probability="0.00187" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_C B_C.bay C_NC"/></flow>
    <flow id="NB-SC" type="car" begin="0" end="3600" probability="0.00187" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_C B_C.bay C_SC"/></flow>
    <flow id="NB-SB" type="car" begin="0" end="3600" probability="0.07000" departLane="best" departSpeed="max"><route edges="NB_B NB_B.bay B_SB"/></flow>
    <flow id="SB-W" type="car" begin="0" end="3600" probability="0.01867" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_A B_A.bay A_W"/></flow>
    <flow id="SB-NA" type="car" begin="0" end="3600" probability="0.00178" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_A B_A.bay A_NA"/></flow>
    <flow id="SB-SA" type="car" begin="0" end="3600" probability="0.00178" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_A B_A.bay A_SA"/></flow>
    <flow id="SB-E" type="car" begin="0" end="3600" probability="0.01867" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_C B_C.bay C_E"/></flow>
    <flow id="SB-NC" type="car" begin="0" end="3600" probability="0.00178" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_C B_C.bay C_NC"/></flow>
    <flow id="SB-SC" type="car" begin="0" end="3600" probability="0.00178" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_C B_C.bay C_SC"/></flow>
    <flow id="SB-NB" type="car" begin="0" end="3600" probability="0.06667" departLane="best" departSpeed="max"><route edges="SB_B SB_B.bay B_NB"/></flow>
    <flow id="NC-W" type="car" begin="0" end="3600" probability="0.01019" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_B C_B.bay B_A B_A.bay A_W"/></flow>
    <flow id="NC-NA" type="car" begin="0" end="3600" probability="0.00097" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/></flow>
    <flow id="NC-SA" type="car" begin="0" end="3600" probability="0.00097" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_B C_B.bay B_A B_A.bay A_SA"/></flow>
    <flow id="NC-NB" type="car" begin="0" end="3600" probability="0.00116" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_B C_B.bay B_NB"/></flow>
    <flow id="NC-SB" type="car" begin="0" end="3600" probability="0.00116" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_B C_B.bay B_SB"/></flow>
    <flow id="NC-E" type="car" begin="0" end="3600" probability="0.01444" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_E"/></flow>
    <flow id="NC-SC" type="car" begin="0" end="3600" probability="0.04333" departLane="best" departSpeed="max"><route edges="NC_C NC_C.bay C_SC"/></flow>
    <flow id="SC-W" type="car" begin="0" end="3600" probability="0.01176" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_W"/></flow>
    <flow id="SC-NA" type="car" begin="0" end="3600" probability="0.00112" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_NA"/></flow>
    <flow id="SC-SA" type="car" begin="0" end="3600" probability="0.00112" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_B C_B.bay B_A B_A.bay A_SA"/></flow>
    <flow id="SC-NB" type="car" begin="0" end="3600" probability="0.00133" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_B C_B.bay B_NB"/></flow>
    <flow id="SC-SB" type="car" begin="0" end="3600" probability="0.00133" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_B C_B.bay B_SB"/></flow>
    <flow id="SC-E" type="car" begin="0" end="3600" probability="0.01667" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_E"/></flow>
    <flow id="SC-NC" type="car" begin="0" end="3600" probability="0.05000" departLane="best" departSpeed="max"><route edges="SC_C SC_C.bay C_NC"/></flow>
    <personFlow id="walk-W-B" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="W_A.bay" to="A_B" arrivalPos="10"/></personFlow>
    <personFlow id="walk-B-W" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="B_A.bay" to="A_W" arrivalPos="10"/></personFlow>
    <personFlow id="walk-NA-SA" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="NA_A.bay" to="A_SA" arrivalPos="10"/></personFlow>
    <personFlow id="walk-SA-NA" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="SA_A.bay" to="A_NA" arrivalPos="10"/></personFlow>
    <personFlow id="walk-A-C" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="A_B.bay" to="B_C" arrivalPos="10"/></personFlow>
    <personFlow id="walk-C-A" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="C_B.bay" to="B_A" arrivalPos="10"/></personFlow>
    <personFlow id="walk-NB-SB" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="NB_B.bay" to="B_SB" arrivalPos="10"/></personFlow>
    <personFlow id="walk-SB-NB" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="SB_B.bay" to="B_NB" arrivalPos="10"/></personFlow>
    <personFlow id="walk-B-E" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="B_C.bay" to="C_E" arrivalPos="10"/></personFlow>
    <personFlow id="walk-E-B" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="E_C.bay" to="C_B" arrivalPos="10"/></personFlow>
    <personFlow id="walk-NC-SC" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="NC_C.bay" to="C_SC" arrivalPos="10"/></personFlow>
    <personFlow id="walk-SC-NC" begin="0" end="3600" departPos="-20" probability="0.00417"><walk from="SC_C.bay" to="C_NC" arrivalPos="10"/></personFlow>
</routes>
