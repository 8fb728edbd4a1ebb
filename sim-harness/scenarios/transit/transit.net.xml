<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="300.00,300.00" convBoundary="0.00,0.00,1380.00,600.00" origBoundary="-300.00,-300.00,1080.00,300.00" projParameter="!"/>

    <edge id=":A_0" function="internal">
        <lane id=":A_0_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="295.20,313.60 294.85,309.75 293.80,307.00 293.60,306.81"/>
    </edge>
    <edge id=":A_1" function="internal">
        <lane id=":A_1_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="295.20,313.60 295.70,304.98 296.80,298.61 297.90,292.94 298.40,286.40"/>
    </edge>
    <edge id=":A_2" function="internal">
        <lane id=":A_2_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="298.40,313.60 299.15,306.95 299.79,305.60"/>
    </edge>
    <edge id=":A_14" function="internal">
        <lane id=":A_14_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="293.60,306.81 292.05,305.35 289.60,304.80"/>
    </edge>
    <edge id=":A_15" function="internal">
        <lane id=":A_15_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="299.79,305.60 301.40,302.20 305.15,299.35 310.40,298.40"/>
    </edge>
    <edge id=":A_3" function="internal">
        <lane id=":A_3_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="310.40,308.00 306.55,308.35 303.80,309.40 303.61,309.60"/>
    </edge>
    <edge id=":A_4" function="internal">
        <lane id=":A_4_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="310.40,308.00 304.19,307.50 300.00,306.40 295.81,305.30 289.60,304.80"/>
        <lane id=":A_4_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="310.40,304.80 304.19,304.30 300.00,303.20 295.81,302.10 289.60,301.60"/>
    </edge>
    <edge id=":A_6" function="internal">
        <lane id=":A_6_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="310.40,301.60 305.15,300.65 305.04,300.57"/>
    </edge>
    <edge id=":A_16" function="internal">
        <lane id=":A_16_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="303.61,309.60 302.15,311.15 301.60,313.60"/>
    </edge>
    <edge id=":A_17" function="internal">
        <lane id=":A_17_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="305.04,300.57 301.40,297.80 299.15,293.05 298.40,286.40"/>
    </edge>
    <edge id=":A_7" function="internal">
        <lane id=":A_7_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="304.80,286.40 305.15,290.25 306.20,293.00 306.40,293.19"/>
    </edge>
    <edge id=":A_8" function="internal">
        <lane id=":A_8_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="304.80,286.40 304.30,295.02 303.20,301.39 302.10,307.06 301.60,313.60"/>
    </edge>
    <edge id=":A_9" function="internal">
        <lane id=":A_9_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="301.60,286.40 300.85,293.05 300.21,294.40"/>
    </edge>
    <edge id=":A_18" function="internal">
        <lane id=":A_18_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="306.40,293.19 307.95,294.65 310.40,295.20"/>
    </edge>
    <edge id=":A_19" function="internal">
        <lane id=":A_19_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="300.21,294.40 298.60,297.80 294.85,300.65 289.60,301.60"/>
    </edge>
    <edge id=":A_10" function="internal">
        <lane id=":A_10_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="289.60,292.00 293.45,291.65 296.20,290.60 296.39,290.40"/>
    </edge>
    <edge id=":A_11" function="internal">
        <lane id=":A_11_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="289.60,292.00 295.81,292.50 300.00,293.60 304.19,294.70 310.40,295.20"/>
        <lane id=":A_11_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="289.60,295.20 295.81,295.70 300.00,296.80 304.19,297.90 310.40,298.40"/>
    </edge>
    <edge id=":A_13" function="internal">
        <lane id=":A_13_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="289.60,298.40 294.85,299.35 294.96,299.43"/>
    </edge>
    <edge id=":A_20" function="internal">
        <lane id=":A_20_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="296.39,290.40 297.85,288.85 298.40,286.40"/>
    </edge>
    <edge id=":A_21" function="internal">
        <lane id=":A_21_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="294.96,299.43 298.60,302.20 300.85,306.95 301.60,313.60"/>
    </edge>
    <edge id=":A_c0" function="crossing" crossingEdges="A_NA NA_A.bay">
        <lane id=":A_c0_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="303.20,311.60 293.60,311.60"/>
    </edge>
    <edge id=":A_c1" function="crossing" crossingEdges="A_B B_A.bay">
        <lane id=":A_c1_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="308.40,293.60 308.40,309.60"/>
    </edge>
    <edge id=":A_c2" function="crossing" crossingEdges="A_SA SA_A.bay">
        <lane id=":A_c2_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="296.80,288.40 306.40,288.40"/>
    </edge>
    <edge id=":A_c3" function="crossing" crossingEdges="A_W W_A.bay">
        <lane id=":A_c3_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="291.60,306.40 291.60,290.40"/>
    </edge>
    <edge id=":A_w0" function="walkingarea">
        <lane id=":A_w0_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="289.60,306.40 289.60,308.40 291.60,313.60 293.60,313.60 293.49,311.40 293.16,309.60 292.60,308.20 291.82,307.20 290.82,306.60"/>
    </edge>
    <edge id=":A_w1" function="walkingarea">
        <lane id=":A_w1_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="303.20,313.60 305.20,313.60 310.40,311.60 310.40,309.60 308.20,309.71 306.40,310.04 305.00,310.60 304.00,311.38 303.40,312.38"/>
    </edge>
    <edge id=":A_w2" function="walkingarea">
        <lane id=":A_w2_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="310.40,293.60 310.40,291.60 308.40,286.40 306.40,286.40 306.51,288.60 306.84,290.40 307.40,291.80 308.18,292.80 309.18,293.40"/>
    </edge>
    <edge id=":A_w3" function="walkingarea">
        <lane id=":A_w3_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="296.80,286.40 294.80,286.40 289.60,288.40 289.60,290.40 291.80,290.29 293.60,289.96 295.00,289.40 296.00,288.62 296.60,287.62"/>
    </edge>
    <edge id=":A_B.start_0" function="internal">
        <lane id=":A_B.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="636.00,295.20 638.46,294.70 640.00,293.60 641.54,292.50 644.00,292.00"/>
        <lane id=":A_B.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="636.00,298.40 638.46,297.90 640.00,296.80 641.54,295.70 644.00,295.20"/>
        <lane id=":A_B.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="636.00,298.40 644.00,298.40"/>
    </edge>
    <edge id=":A_B.start_w0" function="walkingarea">
        <lane id=":A_B.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="644.00,290.40 644.00,288.40 642.21,288.64 640.97,289.23 640.00,290.00 639.03,290.77 637.79,291.36 636.00,291.60 636.00,293.60 637.79,293.36 639.03,292.77 640.00,292.00 640.97,291.23 642.21,290.64"/>
    </edge>
    <edge id=":B_0" function="internal">
        <lane id=":B_0_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="715.20,313.60 714.85,309.75 713.80,307.00 713.60,306.81"/>
    </edge>
    <edge id=":B_1" function="internal">
        <lane id=":B_1_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="715.20,313.60 715.70,304.98 716.80,298.61 717.90,292.94 718.40,286.40"/>
    </edge>
    <edge id=":B_2" function="internal">
        <lane id=":B_2_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="718.40,313.60 719.15,306.95 719.79,305.60"/>
    </edge>
    <edge id=":B_14" function="internal">
        <lane id=":B_14_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="713.60,306.81 712.05,305.35 709.60,304.80"/>
    </edge>
    <edge id=":B_15" function="internal">
        <lane id=":B_15_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="719.79,305.60 721.40,302.20 725.15,299.35 730.40,298.40"/>
    </edge>
    <edge id=":B_3" function="internal">
        <lane id=":B_3_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="730.40,308.00 726.55,308.35 723.80,309.40 723.61,309.60"/>
    </edge>
    <edge id=":B_4" function="internal">
        <lane id=":B_4_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="730.40,308.00 724.19,307.50 720.00,306.40 715.81,305.30 709.60,304.80"/>
        <lane id=":B_4_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="730.40,304.80 724.19,304.30 720.00,303.20 715.81,302.10 709.60,301.60"/>
    </edge>
    <edge id=":B_6" function="internal">
        <lane id=":B_6_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="730.40,301.60 725.15,300.65 725.04,300.57"/>
    </edge>
    <edge id=":B_16" function="internal">
        <lane id=":B_16_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="723.61,309.60 722.15,311.15 721.60,313.60"/>
    </edge>
    <edge id=":B_17" function="internal">
        <lane id=":B_17_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="725.04,300.57 721.40,297.80 719.15,293.05 718.40,286.40"/>
    </edge>
    <edge id=":B_7" function="internal">
        <lane id=":B_7_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="724.80,286.40 725.15,290.25 726.20,293.00 726.40,293.19"/>
    </edge>
    <edge id=":B_8" function="internal">
        <lane id=":B_8_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="724.80,286.40 724.30,295.02 723.20,301.39 722.10,307.06 721.60,313.60"/>
    </edge>
    <edge id=":B_9" function="internal">
        <lane id=":B_9_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="721.60,286.40 720.85,293.05 720.21,294.40"/>
    </edge>
    <edge id=":B_18" function="internal">
        <lane id=":B_18_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="726.40,293.19 727.95,294.65 730.40,295.20"/>
    </edge>
    <edge id=":B_19" function="internal">
        <lane id=":B_19_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="720.21,294.40 718.60,297.80 714.85,300.65 709.60,301.60"/>
    </edge>
    <edge id=":B_10" function="internal">
        <lane id=":B_10_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="709.60,292.00 713.45,291.65 716.20,290.60 716.39,290.40"/>
    </edge>
    <edge id=":B_11" function="internal">
        <lane id=":B_11_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="709.60,292.00 715.81,292.50 720.00,293.60 724.19,294.70 730.40,295.20"/>
        <lane id=":B_11_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="709.60,295.20 715.81,295.70 720.00,296.80 724.19,297.90 730.40,298.40"/>
    </edge>
    <edge id=":B_13" function="internal">
        <lane id=":B_13_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="709.60,298.40 714.85,299.35 714.96,299.43"/>
    </edge>
    <edge id=":B_20" function="internal">
        <lane id=":B_20_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="716.39,290.40 717.85,288.85 718.40,286.40"/>
    </edge>
    <edge id=":B_21" function="internal">
        <lane id=":B_21_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="714.96,299.43 718.60,302.20 720.85,306.95 721.60,313.60"/>
    </edge>
    <edge id=":B_c0" function="crossing" crossingEdges="B_NB NB_B.bay">
        <lane id=":B_c0_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="723.20,311.60 713.60,311.60"/>
    </edge>
    <edge id=":B_c1" function="crossing" crossingEdges="B_C C_B.bay">
        <lane id=":B_c1_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="728.40,293.60 728.40,309.60"/>
    </edge>
    <edge id=":B_c2" function="crossing" crossingEdges="B_SB SB_B.bay">
        <lane id=":B_c2_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="716.80,288.40 726.40,288.40"/>
    </edge>
    <edge id=":B_c3" function="crossing" crossingEdges="B_A A_B.bay">
        <lane id=":B_c3_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="711.60,306.40 711.60,290.40"/>
    </edge>
    <edge id=":B_w0" function="walkingarea">
        <lane id=":B_w0_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="709.60,306.40 709.60,308.40 711.60,313.60 713.60,313.60 713.49,311.40 713.16,309.60 712.60,308.20 711.82,307.20 710.82,306.60"/>
    </edge>
    <edge id=":B_w1" function="walkingarea">
        <lane id=":B_w1_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="723.20,313.60 725.20,313.60 730.40,311.60 730.40,309.60 728.20,309.71 726.40,310.04 725.00,310.60 724.00,311.38 723.40,312.38"/>
    </edge>
    <edge id=":B_w2" function="walkingarea">
        <lane id=":B_w2_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="730.40,293.60 730.40,291.60 728.40,286.40 726.40,286.40 726.51,288.60 726.84,290.40 727.40,291.80 728.18,292.80 729.18,293.40"/>
    </edge>
    <edge id=":B_w3" function="walkingarea">
        <lane id=":B_w3_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="716.80,286.40 714.80,286.40 709.60,288.40 709.60,290.40 711.80,290.29 713.60,289.96 715.00,289.40 716.00,288.62 716.60,287.62"/>
    </edge>
    <edge id=":B_A.start_0" function="internal">
        <lane id=":B_A.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="384.00,304.80 381.54,305.30 380.00,306.40 378.46,307.50 376.00,308.00"/>
        <lane id=":B_A.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="384.00,301.60 381.54,302.10 380.00,303.20 378.46,304.30 376.00,304.80"/>
        <lane id=":B_A.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="384.00,301.60 376.00,301.60"/>
    </edge>
    <edge id=":B_A.start_w0" function="walkingarea">
        <lane id=":B_A.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="376.00,309.60 376.00,311.60 377.79,311.36 379.03,310.77 380.00,310.00 380.97,309.23 382.21,308.64 384.00,308.40 384.00,306.40 382.21,306.64 380.97,307.23 380.00,308.00 379.03,308.77 377.79,309.36"/>
    </edge>
    <edge id=":B_C.start_0" function="internal">
        <lane id=":B_C.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="996.00,295.20 998.46,294.70 1000.00,293.60 1001.54,292.50 1004.00,292.00"/>
        <lane id=":B_C.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="996.00,298.40 998.46,297.90 1000.00,296.80 1001.54,295.70 1004.00,295.20"/>
        <lane id=":B_C.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="996.00,298.40 1004.00,298.40"/>
    </edge>
    <edge id=":B_C.start_w0" function="walkingarea">
        <lane id=":B_C.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="1004.00,290.40 1004.00,288.40 1002.21,288.64 1000.97,289.23 1000.00,290.00 999.03,290.77 997.79,291.36 996.00,291.60 996.00,293.60 997.79,293.36 999.03,292.77 1000.00,292.00 1000.97,291.23 1002.21,290.64"/>
    </edge>
    <edge id=":C_0" function="internal">
        <lane id=":C_0_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="1075.20,313.60 1074.85,309.75 1073.80,307.00 1073.60,306.81"/>
    </edge>
    <edge id=":C_1" function="internal">
        <lane id=":C_1_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="1075.20,313.60 1075.70,304.98 1076.80,298.61 1077.90,292.94 1078.40,286.40"/>
    </edge>
    <edge id=":C_2" function="internal">
        <lane id=":C_2_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="1078.40,313.60 1079.15,306.95 1079.79,305.60"/>
    </edge>
    <edge id=":C_14" function="internal">
        <lane id=":C_14_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="1073.60,306.81 1072.05,305.35 1069.60,304.80"/>
    </edge>
    <edge id=":C_15" function="internal">
        <lane id=":C_15_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="1079.79,305.60 1081.40,302.20 1085.15,299.35 1090.40,298.40"/>
    </edge>
    <edge id=":C_3" function="internal">
        <lane id=":C_3_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="1090.40,308.00 1086.55,308.35 1083.80,309.40 1083.61,309.60"/>
    </edge>
    <edge id=":C_4" function="internal">
        <lane id=":C_4_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="1090.40,308.00 1084.19,307.50 1080.00,306.40 1075.81,305.30 1069.60,304.80"/>
        <lane id=":C_4_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="1090.40,304.80 1084.19,304.30 1080.00,303.20 1075.81,302.10 1069.60,301.60"/>
    </edge>
    <edge id=":C_6" function="internal">
        <lane id=":C_6_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="1090.40,301.60 1085.15,300.65 1085.04,300.57"/>
    </edge>
    <edge id=":C_16" function="internal">
        <lane id=":C_16_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="1083.61,309.60 1082.15,311.15 1081.60,313.60"/>
    </edge>
    <edge id=":C_17" function="internal">
        <lane id=":C_17_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="1085.04,300.57 1081.40,297.80 1079.15,293.05 1078.40,286.40"/>
    </edge>
    <edge id=":C_7" function="internal">
        <lane id=":C_7_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="1084.80,286.40 1085.15,290.25 1086.20,293.00 1086.40,293.19"/>
    </edge>
    <edge id=":C_8" function="internal">
        <lane id=":C_8_0" index="0" disallow="pedestrian" speed="13.89" length="27.43" shape="1084.80,286.40 1084.30,295.02 1083.20,301.39 1082.10,307.06 1081.60,313.60"/>
    </edge>
    <edge id=":C_9" function="internal">
        <lane id=":C_9_0" index="0" disallow="pedestrian" speed="9.84" length="8.18" shape="1081.60,286.40 1080.85,293.05 1080.21,294.40"/>
    </edge>
    <edge id=":C_18" function="internal">
        <lane id=":C_18_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="1086.40,293.19 1087.95,294.65 1090.40,295.20"/>
    </edge>
    <edge id=":C_19" function="internal">
        <lane id=":C_19_0" index="0" disallow="pedestrian" speed="9.84" length="13.81" shape="1080.21,294.40 1078.60,297.80 1074.85,300.65 1069.60,301.60"/>
    </edge>
    <edge id=":C_10" function="internal">
        <lane id=":C_10_0" index="0" disallow="pedestrian" speed="7.33" length="7.08" shape="1069.60,292.00 1073.45,291.65 1076.20,290.60 1076.39,290.40"/>
    </edge>
    <edge id=":C_11" function="internal">
        <lane id=":C_11_0" index="0" disallow="pedestrian" speed="13.89" length="21.12" shape="1069.60,292.00 1075.81,292.50 1080.00,293.60 1084.19,294.70 1090.40,295.20"/>
        <lane id=":C_11_1" index="1" disallow="pedestrian" speed="13.89" length="21.12" shape="1069.60,295.20 1075.81,295.70 1080.00,296.80 1084.19,297.90 1090.40,298.40"/>
    </edge>
    <edge id=":C_13" function="internal">
        <lane id=":C_13_0" index="0" disallow="pedestrian" speed="9.84" length="5.47" shape="1069.60,298.40 1074.85,299.35 1074.96,299.43"/>
    </edge>
    <edge id=":C_20" function="internal">
        <lane id=":C_20_0" index="0" disallow="pedestrian" speed="7.33" length="4.64" shape="1076.39,290.40 1077.85,288.85 1078.40,286.40"/>
    </edge>
    <edge id=":C_21" function="internal">
        <lane id=":C_21_0" index="0" disallow="pedestrian" speed="9.84" length="16.52" shape="1074.96,299.43 1078.60,302.20 1080.85,306.95 1081.60,313.60"/>
    </edge>
    <edge id=":C_c0" function="crossing" crossingEdges="C_NC NC_C.bay">
        <lane id=":C_c0_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="1083.20,311.60 1073.60,311.60"/>
    </edge>
    <edge id=":C_c1" function="crossing" crossingEdges="C_E E_C.bay">
        <lane id=":C_c1_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="1088.40,293.60 1088.40,309.60"/>
    </edge>
    <edge id=":C_c2" function="crossing" crossingEdges="C_SC SC_C.bay">
        <lane id=":C_c2_0" index="0" allow="pedestrian" speed="1.00" length="9.60" width="4.00" shape="1076.80,288.40 1086.40,288.40"/>
    </edge>
    <edge id=":C_c3" function="crossing" crossingEdges="C_B B_C.bay">
        <lane id=":C_c3_0" index="0" allow="pedestrian" speed="1.00" length="16.00" width="4.00" shape="1071.60,306.40 1071.60,290.40"/>
    </edge>
    <edge id=":C_w0" function="walkingarea">
        <lane id=":C_w0_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="1069.60,306.40 1069.60,308.40 1071.60,313.60 1073.60,313.60 1073.49,311.40 1073.16,309.60 1072.60,308.20 1071.82,307.20 1070.82,306.60"/>
    </edge>
    <edge id=":C_w1" function="walkingarea">
        <lane id=":C_w1_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="1083.20,313.60 1085.20,313.60 1090.40,311.60 1090.40,309.60 1088.20,309.71 1086.40,310.04 1085.00,310.60 1084.00,311.38 1083.40,312.38"/>
    </edge>
    <edge id=":C_w2" function="walkingarea">
        <lane id=":C_w2_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="1090.40,293.60 1090.40,291.60 1088.40,286.40 1086.40,286.40 1086.51,288.60 1086.84,290.40 1087.40,291.80 1088.18,292.80 1089.18,293.40"/>
    </edge>
    <edge id=":C_w3" function="walkingarea">
        <lane id=":C_w3_0" index="0" allow="pedestrian" speed="1.00" length="5.00" width="4.00" shape="1076.80,286.40 1074.80,286.40 1069.60,288.40 1069.60,290.40 1071.80,290.29 1073.60,289.96 1075.00,289.40 1076.00,288.62 1076.60,287.62"/>
    </edge>
    <edge id=":C_B.start_0" function="internal">
        <lane id=":C_B.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="804.00,304.80 801.54,305.30 800.00,306.40 798.46,307.50 796.00,308.00"/>
        <lane id=":C_B.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="804.00,301.60 801.54,302.10 800.00,303.20 798.46,304.30 796.00,304.80"/>
        <lane id=":C_B.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="804.00,301.60 796.00,301.60"/>
    </edge>
    <edge id=":C_B.start_w0" function="walkingarea">
        <lane id=":C_B.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="796.00,309.60 796.00,311.60 797.79,311.36 799.03,310.77 800.00,310.00 800.97,309.23 802.21,308.64 804.00,308.40 804.00,306.40 802.21,306.64 800.97,307.23 800.00,308.00 799.03,308.77 797.79,309.36"/>
    </edge>
    <edge id=":E_w0" function="walkingarea">
        <lane id=":E_w0_0" index="0" allow="pedestrian" speed="1.00" length="14.80" width="2.00" shape="1380.00,306.40 1380.00,308.40 1380.00,291.60 1380.00,293.60"/>
    </edge>
    <edge id=":E_C.start_0" function="internal">
        <lane id=":E_C.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="1164.00,304.80 1161.54,305.30 1160.00,306.40 1158.46,307.50 1156.00,308.00"/>
        <lane id=":E_C.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="1164.00,301.60 1161.54,302.10 1160.00,303.20 1158.46,304.30 1156.00,304.80"/>
        <lane id=":E_C.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="1164.00,301.60 1156.00,301.60"/>
    </edge>
    <edge id=":E_C.start_w0" function="walkingarea">
        <lane id=":E_C.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="1156.00,309.60 1156.00,311.60 1157.79,311.36 1159.03,310.77 1160.00,310.00 1160.97,309.23 1162.21,308.64 1164.00,308.40 1164.00,306.40 1162.21,306.64 1160.97,307.23 1160.00,308.00 1159.03,308.77 1157.79,309.36"/>
    </edge>
    <edge id=":NA_w0" function="walkingarea">
        <lane id=":NA_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="296.80,600.00 294.80,600.00 305.20,600.00 303.20,600.00"/>
    </edge>
    <edge id=":NA_A.start_0" function="internal">
        <lane id=":NA_A.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="298.40,384.00 297.90,381.54 296.80,380.00 295.70,378.46 295.20,376.00"/>
        <lane id=":NA_A.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="298.40,384.00 298.40,376.00"/>
    </edge>
    <edge id=":NA_A.start_w0" function="walkingarea">
        <lane id=":NA_A.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="293.60,376.00 291.60,376.00 294.80,384.00 296.80,384.00 296.56,382.21 295.97,380.97 295.20,380.00 294.43,379.03 293.84,377.79"/>
    </edge>
    <edge id=":NB_w0" function="walkingarea">
        <lane id=":NB_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="716.80,600.00 714.80,600.00 725.20,600.00 723.20,600.00"/>
    </edge>
    <edge id=":NB_B.start_0" function="internal">
        <lane id=":NB_B.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="718.40,384.00 717.90,381.54 716.80,380.00 715.70,378.46 715.20,376.00"/>
        <lane id=":NB_B.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="718.40,384.00 718.40,376.00"/>
    </edge>
    <edge id=":NB_B.start_w0" function="walkingarea">
        <lane id=":NB_B.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="713.60,376.00 711.60,376.00 714.80,384.00 716.80,384.00 716.56,382.21 715.97,380.97 715.20,380.00 714.43,379.03 713.84,377.79"/>
    </edge>
    <edge id=":NC_w0" function="walkingarea">
        <lane id=":NC_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="1076.80,600.00 1074.80,600.00 1085.20,600.00 1083.20,600.00"/>
    </edge>
    <edge id=":NC_C.start_0" function="internal">
        <lane id=":NC_C.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="1078.40,384.00 1077.90,381.54 1076.80,380.00 1075.70,378.46 1075.20,376.00"/>
        <lane id=":NC_C.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="1078.40,384.00 1078.40,376.00"/>
    </edge>
    <edge id=":NC_C.start_w0" function="walkingarea">
        <lane id=":NC_C.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="1073.60,376.00 1071.60,376.00 1074.80,384.00 1076.80,384.00 1076.56,382.21 1075.97,380.97 1075.20,380.00 1074.43,379.03 1073.84,377.79"/>
    </edge>
    <edge id=":SA_w0" function="walkingarea">
        <lane id=":SA_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="303.20,0.00 305.20,0.00 294.80,0.00 296.80,0.00"/>
    </edge>
    <edge id=":SA_A.start_0" function="internal">
        <lane id=":SA_A.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="301.60,216.00 302.10,218.46 303.20,220.00 304.30,221.54 304.80,224.00"/>
        <lane id=":SA_A.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="301.60,216.00 301.60,224.00"/>
    </edge>
    <edge id=":SA_A.start_w0" function="walkingarea">
        <lane id=":SA_A.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="306.40,224.00 308.40,224.00 305.20,216.00 303.20,216.00 303.44,217.79 304.03,219.03 304.80,220.00 305.57,220.97 306.16,222.21"/>
    </edge>
    <edge id=":SB_w0" function="walkingarea">
        <lane id=":SB_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="723.20,0.00 725.20,0.00 714.80,0.00 716.80,0.00"/>
    </edge>
    <edge id=":SB_B.start_0" function="internal">
        <lane id=":SB_B.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="721.60,216.00 722.10,218.46 723.20,220.00 724.30,221.54 724.80,224.00"/>
        <lane id=":SB_B.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="721.60,216.00 721.60,224.00"/>
    </edge>
    <edge id=":SB_B.start_w0" function="walkingarea">
        <lane id=":SB_B.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="726.40,224.00 728.40,224.00 725.20,216.00 723.20,216.00 723.44,217.79 724.03,219.03 724.80,220.00 725.57,220.97 726.16,222.21"/>
    </edge>
    <edge id=":SC_w0" function="walkingarea">
        <lane id=":SC_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.40" width="2.00" shape="1083.20,0.00 1085.20,0.00 1074.80,0.00 1076.80,0.00"/>
    </edge>
    <edge id=":SC_C.start_0" function="internal">
        <lane id=":SC_C.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.40" shape="1081.60,216.00 1082.10,218.46 1083.20,220.00 1084.30,221.54 1084.80,224.00"/>
        <lane id=":SC_C.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.40" shape="1081.60,216.00 1081.60,224.00"/>
    </edge>
    <edge id=":SC_C.start_w0" function="walkingarea">
        <lane id=":SC_C.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="1086.40,224.00 1088.40,224.00 1085.20,216.00 1083.20,216.00 1083.44,217.79 1084.03,219.03 1084.80,220.00 1085.57,220.97 1086.16,222.21"/>
    </edge>
    <edge id=":W_w0" function="walkingarea">
        <lane id=":W_w0_0" index="0" allow="pedestrian" speed="1.00" length="14.80" width="2.00" shape="0.00,293.60 0.00,291.60 0.00,308.40 0.00,306.40"/>
    </edge>
    <edge id=":W_A.start_0" function="internal">
        <lane id=":W_A.start_0_0" index="0" disallow="pedestrian" speed="13.89" length="8.54" shape="216.00,295.20 218.46,294.70 220.00,293.60 221.54,292.50 224.00,292.00"/>
        <lane id=":W_A.start_0_1" index="1" disallow="pedestrian" speed="13.89" length="8.54" shape="216.00,298.40 218.46,297.90 220.00,296.80 221.54,295.70 224.00,295.20"/>
        <lane id=":W_A.start_0_2" index="2" disallow="pedestrian" speed="13.89" length="8.54" shape="216.00,298.40 224.00,298.40"/>
    </edge>
    <edge id=":W_A.start_w0" function="walkingarea">
        <lane id=":W_A.start_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.00" shape="224.00,290.40 224.00,288.40 222.21,288.64 220.97,289.23 220.00,290.00 219.03,290.77 217.79,291.36 216.00,291.60 216.00,293.60 217.79,293.36 219.03,292.77 220.00,292.00 220.97,291.23 222.21,290.64"/>
    </edge>

    <edge id="A_B" from="A" to="A_B.start" priority="-1">
        <lane id="A_B_0" index="0" allow="pedestrian" speed="13.89" length="325.60" width="2.00" shape="310.40,292.60 636.00,292.60"/>
        <lane id="A_B_1" index="1" disallow="pedestrian" speed="13.89" length="325.60" shape="310.40,295.20 636.00,295.20"/>
        <lane id="A_B_2" index="2" disallow="pedestrian" speed="13.89" length="325.60" shape="310.40,298.40 636.00,298.40"/>
    </edge>
    <edge id="A_B.bay" from="A_B.start" to="B" priority="-1">
        <lane id="A_B.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="644.00,289.40 709.60,289.40"/>
        <lane id="A_B.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="644.00,292.00 709.60,292.00"/>
        <lane id="A_B.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="644.00,295.20 709.60,295.20"/>
        <lane id="A_B.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="644.00,298.40 709.60,298.40"/>
    </edge>
    <edge id="A_NA" from="A" to="NA" priority="-1">
        <lane id="A_NA_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="304.20,313.60 304.20,600.00"/>
        <lane id="A_NA_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="301.60,313.60 301.60,600.00"/>
    </edge>
    <edge id="A_SA" from="A" to="SA" priority="-1">
        <lane id="A_SA_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="295.80,286.40 295.80,0.00"/>
        <lane id="A_SA_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="298.40,286.40 298.40,0.00"/>
    </edge>
    <edge id="A_W" from="A" to="W" priority="-1">
        <lane id="A_W_0" index="0" allow="pedestrian" speed="13.89" length="289.60" width="2.00" shape="289.60,307.40 0.00,307.40"/>
        <lane id="A_W_1" index="1" disallow="pedestrian" speed="13.89" length="289.60" shape="289.60,304.80 0.00,304.80"/>
        <lane id="A_W_2" index="2" disallow="pedestrian" speed="13.89" length="289.60" shape="289.60,301.60 0.00,301.60"/>
    </edge>
    <edge id="B_A" from="B" to="B_A.start" priority="-1">
        <lane id="B_A_0" index="0" allow="pedestrian" speed="13.89" length="325.60" width="2.00" shape="709.60,307.40 384.00,307.40"/>
        <lane id="B_A_1" index="1" disallow="pedestrian" speed="13.89" length="325.60" shape="709.60,304.80 384.00,304.80"/>
        <lane id="B_A_2" index="2" disallow="pedestrian" speed="13.89" length="325.60" shape="709.60,301.60 384.00,301.60"/>
    </edge>
    <edge id="B_A.bay" from="B_A.start" to="A" priority="-1">
        <lane id="B_A.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="376.00,310.60 310.40,310.60"/>
        <lane id="B_A.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="376.00,308.00 310.40,308.00"/>
        <lane id="B_A.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="376.00,304.80 310.40,304.80"/>
        <lane id="B_A.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="376.00,301.60 310.40,301.60"/>
    </edge>
    <edge id="B_C" from="B" to="B_C.start" priority="-1">
        <lane id="B_C_0" index="0" allow="pedestrian" speed="13.89" length="265.60" width="2.00" shape="730.40,292.60 996.00,292.60"/>
        <lane id="B_C_1" index="1" disallow="pedestrian" speed="13.89" length="265.60" shape="730.40,295.20 996.00,295.20"/>
        <lane id="B_C_2" index="2" disallow="pedestrian" speed="13.89" length="265.60" shape="730.40,298.40 996.00,298.40"/>
    </edge>
    <edge id="B_C.bay" from="B_C.start" to="C" priority="-1">
        <lane id="B_C.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="1004.00,289.40 1069.60,289.40"/>
        <lane id="B_C.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="1004.00,292.00 1069.60,292.00"/>
        <lane id="B_C.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="1004.00,295.20 1069.60,295.20"/>
        <lane id="B_C.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="1004.00,298.40 1069.60,298.40"/>
    </edge>
    <edge id="B_NB" from="B" to="NB" priority="-1">
        <lane id="B_NB_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="724.20,313.60 724.20,600.00"/>
        <lane id="B_NB_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="721.60,313.60 721.60,600.00"/>
    </edge>
    <edge id="B_SB" from="B" to="SB" priority="-1">
        <lane id="B_SB_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="715.80,286.40 715.80,0.00"/>
        <lane id="B_SB_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="718.40,286.40 718.40,0.00"/>
    </edge>
    <edge id="C_B" from="C" to="C_B.start" priority="-1">
        <lane id="C_B_0" index="0" allow="pedestrian" speed="13.89" length="265.60" width="2.00" shape="1069.60,307.40 804.00,307.40"/>
        <lane id="C_B_1" index="1" disallow="pedestrian" speed="13.89" length="265.60" shape="1069.60,304.80 804.00,304.80"/>
        <lane id="C_B_2" index="2" disallow="pedestrian" speed="13.89" length="265.60" shape="1069.60,301.60 804.00,301.60"/>
    </edge>
    <edge id="C_B.bay" from="C_B.start" to="B" priority="-1">
        <lane id="C_B.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="796.00,310.60 730.40,310.60"/>
        <lane id="C_B.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="796.00,308.00 730.40,308.00"/>
        <lane id="C_B.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="796.00,304.80 730.40,304.80"/>
        <lane id="C_B.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="796.00,301.60 730.40,301.60"/>
    </edge>
    <edge id="C_E" from="C" to="E" priority="-1">
        <lane id="C_E_0" index="0" allow="pedestrian" speed="13.89" length="289.60" width="2.00" shape="1090.40,292.60 1380.00,292.60"/>
        <lane id="C_E_1" index="1" disallow="pedestrian" speed="13.89" length="289.60" shape="1090.40,295.20 1380.00,295.20"/>
        <lane id="C_E_2" index="2" disallow="pedestrian" speed="13.89" length="289.60" shape="1090.40,298.40 1380.00,298.40"/>
    </edge>
    <edge id="C_NC" from="C" to="NC" priority="-1">
        <lane id="C_NC_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="1084.20,313.60 1084.20,600.00"/>
        <lane id="C_NC_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="1081.60,313.60 1081.60,600.00"/>
    </edge>
    <edge id="C_SC" from="C" to="SC" priority="-1">
        <lane id="C_SC_0" index="0" allow="pedestrian" speed="13.89" length="286.40" width="2.00" shape="1075.80,286.40 1075.80,0.00"/>
        <lane id="C_SC_1" index="1" disallow="pedestrian" speed="13.89" length="286.40" shape="1078.40,286.40 1078.40,0.00"/>
    </edge>
    <edge id="E_C" from="E" to="E_C.start" priority="-1">
        <lane id="E_C_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="1380.00,307.40 1164.00,307.40"/>
        <lane id="E_C_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="1380.00,304.80 1164.00,304.80"/>
        <lane id="E_C_2" index="2" disallow="pedestrian" speed="13.89" length="216.00" shape="1380.00,301.60 1164.00,301.60"/>
    </edge>
    <edge id="E_C.bay" from="E_C.start" to="C" priority="-1">
        <lane id="E_C.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="1156.00,310.60 1090.40,310.60"/>
        <lane id="E_C.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="1156.00,308.00 1090.40,308.00"/>
        <lane id="E_C.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="1156.00,304.80 1090.40,304.80"/>
        <lane id="E_C.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="1156.00,301.60 1090.40,301.60"/>
    </edge>
    <edge id="NA_A" from="NA" to="NA_A.start" priority="-1">
        <lane id="NA_A_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="295.80,600.00 295.80,384.00"/>
        <lane id="NA_A_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="298.40,600.00 298.40,384.00"/>
    </edge>
    <edge id="NA_A.bay" from="NA_A.start" to="A" priority="-1">
        <lane id="NA_A.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="292.60,376.00 292.60,313.60"/>
        <lane id="NA_A.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="295.20,376.00 295.20,313.60"/>
        <lane id="NA_A.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="298.40,376.00 298.40,313.60"/>
    </edge>
    <edge id="NB_B" from="NB" to="NB_B.start" priority="-1">
        <lane id="NB_B_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="715.80,600.00 715.80,384.00"/>
        <lane id="NB_B_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="718.40,600.00 718.40,384.00"/>
    </edge>
    <edge id="NB_B.bay" from="NB_B.start" to="B" priority="-1">
        <lane id="NB_B.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="712.60,376.00 712.60,313.60"/>
        <lane id="NB_B.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="715.20,376.00 715.20,313.60"/>
        <lane id="NB_B.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="718.40,376.00 718.40,313.60"/>
    </edge>
    <edge id="NC_C" from="NC" to="NC_C.start" priority="-1">
        <lane id="NC_C_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="1075.80,600.00 1075.80,384.00"/>
        <lane id="NC_C_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="1078.40,600.00 1078.40,384.00"/>
    </edge>
    <edge id="NC_C.bay" from="NC_C.start" to="C" priority="-1">
        <lane id="NC_C.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="1072.60,376.00 1072.60,313.60"/>
        <lane id="NC_C.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="1075.20,376.00 1075.20,313.60"/>
        <lane id="NC_C.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="1078.40,376.00 1078.40,313.60"/>
    </edge>
    <edge id="SA_A" from="SA" to="SA_A.start" priority="-1">
        <lane id="SA_A_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="304.20,0.00 304.20,216.00"/>
        <lane id="SA_A_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="301.60,0.00 301.60,216.00"/>
    </edge>
    <edge id="SA_A.bay" from="SA_A.start" to="A" priority="-1">
        <lane id="SA_A.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="307.40,224.00 307.40,286.40"/>
        <lane id="SA_A.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="304.80,224.00 304.80,286.40"/>
        <lane id="SA_A.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="301.60,224.00 301.60,286.40"/>
    </edge>
    <edge id="SB_B" from="SB" to="SB_B.start" priority="-1">
        <lane id="SB_B_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="724.20,0.00 724.20,216.00"/>
        <lane id="SB_B_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="721.60,0.00 721.60,216.00"/>
    </edge>
    <edge id="SB_B.bay" from="SB_B.start" to="B" priority="-1">
        <lane id="SB_B.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="727.40,224.00 727.40,286.40"/>
        <lane id="SB_B.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="724.80,224.00 724.80,286.40"/>
        <lane id="SB_B.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="721.60,224.00 721.60,286.40"/>
    </edge>
    <edge id="SC_C" from="SC" to="SC_C.start" priority="-1">
        <lane id="SC_C_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="1084.20,0.00 1084.20,216.00"/>
        <lane id="SC_C_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="1081.60,0.00 1081.60,216.00"/>
    </edge>
    <edge id="SC_C.bay" from="SC_C.start" to="C" priority="-1">
        <lane id="SC_C.bay_0" index="0" allow="pedestrian" speed="13.89" length="62.40" width="2.00" shape="1087.40,224.00 1087.40,286.40"/>
        <lane id="SC_C.bay_1" index="1" disallow="pedestrian" speed="13.89" length="62.40" shape="1084.80,224.00 1084.80,286.40"/>
        <lane id="SC_C.bay_2" index="2" disallow="pedestrian" speed="13.89" length="62.40" shape="1081.60,224.00 1081.60,286.40"/>
    </edge>
    <edge id="W_A" from="W" to="W_A.start" priority="-1">
        <lane id="W_A_0" index="0" allow="pedestrian" speed="13.89" length="216.00" width="2.00" shape="0.00,292.60 216.00,292.60"/>
        <lane id="W_A_1" index="1" disallow="pedestrian" speed="13.89" length="216.00" shape="0.00,295.20 216.00,295.20"/>
        <lane id="W_A_2" index="2" disallow="pedestrian" speed="13.89" length="216.00" shape="0.00,298.40 216.00,298.40"/>
    </edge>
    <edge id="W_A.bay" from="W_A.start" to="A" priority="-1">
        <lane id="W_A.bay_0" index="0" allow="pedestrian" speed="13.89" length="65.60" width="2.00" shape="224.00,289.40 289.60,289.40"/>
        <lane id="W_A.bay_1" index="1" disallow="pedestrian" speed="13.89" length="65.60" shape="224.00,292.00 289.60,292.00"/>
        <lane id="W_A.bay_2" index="2" disallow="pedestrian" speed="13.89" length="65.60" shape="224.00,295.20 289.60,295.20"/>
        <lane id="W_A.bay_3" index="3" disallow="pedestrian" speed="13.89" length="65.60" shape="224.00,298.40 289.60,298.40"/>
    </edge>

    <tlLogic id="A" type="static" programID="0" offset="0">
        <phase duration="29" state="GGggGGggrrrrrrrrGG"/>
        <phase duration="9"  state="GGggGGggrrrrrrrrrr"/>
        <phase duration="3"  state="yygyyyygrrrrrrrrrr"/>
        <phase duration="2"  state="rrgrrrrgrrrrrrrrrr"/>
        <phase duration="6"  state="rrGrrrrGrrrrrrrrrr"/>
        <phase duration="3"  state="rryrrrryrrrrrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="rrrrrrrrggGggGGGrr"/>
        <phase duration="14" state="rrrrrrrrggGggGrrrr"/>
        <phase duration="3"  state="rrrrrrrryyyyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="B" type="static" programID="0" offset="35">
        <phase duration="24" state="GGggGGggrrrrrrrrGG"/>
        <phase duration="9"  state="GGggGGggrrrrrrrrrr"/>
        <phase duration="3"  state="yygyyyygrrrrrrrrrr"/>
        <phase duration="2"  state="rrgrrrrgrrrrrrrrrr"/>
        <phase duration="6"  state="rrGrrrrGrrrrrrrrrr"/>
        <phase duration="3"  state="rryrrrryrrrrrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
        <phase duration="12" state="rrrrrrrrggGggGGGrr"/>
        <phase duration="14" state="rrrrrrrrggGggGrrrr"/>
        <phase duration="3"  state="rrrrrrrryyyyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="C" type="static" programID="0" offset="70">
        <phase duration="29" state="GGggGGggrrrrrrrrGG"/>
        <phase duration="9"  state="GGggGGggrrrrrrrrrr"/>
        <phase duration="3"  state="yygyyyygrrrrrrrrrr"/>
        <phase duration="2"  state="rrgrrrrgrrrrrrrrrr"/>
        <phase duration="6"  state="rrGrrrrGrrrrrrrrrr"/>
        <phase duration="3"  state="rryrrrryrrrrrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="rrrrrrrrggGggGGGrr"/>
        <phase duration="14" state="rrrrrrrrggGggGrrrr"/>
        <phase duration="3"  state="rrrrrrrryyyyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="A" type="traffic_light" x="300.00" y="300.00" incLanes="NA_A.bay_0 NA_A.bay_1 NA_A.bay_2 B_A.bay_0 B_A.bay_1 B_A.bay_2 B_A.bay_3 SA_A.bay_0 SA_A.bay_1 SA_A.bay_2 W_A.bay_0 W_A.bay_1 W_A.bay_2 W_A.bay_3 :A_w1_0 :A_w2_0 :A_w3_0 :A_w0_0" intLanes=":A_14_0 :A_1_0 :A_15_0 :A_16_0 :A_4_0 :A_4_1 :A_17_0 :A_18_0 :A_8_0 :A_19_0 :A_20_0 :A_11_0 :A_11_1 :A_21_0 :A_c0_0 :A_c1_0 :A_c2_0 :A_c3_0" shape="291.60,313.60 305.20,313.60 305.78,312.49 306.50,312.10 307.51,311.82 308.81,311.66 310.40,311.60 310.40,291.60 309.29,291.02 308.90,290.30 308.62,289.29 308.46,287.99 308.40,286.40 294.80,286.40 294.22,287.51 293.50,287.90 292.49,288.18 291.19,288.34 289.60,288.40 289.60,308.40 290.71,308.98 291.10,309.70 291.38,310.71 291.54,312.01">
        <request index="0"  response="100100000000110000" foes="100100000000110000" cont="1"/>
        <request index="1"  response="010111110001110000" foes="010111111001110000" cont="0"/>
        <request index="2"  response="001111100101110000" foes="001111100101110000" cont="1"/>
        <request index="3"  response="001100000000000000" foes="001110000100000000" cont="1"/>
        <request index="4"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="5"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="6"  response="011001111000000100" foes="011001111100000110" cont="1"/>
        <request index="7"  response="011001100000000000" foes="011001100000000000" cont="1"/>
        <request index="8"  response="010111100001111000" foes="010111100001111100" cont="0"/>
        <request index="9"  response="110011100001110010" foes="110011100001110010" cont="1"/>
        <request index="10" response="110000000000000000" foes="110000000001000010" cont="1"/>
        <request index="11" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="12" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="13" response="100100001000111100" foes="100100001100111110" cont="1"/>
        <request index="14" response="000000000000000000" foes="000010000100001111" cont="0"/>
        <request index="15" response="000000000000000000" foes="000001100011111100" cont="0"/>
        <request index="16" response="000000000000000000" foes="000000011111000010" cont="0"/>
        <request index="17" response="000000000000000000" foes="000011111000110001" cont="0"/>
    </junction>
    <junction id="A_B.start" type="priority" x="640.00" y="300.00" incLanes="A_B_0 A_B_1 A_B_2" intLanes=":A_B.start_0_0 :A_B.start_0_1 :A_B.start_0_2" shape="644.00,300.00 644.00,288.40 640.97,289.23 639.03,290.77 637.79,291.36 636.00,291.60 636.00,300.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="B" type="traffic_light" x="720.00" y="300.00" incLanes="NB_B.bay_0 NB_B.bay_1 NB_B.bay_2 C_B.bay_0 C_B.bay_1 C_B.bay_2 C_B.bay_3 SB_B.bay_0 SB_B.bay_1 SB_B.bay_2 A_B.bay_0 A_B.bay_1 A_B.bay_2 A_B.bay_3 :B_w1_0 :B_w2_0 :B_w3_0 :B_w0_0" intLanes=":B_14_0 :B_1_0 :B_15_0 :B_16_0 :B_4_0 :B_4_1 :B_17_0 :B_18_0 :B_8_0 :B_19_0 :B_20_0 :B_11_0 :B_11_1 :B_21_0 :B_c0_0 :B_c1_0 :B_c2_0 :B_c3_0" shape="711.60,313.60 725.20,313.60 725.78,312.49 726.50,312.10 727.51,311.82 728.81,311.66 730.40,311.60 730.40,291.60 729.29,291.02 728.90,290.30 728.62,289.29 728.46,287.99 728.40,286.40 714.80,286.40 714.22,287.51 713.50,287.90 712.49,288.18 711.19,288.34 709.60,288.40 709.60,308.40 710.71,308.98 711.10,309.70 711.38,310.71 711.54,312.01">
        <request index="0"  response="100100000000110000" foes="100100000000110000" cont="1"/>
        <request index="1"  response="010111110001110000" foes="010111111001110000" cont="0"/>
        <request index="2"  response="001111100101110000" foes="001111100101110000" cont="1"/>
        <request index="3"  response="001100000000000000" foes="001110000100000000" cont="1"/>
        <request index="4"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="5"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="6"  response="011001111000000100" foes="011001111100000110" cont="1"/>
        <request index="7"  response="011001100000000000" foes="011001100000000000" cont="1"/>
        <request index="8"  response="010111100001111000" foes="010111100001111100" cont="0"/>
        <request index="9"  response="110011100001110010" foes="110011100001110010" cont="1"/>
        <request index="10" response="110000000000000000" foes="110000000001000010" cont="1"/>
        <request index="11" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="12" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="13" response="100100001000111100" foes="100100001100111110" cont="1"/>
        <request index="14" response="000000000000000000" foes="000010000100001111" cont="0"/>
        <request index="15" response="000000000000000000" foes="000001100011111100" cont="0"/>
        <request index="16" response="000000000000000000" foes="000000011111000010" cont="0"/>
        <request index="17" response="000000000000000000" foes="000011111000110001" cont="0"/>
    </junction>
    <junction id="B_A.start" type="priority" x="380.00" y="300.00" incLanes="B_A_0 B_A_1 B_A_2" intLanes=":B_A.start_0_0 :B_A.start_0_1 :B_A.start_0_2" shape="384.00,308.40 384.00,300.00 376.00,300.00 376.00,311.60 379.03,310.77 380.97,309.23 382.21,308.64">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="B_C.start" type="priority" x="1000.00" y="300.00" incLanes="B_C_0 B_C_1 B_C_2" intLanes=":B_C.start_0_0 :B_C.start_0_1 :B_C.start_0_2" shape="1004.00,300.00 1004.00,288.40 1000.97,289.23 999.03,290.77 997.79,291.36 996.00,291.60 996.00,300.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="C" type="traffic_light" x="1080.00" y="300.00" incLanes="NC_C.bay_0 NC_C.bay_1 NC_C.bay_2 E_C.bay_0 E_C.bay_1 E_C.bay_2 E_C.bay_3 SC_C.bay_0 SC_C.bay_1 SC_C.bay_2 B_C.bay_0 B_C.bay_1 B_C.bay_2 B_C.bay_3 :C_w1_0 :C_w2_0 :C_w3_0 :C_w0_0" intLanes=":C_14_0 :C_1_0 :C_15_0 :C_16_0 :C_4_0 :C_4_1 :C_17_0 :C_18_0 :C_8_0 :C_19_0 :C_20_0 :C_11_0 :C_11_1 :C_21_0 :C_c0_0 :C_c1_0 :C_c2_0 :C_c3_0" shape="1071.60,313.60 1085.20,313.60 1085.78,312.49 1086.50,312.10 1087.51,311.82 1088.81,311.66 1090.40,311.60 1090.40,291.60 1089.29,291.02 1088.90,290.30 1088.62,289.29 1088.46,287.99 1088.40,286.40 1074.80,286.40 1074.22,287.51 1073.50,287.90 1072.49,288.18 1071.19,288.34 1069.60,288.40 1069.60,308.40 1070.71,308.98 1071.10,309.70 1071.38,310.71 1071.54,312.01">
        <request index="0"  response="100100000000110000" foes="100100000000110000" cont="1"/>
        <request index="1"  response="010111110001110000" foes="010111111001110000" cont="0"/>
        <request index="2"  response="001111100101110000" foes="001111100101110000" cont="1"/>
        <request index="3"  response="001100000000000000" foes="001110000100000000" cont="1"/>
        <request index="4"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="5"  response="101000001000000101" foes="101010001100000111" cont="0"/>
        <request index="6"  response="011001111000000100" foes="011001111100000110" cont="1"/>
        <request index="7"  response="011001100000000000" foes="011001100000000000" cont="1"/>
        <request index="8"  response="010111100001111000" foes="010111100001111100" cont="0"/>
        <request index="9"  response="110011100001110010" foes="110011100001110010" cont="1"/>
        <request index="10" response="110000000000000000" foes="110000000001000010" cont="1"/>
        <request index="11" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="12" response="101000001010000100" foes="101000001111000110" cont="0"/>
        <request index="13" response="100100001000111100" foes="100100001100111110" cont="1"/>
        <request index="14" response="000000000000000000" foes="000010000100001111" cont="0"/>
        <request index="15" response="000000000000000000" foes="000001100011111100" cont="0"/>
        <request index="16" response="000000000000000000" foes="000000011111000010" cont="0"/>
        <request index="17" response="000000000000000000" foes="000011111000110001" cont="0"/>
    </junction>
    <junction id="C_B.start" type="priority" x="800.00" y="300.00" incLanes="C_B_0 C_B_1 C_B_2" intLanes=":C_B.start_0_0 :C_B.start_0_1 :C_B.start_0_2" shape="804.00,308.40 804.00,300.00 796.00,300.00 796.00,311.60 799.03,310.77 800.97,309.23 802.21,308.64">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="E" type="dead_end" x="1380.00" y="300.00" incLanes="C_E_0 C_E_1 C_E_2" intLanes="" shape="1380.00,300.00 1380.00,291.60 1380.00,300.00"/>
    <junction id="E_C.start" type="priority" x="1160.00" y="300.00" incLanes="E_C_0 E_C_1 E_C_2" intLanes=":E_C.start_0_0 :E_C.start_0_1 :E_C.start_0_2" shape="1164.00,308.40 1164.00,300.00 1156.00,300.00 1156.00,311.60 1159.03,310.77 1160.97,309.23 1162.21,308.64">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="NA" type="dead_end" x="300.00" y="600.00" incLanes="A_NA_0 A_NA_1" intLanes="" shape="300.00,600.00 305.20,600.00 300.00,600.00"/>
    <junction id="NA_A.start" type="priority" x="300.00" y="380.00" incLanes="NA_A_0 NA_A_1" intLanes=":NA_A.start_0_0 :NA_A.start_0_1" shape="294.80,384.00 300.00,384.00 300.00,376.00 291.60,376.00 292.43,379.03 293.97,380.97 294.56,382.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="NB" type="dead_end" x="720.00" y="600.00" incLanes="B_NB_0 B_NB_1" intLanes="" shape="720.00,600.00 725.20,600.00 720.00,600.00"/>
    <junction id="NB_B.start" type="priority" x="720.00" y="380.00" incLanes="NB_B_0 NB_B_1" intLanes=":NB_B.start_0_0 :NB_B.start_0_1" shape="714.80,384.00 720.00,384.00 720.00,376.00 711.60,376.00 712.43,379.03 713.97,380.97 714.56,382.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="NC" type="dead_end" x="1080.00" y="600.00" incLanes="C_NC_0 C_NC_1" intLanes="" shape="1080.00,600.00 1085.20,600.00 1080.00,600.00"/>
    <junction id="NC_C.start" type="priority" x="1080.00" y="380.00" incLanes="NC_C_0 NC_C_1" intLanes=":NC_C.start_0_0 :NC_C.start_0_1" shape="1074.80,384.00 1080.00,384.00 1080.00,376.00 1071.60,376.00 1072.43,379.03 1073.97,380.97 1074.56,382.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="SA" type="dead_end" x="300.00" y="0.00" incLanes="A_SA_0 A_SA_1" intLanes="" shape="300.00,0.00 294.80,0.00 300.00,0.00"/>
    <junction id="SA_A.start" type="priority" x="300.00" y="220.00" incLanes="SA_A_0 SA_A_1" intLanes=":SA_A.start_0_0 :SA_A.start_0_1" shape="300.00,224.00 308.40,224.00 307.57,220.97 306.03,219.03 305.44,217.79 305.20,216.00 300.00,216.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="SB" type="dead_end" x="720.00" y="0.00" incLanes="B_SB_0 B_SB_1" intLanes="" shape="720.00,0.00 714.80,0.00 720.00,0.00"/>
    <junction id="SB_B.start" type="priority" x="720.00" y="220.00" incLanes="SB_B_0 SB_B_1" intLanes=":SB_B.start_0_0 :SB_B.start_0_1" shape="720.00,224.00 728.40,224.00 727.57,220.97 726.03,219.03 725.44,217.79 725.20,216.00 720.00,216.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="SC" type="dead_end" x="1080.00" y="0.00" incLanes="C_SC_0 C_SC_1" intLanes="" shape="1080.00,0.00 1074.80,0.00 1080.00,0.00"/>
    <junction id="SC_C.start" type="priority" x="1080.00" y="220.00" incLanes="SC_C_0 SC_C_1" intLanes=":SC_C.start_0_0 :SC_C.start_0_1" shape="1080.00,224.00 1088.40,224.00 1087.57,220.97 1086.03,219.03 1085.44,217.79 1085.20,216.00 1080.00,216.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="W" type="dead_end" x="0.00" y="300.00" incLanes="A_W_0 A_W_1 A_W_2" intLanes="" shape="0.00,300.00 0.00,308.40 0.00,300.00"/>
    <junction id="W_A.start" type="priority" x="220.00" y="300.00" incLanes="W_A_0 W_A_1 W_A_2" intLanes=":W_A.start_0_0 :W_A.start_0_1 :W_A.start_0_2" shape="224.00,300.00 224.00,288.40 220.97,289.23 219.03,290.77 217.79,291.36 216.00,291.60 216.00,300.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>

    <junction id=":A_14_0" type="internal" x="293.60" y="306.81" incLanes=":A_0_0" intLanes=":A_4_0 :A_4_1 :A_9_0 :A_c0_0 :A_c3_0"/>
    <junction id=":A_15_0" type="internal" x="299.79" y="305.60" incLanes=":A_2_0 SA_A.bay_1" intLanes=":A_4_0 :A_4_1 :A_6_0 :A_7_0 :A_8_0 :A_11_0 :A_11_1 :A_13_0 :A_c0_0 :A_c1_0"/>
    <junction id=":A_16_0" type="internal" x="303.61" y="309.60" incLanes=":A_3_0" intLanes=":A_8_0 :A_13_0 :A_c0_0 :A_c1_0"/>
    <junction id=":A_17_0" type="internal" x="305.04" y="300.57" incLanes=":A_6_0 W_A.bay_1 W_A.bay_2" intLanes=":A_1_0 :A_2_0 :A_8_0 :A_9_0 :A_10_0 :A_11_0 :A_11_1 :A_c1_0 :A_c2_0"/>
    <junction id=":A_18_0" type="internal" x="306.40" y="293.19" incLanes=":A_7_0" intLanes=":A_2_0 :A_11_0 :A_11_1 :A_c1_0 :A_c2_0"/>
    <junction id=":A_19_0" type="internal" x="300.21" y="294.40" incLanes=":A_9_0 NA_A.bay_1" intLanes=":A_0_0 :A_1_0 :A_4_0 :A_4_1 :A_6_0 :A_11_0 :A_11_1 :A_13_0 :A_c2_0 :A_c3_0"/>
    <junction id=":A_20_0" type="internal" x="296.39" y="290.40" incLanes=":A_10_0" intLanes=":A_1_0 :A_6_0 :A_c2_0 :A_c3_0"/>
    <junction id=":A_21_0" type="internal" x="294.96" y="299.43" incLanes=":A_13_0 B_A.bay_1 B_A.bay_2" intLanes=":A_1_0 :A_2_0 :A_3_0 :A_4_0 :A_4_1 :A_8_0 :A_9_0 :A_c0_0 :A_c3_0"/>
    <junction id=":B_14_0" type="internal" x="713.60" y="306.81" incLanes=":B_0_0" intLanes=":B_4_0 :B_4_1 :B_9_0 :B_c0_0 :B_c3_0"/>
    <junction id=":B_15_0" type="internal" x="719.79" y="305.60" incLanes=":B_2_0 SB_B.bay_1" intLanes=":B_4_0 :B_4_1 :B_6_0 :B_7_0 :B_8_0 :B_11_0 :B_11_1 :B_13_0 :B_c0_0 :B_c1_0"/>
    <junction id=":B_16_0" type="internal" x="723.61" y="309.60" incLanes=":B_3_0" intLanes=":B_8_0 :B_13_0 :B_c0_0 :B_c1_0"/>
    <junction id=":B_17_0" type="internal" x="725.04" y="300.57" incLanes=":B_6_0 A_B.bay_1 A_B.bay_2" intLanes=":B_1_0 :B_2_0 :B_8_0 :B_9_0 :B_10_0 :B_11_0 :B_11_1 :B_c1_0 :B_c2_0"/>
    <junction id=":B_18_0" type="internal" x="726.40" y="293.19" incLanes=":B_7_0" intLanes=":B_2_0 :B_11_0 :B_11_1 :B_c1_0 :B_c2_0"/>
    <junction id=":B_19_0" type="internal" x="720.21" y="294.40" incLanes=":B_9_0 NB_B.bay_1" intLanes=":B_0_0 :B_1_0 :B_4_0 :B_4_1 :B_6_0 :B_11_0 :B_11_1 :B_13_0 :B_c2_0 :B_c3_0"/>
    <junction id=":B_20_0" type="internal" x="716.39" y="290.40" incLanes=":B_10_0" intLanes=":B_1_0 :B_6_0 :B_c2_0 :B_c3_0"/>
    <junction id=":B_21_0" type="internal" x="714.96" y="299.43" incLanes=":B_13_0 C_B.bay_1 C_B.bay_2" intLanes=":B_1_0 :B_2_0 :B_3_0 :B_4_0 :B_4_1 :B_8_0 :B_9_0 :B_c0_0 :B_c3_0"/>
    <junction id=":C_14_0" type="internal" x="1073.60" y="306.81" incLanes=":C_0_0" intLanes=":C_4_0 :C_4_1 :C_9_0 :C_c0_0 :C_c3_0"/>
    <junction id=":C_15_0" type="internal" x="1079.79" y="305.60" incLanes=":C_2_0 SC_C.bay_1" intLanes=":C_4_0 :C_4_1 :C_6_0 :C_7_0 :C_8_0 :C_11_0 :C_11_1 :C_13_0 :C_c0_0 :C_c1_0"/>
    <junction id=":C_16_0" type="internal" x="1083.61" y="309.60" incLanes=":C_3_0" intLanes=":C_8_0 :C_13_0 :C_c0_0 :C_c1_0"/>
    <junction id=":C_17_0" type="internal" x="1085.04" y="300.57" incLanes=":C_6_0 B_C.bay_1 B_C.bay_2" intLanes=":C_1_0 :C_2_0 :C_8_0 :C_9_0 :C_10_0 :C_11_0 :C_11_1 :C_c1_0 :C_c2_0"/>
    <junction id=":C_18_0" type="internal" x="1086.40" y="293.19" incLanes=":C_7_0" intLanes=":C_2_0 :C_11_0 :C_11_1 :C_c1_0 :C_c2_0"/>
    <junction id=":C_19_0" type="internal" x="1080.21" y="294.40" incLanes=":C_9_0 NC_C.bay_1" intLanes=":C_0_0 :C_1_0 :C_4_0 :C_4_1 :C_6_0 :C_11_0 :C_11_1 :C_13_0 :C_c2_0 :C_c3_0"/>
    <junction id=":C_20_0" type="internal" x="1076.39" y="290.40" incLanes=":C_10_0" intLanes=":C_1_0 :C_6_0 :C_c2_0 :C_c3_0"/>
    <junction id=":C_21_0" type="internal" x="1074.96" y="299.43" incLanes=":C_13_0 E_C.bay_1 E_C.bay_2" intLanes=":C_1_0 :C_2_0 :C_3_0 :C_4_0 :C_4_1 :C_8_0 :C_9_0 :C_c0_0 :C_c3_0"/>

    <connection from="A_B" to="A_B.bay" fromLane="1" toLane="1" via=":A_B.start_0_0" dir="s" state="M"/>
    <connection from="A_B" to="A_B.bay" fromLane="2" toLane="2" via=":A_B.start_0_1" dir="s" state="M"/>
    <connection from="A_B" to="A_B.bay" fromLane="2" toLane="3" via=":A_B.start_0_2" dir="s" state="M"/>
    <connection from="A_B.bay" to="B_SB" fromLane="1" toLane="1" via=":B_10_0" tl="B" linkIndex="3" dir="r" state="o"/>
    <connection from="A_B.bay" to="B_C" fromLane="1" toLane="1" via=":B_11_0" tl="B" linkIndex="0" dir="s" state="o"/>
    <connection from="A_B.bay" to="B_C" fromLane="2" toLane="2" via=":B_11_1" tl="B" linkIndex="1" dir="s" state="o"/>
    <connection from="A_B.bay" to="B_NB" fromLane="3" toLane="1" via=":B_13_0" tl="B" linkIndex="2" dir="l" state="o"/>
    <connection from="B_A" to="B_A.bay" fromLane="1" toLane="1" via=":B_A.start_0_0" dir="s" state="M"/>
    <connection from="B_A" to="B_A.bay" fromLane="2" toLane="2" via=":B_A.start_0_1" dir="s" state="M"/>
    <connection from="B_A" to="B_A.bay" fromLane="2" toLane="3" via=":B_A.start_0_2" dir="s" state="M"/>
    <connection from="B_A.bay" to="A_NA" fromLane="1" toLane="1" via=":A_3_0" tl="A" linkIndex="6" dir="r" state="o"/>
    <connection from="B_A.bay" to="A_W" fromLane="1" toLane="1" via=":A_4_0" tl="A" linkIndex="4" dir="s" state="o"/>
    <connection from="B_A.bay" to="A_W" fromLane="2" toLane="2" via=":A_4_1" tl="A" linkIndex="5" dir="s" state="o"/>
    <connection from="B_A.bay" to="A_SA" fromLane="3" toLane="1" via=":A_6_0" tl="A" linkIndex="7" dir="l" state="o"/>
    <connection from="B_C" to="B_C.bay" fromLane="1" toLane="1" via=":B_C.start_0_0" dir="s" state="M"/>
    <connection from="B_C" to="B_C.bay" fromLane="2" toLane="2" via=":B_C.start_0_1" dir="s" state="M"/>
    <connection from="B_C" to="B_C.bay" fromLane="2" toLane="3" via=":B_C.start_0_2" dir="s" state="M"/>
    <connection from="B_C.bay" to="C_SC" fromLane="1" toLane="1" via=":C_10_0" tl="C" linkIndex="3" dir="r" state="o"/>
    <connection from="B_C.bay" to="C_E" fromLane="1" toLane="1" via=":C_11_0" tl="C" linkIndex="0" dir="s" state="o"/>
    <connection from="B_C.bay" to="C_E" fromLane="2" toLane="2" via=":C_11_1" tl="C" linkIndex="1" dir="s" state="o"/>
    <connection from="B_C.bay" to="C_NC" fromLane="3" toLane="1" via=":C_13_0" tl="C" linkIndex="2" dir="l" state="o"/>
    <connection from="C_B" to="C_B.bay" fromLane="1" toLane="1" via=":C_B.start_0_0" dir="s" state="M"/>
    <connection from="C_B" to="C_B.bay" fromLane="2" toLane="2" via=":C_B.start_0_1" dir="s" state="M"/>
    <connection from="C_B" to="C_B.bay" fromLane="2" toLane="3" via=":C_B.start_0_2" dir="s" state="M"/>
    <connection from="C_B.bay" to="B_NB" fromLane="1" toLane="1" via=":B_3_0" tl="B" linkIndex="6" dir="r" state="o"/>
    <connection from="C_B.bay" to="B_A" fromLane="1" toLane="1" via=":B_4_0" tl="B" linkIndex="4" dir="s" state="o"/>
    <connection from="C_B.bay" to="B_A" fromLane="2" toLane="2" via=":B_4_1" tl="B" linkIndex="5" dir="s" state="o"/>
    <connection from="C_B.bay" to="B_SB" fromLane="3" toLane="1" via=":B_6_0" tl="B" linkIndex="7" dir="l" state="o"/>
    <connection from="E_C" to="E_C.bay" fromLane="1" toLane="1" via=":E_C.start_0_0" dir="s" state="M"/>
    <connection from="E_C" to="E_C.bay" fromLane="2" toLane="2" via=":E_C.start_0_1" dir="s" state="M"/>
    <connection from="E_C" to="E_C.bay" fromLane="2" toLane="3" via=":E_C.start_0_2" dir="s" state="M"/>
    <connection from="E_C.bay" to="C_NC" fromLane="1" toLane="1" via=":C_3_0" tl="C" linkIndex="6" dir="r" state="o"/>
    <connection from="E_C.bay" to="C_B" fromLane="1" toLane="1" via=":C_4_0" tl="C" linkIndex="4" dir="s" state="o"/>
    <connection from="E_C.bay" to="C_B" fromLane="2" toLane="2" via=":C_4_1" tl="C" linkIndex="5" dir="s" state="o"/>
    <connection from="E_C.bay" to="C_SC" fromLane="3" toLane="1" via=":C_6_0" tl="C" linkIndex="7" dir="l" state="o"/>
    <connection from="NA_A" to="NA_A.bay" fromLane="1" toLane="1" via=":NA_A.start_0_0" dir="s" state="M"/>
    <connection from="NA_A" to="NA_A.bay" fromLane="1" toLane="2" via=":NA_A.start_0_1" dir="s" state="M"/>
    <connection from="NA_A.bay" to="A_W" fromLane="1" toLane="1" via=":A_0_0" tl="A" linkIndex="8" dir="r" state="o"/>
    <connection from="NA_A.bay" to="A_SA" fromLane="1" toLane="1" via=":A_1_0" tl="A" linkIndex="10" dir="s" state="o"/>
    <connection from="NA_A.bay" to="A_B" fromLane="2" toLane="2" via=":A_2_0" tl="A" linkIndex="9" dir="l" state="o"/>
    <connection from="NB_B" to="NB_B.bay" fromLane="1" toLane="1" via=":NB_B.start_0_0" dir="s" state="M"/>
    <connection from="NB_B" to="NB_B.bay" fromLane="1" toLane="2" via=":NB_B.start_0_1" dir="s" state="M"/>
    <connection from="NB_B.bay" to="B_A" fromLane="1" toLane="1" via=":B_0_0" tl="B" linkIndex="8" dir="r" state="o"/>
    <connection from="NB_B.bay" to="B_SB" fromLane="1" toLane="1" via=":B_1_0" tl="B" linkIndex="10" dir="s" state="o"/>
    <connection from="NB_B.bay" to="B_C" fromLane="2" toLane="2" via=":B_2_0" tl="B" linkIndex="9" dir="l" state="o"/>
    <connection from="NC_C" to="NC_C.bay" fromLane="1" toLane="1" via=":NC_C.start_0_0" dir="s" state="M"/>
    <connection from="NC_C" to="NC_C.bay" fromLane="1" toLane="2" via=":NC_C.start_0_1" dir="s" state="M"/>
    <connection from="NC_C.bay" to="C_B" fromLane="1" toLane="1" via=":C_0_0" tl="C" linkIndex="8" dir="r" state="o"/>
    <connection from="NC_C.bay" to="C_SC" fromLane="1" toLane="1" via=":C_1_0" tl="C" linkIndex="10" dir="s" state="o"/>
    <connection from="NC_C.bay" to="C_E" fromLane="2" toLane="2" via=":C_2_0" tl="C" linkIndex="9" dir="l" state="o"/>
    <connection from="SA_A" to="SA_A.bay" fromLane="1" toLane="1" via=":SA_A.start_0_0" dir="s" state="M"/>
    <connection from="SA_A" to="SA_A.bay" fromLane="1" toLane="2" via=":SA_A.start_0_1" dir="s" state="M"/>
    <connection from="SA_A.bay" to="A_B" fromLane="1" toLane="1" via=":A_7_0" tl="A" linkIndex="12" dir="r" state="o"/>
    <connection from="SA_A.bay" to="A_NA" fromLane="1" toLane="1" via=":A_8_0" tl="A" linkIndex="13" dir="s" state="o"/>
    <connection from="SA_A.bay" to="A_W" fromLane="2" toLane="2" via=":A_9_0" tl="A" linkIndex="11" dir="l" state="o"/>
    <connection from="SB_B" to="SB_B.bay" fromLane="1" toLane="1" via=":SB_B.start_0_0" dir="s" state="M"/>
    <connection from="SB_B" to="SB_B.bay" fromLane="1" toLane="2" via=":SB_B.start_0_1" dir="s" state="M"/>
    <connection from="SB_B.bay" to="B_C" fromLane="1" toLane="1" via=":B_7_0" tl="B" linkIndex="12" dir="r" state="o"/>
    <connection from="SB_B.bay" to="B_NB" fromLane="1" toLane="1" via=":B_8_0" tl="B" linkIndex="13" dir="s" state="o"/>
    <connection from="SB_B.bay" to="B_A" fromLane="2" toLane="2" via=":B_9_0" tl="B" linkIndex="11" dir="l" state="o"/>
    <connection from="SC_C" to="SC_C.bay" fromLane="1" toLane="1" via=":SC_C.start_0_0" dir="s" state="M"/>
    <connection from="SC_C" to="SC_C.bay" fromLane="1" toLane="2" via=":SC_C.start_0_1" dir="s" state="M"/>
    <connection from="SC_C.bay" to="C_E" fromLane="1" toLane="1" via=":C_7_0" tl="C" linkIndex="12" dir="r" state="o"/>
    <connection from="SC_C.bay" to="C_NC" fromLane="1" toLane="1" via=":C_8_0" tl="C" linkIndex="13" dir="s" state="o"/>
    <connection from="SC_C.bay" to="C_B" fromLane="2" toLane="2" via=":C_9_0" tl="C" linkIndex="11" dir="l" state="o"/>
    <connection from="W_A" to="W_A.bay" fromLane="1" toLane="1" via=":W_A.start_0_0" dir="s" state="M"/>
    <connection from="W_A" to="W_A.bay" fromLane="2" toLane="2" via=":W_A.start_0_1" dir="s" state="M"/>
    <connection from="W_A" to="W_A.bay" fromLane="2" toLane="3" via=":W_A.start_0_2" dir="s" state="M"/>
    <connection from="W_A.bay" to="A_SA" fromLane="1" toLane="1" via=":A_10_0" tl="A" linkIndex="3" dir="r" state="o"/>
    <connection from="W_A.bay" to="A_B" fromLane="1" toLane="1" via=":A_11_0" tl="A" linkIndex="0" dir="s" state="o"/>
    <connection from="W_A.bay" to="A_B" fromLane="2" toLane="2" via=":A_11_1" tl="A" linkIndex="1" dir="s" state="o"/>
    <connection from="W_A.bay" to="A_NA" fromLane="3" toLane="1" via=":A_13_0" tl="A" linkIndex="2" dir="l" state="o"/>

    <connection from=":A_0" to="A_W" fromLane="0" toLane="1" via=":A_14_0" dir="r" state="m"/>
    <connection from=":A_14" to="A_W" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A_1" to="A_SA" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A_2" to="A_B" fromLane="0" toLane="2" via=":A_15_0" dir="l" state="m"/>
    <connection from=":A_15" to="A_B" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":A_3" to="A_NA" fromLane="0" toLane="1" via=":A_16_0" dir="r" state="m"/>
    <connection from=":A_16" to="A_NA" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A_4" to="A_W" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A_4" to="A_W" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":A_6" to="A_SA" fromLane="0" toLane="1" via=":A_17_0" dir="l" state="m"/>
    <connection from=":A_17" to="A_SA" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A_7" to="A_B" fromLane="0" toLane="1" via=":A_18_0" dir="r" state="m"/>
    <connection from=":A_18" to="A_B" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A_8" to="A_NA" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A_9" to="A_W" fromLane="0" toLane="2" via=":A_19_0" dir="l" state="m"/>
    <connection from=":A_19" to="A_W" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":A_10" to="A_SA" fromLane="0" toLane="1" via=":A_20_0" dir="r" state="m"/>
    <connection from=":A_20" to="A_SA" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A_11" to="A_B" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A_11" to="A_B" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":A_13" to="A_NA" fromLane="0" toLane="1" via=":A_21_0" dir="l" state="m"/>
    <connection from=":A_21" to="A_NA" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A_B.start_0" to="A_B.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A_B.start_0" to="A_B.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":A_B.start_0" to="A_B.bay" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":B_0" to="B_A" fromLane="0" toLane="1" via=":B_14_0" dir="r" state="m"/>
    <connection from=":B_14" to="B_A" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B_1" to="B_SB" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_2" to="B_C" fromLane="0" toLane="2" via=":B_15_0" dir="l" state="m"/>
    <connection from=":B_15" to="B_C" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":B_3" to="B_NB" fromLane="0" toLane="1" via=":B_16_0" dir="r" state="m"/>
    <connection from=":B_16" to="B_NB" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B_4" to="B_A" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_4" to="B_A" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":B_6" to="B_SB" fromLane="0" toLane="1" via=":B_17_0" dir="l" state="m"/>
    <connection from=":B_17" to="B_SB" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B_7" to="B_C" fromLane="0" toLane="1" via=":B_18_0" dir="r" state="m"/>
    <connection from=":B_18" to="B_C" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B_8" to="B_NB" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_9" to="B_A" fromLane="0" toLane="2" via=":B_19_0" dir="l" state="m"/>
    <connection from=":B_19" to="B_A" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":B_10" to="B_SB" fromLane="0" toLane="1" via=":B_20_0" dir="r" state="m"/>
    <connection from=":B_20" to="B_SB" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B_11" to="B_C" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_11" to="B_C" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":B_13" to="B_NB" fromLane="0" toLane="1" via=":B_21_0" dir="l" state="m"/>
    <connection from=":B_21" to="B_NB" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B_A.start_0" to="B_A.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_A.start_0" to="B_A.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":B_A.start_0" to="B_A.bay" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":B_C.start_0" to="B_C.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B_C.start_0" to="B_C.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":B_C.start_0" to="B_C.bay" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":C_0" to="C_B" fromLane="0" toLane="1" via=":C_14_0" dir="r" state="m"/>
    <connection from=":C_14" to="C_B" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":C_1" to="C_SC" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":C_2" to="C_E" fromLane="0" toLane="2" via=":C_15_0" dir="l" state="m"/>
    <connection from=":C_15" to="C_E" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":C_3" to="C_NC" fromLane="0" toLane="1" via=":C_16_0" dir="r" state="m"/>
    <connection from=":C_16" to="C_NC" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":C_4" to="C_B" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":C_4" to="C_B" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":C_6" to="C_SC" fromLane="0" toLane="1" via=":C_17_0" dir="l" state="m"/>
    <connection from=":C_17" to="C_SC" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":C_7" to="C_E" fromLane="0" toLane="1" via=":C_18_0" dir="r" state="m"/>
    <connection from=":C_18" to="C_E" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":C_8" to="C_NC" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":C_9" to="C_B" fromLane="0" toLane="2" via=":C_19_0" dir="l" state="m"/>
    <connection from=":C_19" to="C_B" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":C_10" to="C_SC" fromLane="0" toLane="1" via=":C_20_0" dir="r" state="m"/>
    <connection from=":C_20" to="C_SC" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":C_11" to="C_E" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":C_11" to="C_E" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":C_13" to="C_NC" fromLane="0" toLane="1" via=":C_21_0" dir="l" state="m"/>
    <connection from=":C_21" to="C_NC" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":C_B.start_0" to="C_B.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":C_B.start_0" to="C_B.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":C_B.start_0" to="C_B.bay" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":E_C.start_0" to="E_C.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":E_C.start_0" to="E_C.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":E_C.start_0" to="E_C.bay" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":NA_A.start_0" to="NA_A.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":NA_A.start_0" to="NA_A.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":NB_B.start_0" to="NB_B.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":NB_B.start_0" to="NB_B.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":NC_C.start_0" to="NC_C.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":NC_C.start_0" to="NC_C.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":SA_A.start_0" to="SA_A.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":SA_A.start_0" to="SA_A.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":SB_B.start_0" to="SB_B.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":SB_B.start_0" to="SB_B.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":SC_C.start_0" to="SC_C.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":SC_C.start_0" to="SC_C.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":W_A.start_0" to="W_A.bay" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":W_A.start_0" to="W_A.bay" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":W_A.start_0" to="W_A.bay" fromLane="2" toLane="3" dir="s" state="M"/>

    <connection from=":A_c0" to=":A_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_c1" to=":A_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_c2" to=":A_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_c3" to=":A_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_w0" to=":A_c3" fromLane="0" toLane="0" tl="A" linkIndex="14" dir="s" state="M"/>
    <connection from=":A_w0" to="A_W" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NA_A.bay" to=":A_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_w1" to=":A_c0" fromLane="0" toLane="0" tl="A" linkIndex="16" dir="s" state="M"/>
    <connection from=":A_w1" to="A_NA" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_A.bay" to=":A_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_w2" to=":A_c1" fromLane="0" toLane="0" tl="A" linkIndex="15" dir="s" state="M"/>
    <connection from=":A_w2" to="A_B" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SA_A.bay" to=":A_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_w3" to=":A_c2" fromLane="0" toLane="0" tl="A" linkIndex="17" dir="s" state="M"/>
    <connection from=":A_w3" to="A_SA" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="W_A.bay" to=":A_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A_B.start_w0" to="A_B.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A_B" to=":A_B.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_c0" to=":B_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_c1" to=":B_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_c2" to=":B_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_c3" to=":B_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_w0" to=":B_c3" fromLane="0" toLane="0" tl="B" linkIndex="14" dir="s" state="M"/>
    <connection from=":B_w0" to="B_A" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NB_B.bay" to=":B_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_w1" to=":B_c0" fromLane="0" toLane="0" tl="B" linkIndex="16" dir="s" state="M"/>
    <connection from=":B_w1" to="B_NB" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C_B.bay" to=":B_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_w2" to=":B_c1" fromLane="0" toLane="0" tl="B" linkIndex="15" dir="s" state="M"/>
    <connection from=":B_w2" to="B_C" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SB_B.bay" to=":B_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_w3" to=":B_c2" fromLane="0" toLane="0" tl="B" linkIndex="17" dir="s" state="M"/>
    <connection from=":B_w3" to="B_SB" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A_B.bay" to=":B_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_A.start_w0" to="B_A.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_A" to=":B_A.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_C.start_w0" to="B_C.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_C" to=":B_C.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_c0" to=":C_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_c1" to=":C_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_c2" to=":C_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_c3" to=":C_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_w0" to=":C_c3" fromLane="0" toLane="0" tl="C" linkIndex="14" dir="s" state="M"/>
    <connection from=":C_w0" to="C_B" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NC_C.bay" to=":C_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_w1" to=":C_c0" fromLane="0" toLane="0" tl="C" linkIndex="16" dir="s" state="M"/>
    <connection from=":C_w1" to="C_NC" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="E_C.bay" to=":C_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_w2" to=":C_c1" fromLane="0" toLane="0" tl="C" linkIndex="15" dir="s" state="M"/>
    <connection from=":C_w2" to="C_E" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SC_C.bay" to=":C_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_w3" to=":C_c2" fromLane="0" toLane="0" tl="C" linkIndex="17" dir="s" state="M"/>
    <connection from=":C_w3" to="C_SC" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_C.bay" to=":C_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C_B.start_w0" to="C_B.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C_B" to=":C_B.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_w0" to="E_C" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C_E" to=":E_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_C.start_w0" to="E_C.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="E_C" to=":E_C.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NA_w0" to="NA_A" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A_NA" to=":NA_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NA_A.start_w0" to="NA_A.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NA_A" to=":NA_A.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NB_w0" to="NB_B" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_NB" to=":NB_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NB_B.start_w0" to="NB_B.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NB_B" to=":NB_B.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NC_w0" to="NC_C" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C_NC" to=":NC_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NC_C.start_w0" to="NC_C.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="NC_C" to=":NC_C.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SA_w0" to="SA_A" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A_SA" to=":SA_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SA_A.start_w0" to="SA_A.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SA_A" to=":SA_A.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SB_w0" to="SB_B" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B_SB" to=":SB_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SB_B.start_w0" to="SB_B.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SB_B" to=":SB_B.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SC_w0" to="SC_C" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C_SC" to=":SC_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SC_C.start_w0" to="SC_C.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="SC_C" to=":SC_C.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":W_w0" to="W_A" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A_W" to=":W_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":W_A.start_w0" to="W_A.bay" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="W_A" to=":W_A.start_w0" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
