<additional>
    <busStop id="W_A.near" lane="W_A.bay_1" startPos="-45" endPos="-20"/>
    <busStop id="A_B.near" lane="A_B.bay_1" startPos="-45" endPos="-20"/>
    <busStop id="C_E.far" lane="C_E_1" startPos="30" endPos="55"/>
    <busStop id="E_C.near" lane="E_C.bay_1" startPos="-45" endPos="-20"/>
    <busStop id="B_A.far" lane="B_A_1" startPos="30" endPos="55"/>
    <busStop id="A_W.far" lane="A_W_1" startPos="30" endPos="55"/>
    <busStop id="NB_B.near" lane="NB_B.bay_1" startPos="-45" endPos="-20"/>
    <busStop id="B_NB.far" lane="B_NB_1" startPos="30" endPos="55"/>
    <busStop id="C_SC.far" lane="C_SC_1" startPos="30" endPos="55"/>
    <busStop id="SC_C.near" lane="SC_C.bay_1" startPos="-45" endPos="-20"/>
</additional>
