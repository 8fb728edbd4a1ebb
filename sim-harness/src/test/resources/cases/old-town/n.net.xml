<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="260.00,200.00" convBoundary="0.00,0.00,740.00,410.00" origBoundary="-260.00,-200.00,480.00,210.00" projParameter="!"/>

    <edge id=":bridge_0" function="internal">
        <lane id=":bridge_0_0" index="0" speed="13.89" length="6.58" shape="373.24,191.88 371.38,192.21 370.29,193.25 369.20,194.40 367.34,195.06"/>
        <lane id=":bridge_0_1" index="1" speed="13.89" length="6.58" shape="373.24,191.88 371.41,191.73 370.14,191.67 368.88,191.72 367.05,191.87"/>
    </edge>
    <edge id=":bridge_2" function="internal">
        <lane id=":bridge_2_0" index="0" speed="13.89" length="7.34" shape="366.76,188.69 368.93,188.00 370.26,186.84 371.60,185.81 373.77,185.50"/>
        <lane id=":bridge_2_1" index="1" speed="13.89" length="7.34" shape="366.76,188.69 368.76,188.52 370.13,188.47 371.51,188.53 373.51,188.69"/>
    </edge>
    <edge id=":east_0" function="internal">
        <lane id=":east_0_0" index="0" speed="3.65" length="4.67" shape="740.29,238.43 741.32,239.43 741.57,240.29 741.04,241.00 739.71,241.57"/>
    </edge>
    <edge id=":gate-1_0" function="internal">
        <lane id=":gate-1_0_0" index="0" speed="6.70" length="9.02" shape="496.68,204.80 494.26,205.14 492.46,206.16 491.29,207.87 490.75,210.25"/>
    </edge>
    <edge id=":gate-1_1" function="internal">
        <lane id=":gate-1_1_0" index="0" speed="13.89" length="14.60" shape="496.68,204.80 492.14,204.26 488.84,203.05 485.96,201.77 482.69,201.00"/>
    </edge>
    <edge id=":gate-1_2" function="internal">
        <lane id=":gate-1_2_0" index="0" speed="3.65" length="1.44" shape="496.68,201.60 495.48,200.80"/>
    </edge>
    <edge id=":gate-1_10" function="internal">
        <lane id=":gate-1_10_0" index="0" speed="3.65" length="3.23" shape="495.48,200.80 495.08,200.00 495.48,199.20 496.68,198.40"/>
    </edge>
    <edge id=":gate-1_3" function="internal">
        <lane id=":gate-1_3_0" index="0" speed="13.89" length="13.60" shape="483.22,194.62 496.68,195.20"/>
        <lane id=":gate-1_3_1" index="1" speed="13.89" length="13.60" shape="482.96,197.81 496.68,198.40"/>
    </edge>
    <edge id=":gate-1_5" function="internal">
        <lane id=":gate-1_5_0" index="0" speed="8.62" length="5.04" shape="482.96,197.81 486.73,198.86 487.55,199.63"/>
    </edge>
    <edge id=":gate-1_6" function="internal">
        <lane id=":gate-1_6_0" index="0" speed="3.65" length="1.44" shape="482.96,197.81 484.09,198.70"/>
    </edge>
    <edge id=":gate-1_11" function="internal">
        <lane id=":gate-1_11_0" index="0" speed="8.62" length="11.60" shape="487.55,199.63 489.29,201.28 490.63,205.08 490.75,210.25"/>
    </edge>
    <edge id=":gate-1_12" function="internal">
        <lane id=":gate-1_12_0" index="0" speed="3.65" length="3.23" shape="484.09,198.70 484.42,199.53 483.95,200.30 482.69,201.00"/>
    </edge>
    <edge id=":gate-1_7" function="internal">
        <lane id=":gate-1_7_0" index="0" speed="7.26" length="11.51" shape="487.56,209.99 487.52,206.23 486.70,203.48 485.09,201.73 482.69,201.00"/>
    </edge>
    <edge id=":gate-1_8" function="internal">
        <lane id=":gate-1_8_0" index="0" speed="8.83" length="5.27" shape="487.56,209.99 488.49,204.92 488.55,204.81"/>
    </edge>
    <edge id=":gate-1_9" function="internal">
        <lane id=":gate-1_9_0" index="0" speed="3.65" length="1.44" shape="487.56,209.99 488.46,208.86"/>
    </edge>
    <edge id=":gate-1_13" function="internal">
        <lane id=":gate-1_13_0" index="0" speed="8.83" length="11.13" shape="488.55,204.81 490.32,201.30 493.05,199.12 496.68,198.40"/>
    </edge>
    <edge id=":gate-1_14" function="internal">
        <lane id=":gate-1_14_0" index="0" speed="3.65" length="3.23" shape="488.46,208.86 489.29,208.53 490.05,208.99 490.75,210.25"/>
    </edge>
    <edge id=":gate-2_0" function="internal">
        <lane id=":gate-2_0_0" index="0" speed="13.89" length="12.58" shape="528.09,206.00 524.50,205.34 522.02,204.98 519.53,204.83 515.88,204.80"/>
        <lane id=":gate-2_0_1" index="1" speed="13.89" length="12.58" shape="528.67,202.85 524.91,202.17 522.31,201.79 519.70,201.63 515.88,201.60"/>
    </edge>
    <edge id=":gate-2_2" function="internal">
        <lane id=":gate-2_2_0" index="0" speed="8.61" length="5.00" shape="528.67,202.85 525.06,201.46 524.31,200.61"/>
    </edge>
    <edge id=":gate-2_3" function="internal">
        <lane id=":gate-2_3_0" index="0" speed="3.65" length="1.44" shape="528.67,202.85 527.63,201.85"/>
    </edge>
    <edge id=":gate-2_10" function="internal">
        <lane id=":gate-2_10_0" index="0" speed="8.61" length="11.35" shape="524.31,200.61 522.76,198.85 521.74,195.03 522.03,189.98"/>
    </edge>
    <edge id=":gate-2_11" function="internal">
        <lane id=":gate-2_11_0" index="0" speed="3.65" length="3.23" shape="527.63,201.85 527.38,200.99 527.92,200.27 529.24,199.70"/>
    </edge>
    <edge id=":gate-2_4" function="internal">
        <lane id=":gate-2_4_0" index="0" speed="7.24" length="11.29" shape="525.19,190.50 524.93,194.16 525.52,196.91 526.96,198.76 529.24,199.70"/>
    </edge>
    <edge id=":gate-2_5" function="internal">
        <lane id=":gate-2_5_0" index="0" speed="8.97" length="5.02" shape="525.19,190.50 523.92,195.36"/>
    </edge>
    <edge id=":gate-2_6" function="internal">
        <lane id=":gate-2_6_0" index="0" speed="3.65" length="1.44" shape="525.19,190.50 524.20,191.56"/>
    </edge>
    <edge id=":gate-2_12" function="internal">
        <lane id=":gate-2_12_0" index="0" speed="8.97" length="10.84" shape="523.92,195.36 521.95,198.83 519.27,200.91 515.88,201.60"/>
    </edge>
    <edge id=":gate-2_13" function="internal">
        <lane id=":gate-2_13_0" index="0" speed="3.65" length="3.23" shape="524.20,191.56 523.35,191.82 522.62,191.30 522.03,189.98"/>
    </edge>
    <edge id=":gate-2_7" function="internal">
        <lane id=":gate-2_7_0" index="0" speed="6.86" length="8.90" shape="515.88,195.20 518.25,194.87 520.06,193.90 521.32,192.27 522.03,189.98"/>
    </edge>
    <edge id=":gate-2_8" function="internal">
        <lane id=":gate-2_8_0" index="0" speed="13.89" length="14.24" shape="515.88,195.20 520.25,195.78 523.36,197.11 526.07,198.62 529.24,199.70"/>
    </edge>
    <edge id=":gate-2_9" function="internal">
        <lane id=":gate-2_9_0" index="0" speed="3.65" length="1.44" shape="515.88,198.40 517.08,199.20"/>
    </edge>
    <edge id=":gate-2_14" function="internal">
        <lane id=":gate-2_14_0" index="0" speed="3.65" length="3.23" shape="517.08,199.20 517.48,200.00 517.08,200.80 515.88,201.60"/>
    </edge>
    <edge id=":gate-north_0" function="internal">
        <lane id=":gate-north_0_0" index="0" speed="3.65" length="4.67" shape="476.59,380.13 475.70,381.26 474.87,381.59 474.10,381.13 473.41,379.87"/>
    </edge>
    <edge id=":gate-south_0" function="internal">
        <lane id=":gate-south_0_0" index="0" speed="3.65" length="4.67" shape="548.42,29.74 549.41,28.69 550.26,28.42 550.98,28.95 551.58,30.26"/>
    </edge>
    <edge id=":lane-end_0" function="internal">
        <lane id=":lane-end_0_0" index="0" speed="3.65" length="4.67" shape="166.60,290.09 165.73,291.24 164.91,291.60 164.13,291.15 163.40,289.91"/>
    </edge>
    <edge id=":market_0" function="internal">
        <lane id=":market_0_0" index="0" speed="9.32" length="14.81" shape="262.06,211.25 260.24,207.03 257.98,204.01 255.28,202.20 252.14,201.60"/>
    </edge>
    <edge id=":market_1" function="internal">
        <lane id=":market_1_0" index="0" speed="13.89" length="22.32" shape="262.06,211.25 260.73,206.55 259.29,200.44 258.06,194.30 257.34,189.46"/>
    </edge>
    <edge id=":market_2" function="internal">
        <lane id=":market_2_0" index="0" speed="8.58" length="8.60" shape="262.06,211.25 260.99,205.64 261.66,202.83"/>
    </edge>
    <edge id=":market_3" function="internal">
        <lane id=":market_3_0" index="0" speed="3.65" length="1.44" shape="262.06,211.25 262.44,209.86"/>
    </edge>
    <edge id=":market_16" function="internal">
        <lane id=":market_16_0" index="0" speed="8.58" length="10.79" shape="261.66,202.83 261.98,201.47 265.05,198.75 270.18,197.47"/>
    </edge>
    <edge id=":market_17" function="internal">
        <lane id=":market_17_0" index="0" speed="3.65" length="3.23" shape="262.44,209.86 263.08,209.23 263.96,209.36 265.10,210.24"/>
    </edge>
    <edge id=":market_4" function="internal">
        <lane id=":market_4_0" index="0" speed="6.42" length="10.29" shape="270.76,203.84 267.57,204.50 265.56,205.79 264.74,207.70 265.10,210.24"/>
    </edge>
    <edge id=":market_5" function="internal">
        <lane id=":market_5_0" index="0" speed="13.89" length="18.83" shape="270.76,203.84 264.62,203.85 259.83,203.04 255.85,202.07 252.14,201.60"/>
    </edge>
    <edge id=":market_6" function="internal">
        <lane id=":market_6_0" index="0" speed="9.35" length="8.08" shape="270.47,200.65 265.19,200.36 262.69,199.12"/>
    </edge>
    <edge id=":market_7" function="internal">
        <lane id=":market_7_0" index="0" speed="3.65" length="1.44" shape="270.47,200.65 269.21,199.97"/>
    </edge>
    <edge id=":market_18" function="internal">
        <lane id=":market_18_0" index="0" speed="9.35" length="11.56" shape="262.69,199.12 261.24,198.40 258.62,194.76 257.34,189.46"/>
    </edge>
    <edge id=":market_19" function="internal">
        <lane id=":market_19_0" index="0" speed="3.65" length="3.23" shape="269.21,199.97 268.74,199.21 269.06,198.37 270.18,197.47"/>
    </edge>
    <edge id=":market_8" function="internal">
        <lane id=":market_8_0" index="0" speed="7.45" length="12.09" shape="263.71,188.82 264.45,192.80 265.78,195.56 267.69,197.12 270.18,197.47"/>
    </edge>
    <edge id=":market_9" function="internal">
        <lane id=":market_9_0" index="0" speed="13.89" length="21.50" shape="263.71,188.82 264.12,195.70 264.18,201.48 264.36,206.29 265.10,210.24"/>
    </edge>
    <edge id=":market_10" function="internal">
        <lane id=":market_10_0" index="0" speed="8.51" length="4.46" shape="260.52,189.14 260.48,193.60"/>
    </edge>
    <edge id=":market_11" function="internal">
        <lane id=":market_11_0" index="0" speed="3.65" length="1.44" shape="260.52,189.14 259.85,190.42"/>
    </edge>
    <edge id=":market_20" function="internal">
        <lane id=":market_20_0" index="0" speed="8.51" length="12.97" shape="260.48,193.60 260.47,194.59 259.05,198.49 256.28,200.82 252.14,201.60"/>
    </edge>
    <edge id=":market_21" function="internal">
        <lane id=":market_21_0" index="0" speed="3.65" length="3.23" shape="259.85,190.42 259.09,190.89 258.25,190.58 257.34,189.46"/>
    </edge>
    <edge id=":market_12" function="internal">
        <lane id=":market_12_0" index="0" speed="6.30" length="9.04" shape="252.14,195.20 254.63,194.84 256.33,193.77 257.23,191.97 257.34,189.46"/>
    </edge>
    <edge id=":market_13" function="internal">
        <lane id=":market_13_0" index="0" speed="13.89" length="18.23" shape="252.14,195.20 258.10,195.62 262.71,196.50 266.54,197.30 270.18,197.47"/>
    </edge>
    <edge id=":market_14" function="internal">
        <lane id=":market_14_0" index="0" speed="10.45" length="5.52" shape="252.14,198.40 256.33,199.14 257.40,199.81"/>
    </edge>
    <edge id=":market_15" function="internal">
        <lane id=":market_15_0" index="0" speed="3.65" length="1.44" shape="252.14,198.40 253.34,199.20"/>
    </edge>
    <edge id=":market_22" function="internal">
        <lane id=":market_22_0" index="0" speed="10.45" length="13.31" shape="257.40,199.81 259.89,201.36 262.81,205.06 265.10,210.24"/>
    </edge>
    <edge id=":market_23" function="internal">
        <lane id=":market_23_0" index="0" speed="3.65" length="3.23" shape="253.34,199.20 253.74,200.00 253.34,200.80 252.14,201.60"/>
    </edge>
    <edge id=":north_0" function="internal">
        <lane id=":north_0_0" index="0" speed="3.65" length="4.67" shape="331.52,409.49 331.14,410.89 330.51,411.52 329.62,411.39 328.48,410.51"/>
    </edge>
    <edge id=":south_0" function="internal">
        <lane id=":south_0_0" index="0" speed="3.65" length="4.67" shape="238.41,0.16 239.08,-1.11 239.84,-1.59 240.68,-1.27 241.59,-0.16"/>
    </edge>
    <edge id=":west_0" function="internal">
        <lane id=":west_0_0" index="0" speed="3.65" length="4.67" shape="-0.32,171.57 -1.34,170.54 -1.57,169.68 -1.01,168.97 0.32,168.43"/>
    </edge>
    <edge id=":west-bend_0" function="internal">
        <lane id=":west-bend_0_0" index="0" speed="6.53" length="8.26" shape="176.47,206.20 174.28,206.65 172.68,207.67 171.66,209.28 171.22,211.46"/>
    </edge>
    <edge id=":west-bend_1" function="internal">
        <lane id=":west-bend_1_0" index="0" speed="13.89" length="22.88" shape="176.47,206.20 171.51,206.02 165.10,205.25 158.71,204.22 153.81,203.30"/>
    </edge>
    <edge id=":west-bend_2" function="internal">
        <lane id=":west-bend_2_0" index="0" speed="3.65" length="2.34" shape="176.47,206.20 175.22,205.48 174.77,204.71"/>
    </edge>
    <edge id=":west-bend_9" function="internal">
        <lane id=":west-bend_9_0" index="0" speed="3.65" length="2.34" shape="174.77,204.71 175.12,203.88 176.27,203.01"/>
    </edge>
    <edge id=":west-bend_3" function="internal">
        <lane id=":west-bend_3_0" index="0" speed="13.89" length="21.67" shape="154.45,200.17 158.49,200.62 163.36,200.60 169.17,200.27 176.07,199.82"/>
    </edge>
    <edge id=":west-bend_4" function="internal">
        <lane id=":west-bend_4_0" index="0" speed="10.35" length="7.78" shape="154.45,200.17 161.96,202.20"/>
    </edge>
    <edge id=":west-bend_5" function="internal">
        <lane id=":west-bend_5_0" index="0" speed="3.65" length="1.44" shape="154.45,200.17 155.47,201.19"/>
    </edge>
    <edge id=":west-bend_10" function="internal">
        <lane id=":west-bend_10_0" index="0" speed="10.35" length="13.97" shape="161.96,202.20 167.26,204.76 170.35,207.85 171.22,211.46"/>
    </edge>
    <edge id=":west-bend_11" function="internal">
        <lane id=":west-bend_11_0" index="0" speed="3.65" length="3.23" shape="155.47,201.19 155.70,202.06 155.14,202.76 153.81,203.30"/>
    </edge>
    <edge id=":west-bend_6" function="internal">
        <lane id=":west-bend_6_0" index="0" speed="9.27" length="17.26" shape="168.03,211.28 167.25,208.91 164.62,206.79 160.14,204.92 153.81,203.30"/>
    </edge>
    <edge id=":west-bend_7" function="internal">
        <lane id=":west-bend_7_0" index="0" speed="8.03" length="12.99" shape="168.03,211.28 168.71,207.84 170.32,205.32 172.84,203.71 176.27,203.01"/>
    </edge>
    <edge id=":west-bend_8" function="internal">
        <lane id=":west-bend_8_0" index="0" speed="3.65" length="4.67" shape="168.03,211.28 168.90,210.13 169.72,209.77 170.49,210.22 171.22,211.46"/>
    </edge>
    <edge id=":west-near_0" function="internal">
        <lane id=":west-near_0_0" index="0" speed="13.89" length="0.10" shape="251.00,201.60 251.10,201.60"/>
    </edge>
    <edge id=":west-near_1" function="internal">
        <lane id=":west-near_1_0" index="0" speed="13.89" length="0.20" shape="250.70,195.21 251.00,195.20"/>
        <lane id=":west-near_1_1" index="1" speed="13.89" length="0.20" shape="250.90,198.40 251.00,198.40"/>
    </edge>

    <edge id="-100#0" from="west-bend" to="west" priority="3">
        <lane id="-100#0_0" index="0" speed="13.89" length="157.36" shape="153.81,203.30 -0.32,171.57"/>
    </edge>
    <edge id="-100#1" from="west-near" to="west-bend" priority="3">
        <lane id="-100#1_0" index="0" speed="13.89" length="74.77" shape="251.10,201.60 176.47,206.20"/>
    </edge>
    <edge id="-100#2" from="market" to="west-near" priority="3">
        <lane id="-100#2_0" index="0" speed="13.89" length="1.14" shape="252.14,201.60 251.00,201.60"/>
    </edge>
    <edge id="-200#0" from="market" to="north" priority="2">
        <lane id="-200#0_0" index="0" speed="13.89" length="210.03" shape="265.10,210.24 331.52,409.49"/>
    </edge>
    <edge id="-300#0" from="market" to="south" priority="2">
        <lane id="-300#0_0" index="0" speed="13.89" length="190.25" shape="257.34,189.46 238.41,0.16"/>
    </edge>
    <edge id="-400#0" from="bridge" to="market" priority="3">
        <lane id="-400#0_0" index="0" speed="13.89" length="96.97" shape="367.34,195.06 270.76,203.84"/>
        <lane id="-400#0_1" index="1" speed="13.89" length="96.97" shape="367.05,191.87 270.47,200.65"/>
    </edge>
    <edge id="-400#1" from="gate-1" to="bridge" priority="3">
        <lane id="-400#1_0" index="0" speed="13.89" length="109.83" shape="482.69,201.00 373.24,191.88"/>
    </edge>
    <edge id="-400#2" from="gate-2" to="gate-1" priority="3">
        <lane id="-400#2_0" index="0" speed="13.89" length="19.21" shape="515.88,204.80 496.68,204.80"/>
        <lane id="-400#2_1" index="1" speed="13.89" length="19.21" shape="515.88,201.60 496.68,201.60"/>
    </edge>
    <edge id="-400#3" from="east" to="gate-2" priority="3">
        <lane id="-400#3_0" index="0" speed="13.89" length="214.57" shape="739.13,244.72 528.09,206.00"/>
        <lane id="-400#3_1" index="1" speed="13.89" length="214.57" shape="739.71,241.57 528.67,202.85"/>
    </edge>
    <edge id="-500#0" from="gate-1" to="gate-north" priority="2">
        <lane id="-500#0_0" index="0" speed="13.89" length="170.47" shape="490.75,210.25 476.59,380.13"/>
    </edge>
    <edge id="-600#0" from="gate-2" to="gate-south" priority="2">
        <lane id="-600#0_0" index="0" speed="13.89" length="162.40" shape="522.03,189.98 548.42,29.74"/>
    </edge>
    <edge id="-700#0" from="west-bend" to="lane-end" priority="1">
        <lane id="-700#0_0" index="0" speed="13.89" length="78.77" shape="171.22,211.46 166.60,290.09"/>
    </edge>
    <edge id="100#0" from="west" to="west-bend" priority="3">
        <lane id="100#0_0" index="0" speed="13.89" length="157.36" shape="0.32,168.43 154.45,200.17"/>
    </edge>
    <edge id="100#1" from="west-bend" to="west-near" priority="3">
        <lane id="100#1_0" index="0" speed="13.89" length="74.77" shape="176.07,199.82 250.70,195.21"/>
        <lane id="100#1_1" index="1" speed="13.89" length="74.77" shape="176.27,203.01 250.90,198.40"/>
    </edge>
    <edge id="100#2" from="west-near" to="market" priority="3">
        <lane id="100#2_0" index="0" speed="13.89" length="1.14" shape="251.00,195.20 252.14,195.20"/>
        <lane id="100#2_1" index="1" speed="13.89" length="1.14" shape="251.00,198.40 252.14,198.40"/>
    </edge>
    <edge id="200#0" from="north" to="market" priority="2">
        <lane id="200#0_0" index="0" speed="13.89" length="210.03" shape="328.48,410.51 262.06,211.25"/>
    </edge>
    <edge id="300#0" from="south" to="market" priority="2">
        <lane id="300#0_0" index="0" speed="13.89" length="190.25" shape="244.78,-0.48 263.71,188.82"/>
        <lane id="300#0_1" index="1" speed="13.89" length="190.25" shape="241.59,-0.16 260.52,189.14"/>
    </edge>
    <edge id="400#0" from="market" to="bridge" priority="3">
        <lane id="400#0_0" index="0" speed="13.89" length="96.97" shape="270.18,197.47 366.76,188.69"/>
    </edge>
    <edge id="400#1" from="bridge" to="gate-1" priority="3">
        <lane id="400#1_0" index="0" speed="13.89" length="109.83" shape="373.77,185.50 483.22,194.62"/>
        <lane id="400#1_1" index="1" speed="13.89" length="109.83" shape="373.51,188.69 482.96,197.81"/>
    </edge>
    <edge id="400#2" from="gate-1" to="gate-2" priority="3">
        <lane id="400#2_0" index="0" speed="13.89" length="19.21" shape="496.68,195.20 515.88,195.20"/>
        <lane id="400#2_1" index="1" speed="13.89" length="19.21" shape="496.68,198.40 515.88,198.40"/>
    </edge>
    <edge id="400#3" from="gate-2" to="east" priority="3">
        <lane id="400#3_0" index="0" speed="13.89" length="214.57" shape="529.24,199.70 740.29,238.43"/>
    </edge>
    <edge id="500#0" from="gate-north" to="gate-1" priority="2">
        <lane id="500#0_0" index="0" speed="13.89" length="170.47" shape="473.41,379.87 487.56,209.99"/>
    </edge>
    <edge id="600#0" from="gate-south" to="gate-2" priority="2">
        <lane id="600#0_0" index="0" speed="13.89" length="162.40" shape="551.58,30.26 525.19,190.50"/>
    </edge>
    <edge id="700#0" from="lane-end" to="west-bend" priority="1">
        <lane id="700#0_0" index="0" speed="13.89" length="78.77" shape="163.40,289.91 168.03,211.28"/>
    </edge>

    <tlLogic id="cluster_1757124350_1757124352_247379907_gate" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgGGggrrrGGggrrrGGg"/>
        <phase duration="3"  state="yyyyyyyrrryyyyrrryyy"/>
        <phase duration="27" state="GGGrrrrrrrrrrrgggGGg"/>
        <phase duration="3"  state="yyyrrrrrrrrrrryyyyyy"/>
        <phase duration="27" state="GGgrrrrgggrrrrrrrGGG"/>
        <phase duration="3"  state="yyyrrrryyyrrrrrrryyy"/>
    </tlLogic>
    <tlLogic id="market" type="static" programID="0" offset="0">
        <phase duration="33" state="rrrrGGggrrrrGGgg"/>
        <phase duration="3"  state="rrrryyggrrrryygg"/>
        <phase duration="6"  state="rrrrrrGGrrrrrrGG"/>
        <phase duration="3"  state="rrrrrryyrrrrrryy"/>
        <phase duration="33" state="GGggrrrrGGggrrrr"/>
        <phase duration="3"  state="yyggrrrryyggrrrr"/>
        <phase duration="6"  state="rrGGrrrrrrGGrrrr"/>
        <phase duration="3"  state="rryyrrrrrryyrrrr"/>
    </tlLogic>

    <junction id="bridge" type="priority" x="370.00" y="190.00" incLanes="-400#1_0 400#0_0" intLanes=":bridge_0_0 :bridge_0_1 :bridge_2_0 :bridge_2_1" shape="373.11,193.47 373.90,183.90 371.13,184.50 370.26,185.24 369.38,186.03 368.26,186.71 366.61,187.09 367.48,196.66 369.66,195.64 370.29,194.85 370.93,194.11 371.80,193.59">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="east" type="priority" x="740.00" y="240.00" incLanes="400#3_0" intLanes=":east_0_0" shape="740.00,240.00 740.58,236.85 740.00,240.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="gate-1" type="traffic_light" x="490.00" y="200.00" incLanes="-400#2_0 -400#2_1 400#1_0 400#1_1 500#0_0" intLanes=":gate-1_0_0 :gate-1_1_0 :gate-1_10_0 :gate-1_3_0 :gate-1_3_1 :gate-1_11_0 :gate-1_12_0 :gate-1_7_0 :gate-1_13_0 :gate-1_14_0" shape="496.68,206.40 496.68,193.60 483.36,193.02 482.56,202.59 484.71,203.55 485.40,204.57 485.85,205.97 486.03,207.73 485.97,209.85 492.35,210.39 492.97,208.17 493.59,207.40 494.42,206.84 495.45,206.51">
        <request index="0" response="0000000000" foes="1000100000" cont="0"/>
        <request index="1" response="0000000000" foes="0111100000" cont="0"/>
        <request index="2" response="0100011000" foes="0100011000" cont="1"/>
        <request index="3" response="0100000000" foes="0100000100" cont="0"/>
        <request index="4" response="0100000000" foes="0100000100" cont="0"/>
        <request index="5" response="0100000011" foes="1100000011" cont="1"/>
        <request index="6" response="0010000010" foes="0010000010" cont="1"/>
        <request index="7" response="0000000010" foes="0001000010" cont="0"/>
        <request index="8" response="0000111010" foes="0000111110" cont="1"/>
        <request index="9" response="0000100001" foes="0000100001" cont="1"/>
    </junction>
    <junction id="gate-2" type="traffic_light" x="522.00" y="200.00" incLanes="-400#3_0 -400#3_1 600#0_0 400#2_0 400#2_1" intLanes=":gate-2_0_0 :gate-2_0_1 :gate-2_10_0 :gate-2_11_0 :gate-2_4_0 :gate-2_12_0 :gate-2_13_0 :gate-2_7_0 :gate-2_8_0 :gate-2_14_0" shape="527.80,207.57 529.53,198.13 527.51,197.00 526.91,195.93 526.58,194.54 526.54,192.82 526.76,190.76 520.45,189.72 519.66,191.88 518.99,192.63 518.14,193.17 517.10,193.49 515.88,193.60 515.88,206.40 518.44,206.41 520.32,206.46 521.88,206.58 523.42,206.79 525.29,207.11">
        <request index="0" response="0000100000" foes="1000100000" cont="0"/>
        <request index="1" response="0000100000" foes="1000100000" cont="0"/>
        <request index="2" response="0110100000" foes="0111100000" cont="1"/>
        <request index="3" response="0100010000" foes="0100010000" cont="1"/>
        <request index="4" response="0100000000" foes="0100001000" cont="0"/>
        <request index="5" response="0100000111" foes="1100000111" cont="1"/>
        <request index="6" response="0010000100" foes="0010000100" cont="1"/>
        <request index="7" response="0000000000" foes="0001000100" cont="0"/>
        <request index="8" response="0000000000" foes="0000111100" cont="0"/>
        <request index="9" response="0000100011" foes="0000100011" cont="1"/>
    </junction>
    <junction id="gate-north" type="priority" x="475.00" y="380.00" incLanes="-500#0_0" intLanes=":gate-north_0_0" shape="475.00,380.00 478.19,380.27 475.00,380.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="gate-south" type="priority" x="550.00" y="30.00" incLanes="-600#0_0" intLanes=":gate-south_0_0" shape="550.00,30.00 546.84,29.48 550.00,30.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="lane-end" type="priority" x="165.00" y="290.00" incLanes="-700#0_0" intLanes=":lane-end_0_0" shape="165.00,290.00 168.19,290.19 165.00,290.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="market" type="traffic_light" x="260.00" y="200.00" incLanes="200#0_0 -400#0_0 -400#0_1 300#0_0 300#0_1 100#2_0 100#2_1" intLanes=":market_0_0 :market_1_0 :market_16_0 :market_17_0 :market_4_0 :market_5_0 :market_18_0 :market_19_0 :market_8_0 :market_9_0 :market_20_0 :market_21_0 :market_12_0 :market_13_0 :market_22_0 :market_23_0" shape="260.55,211.76 266.62,209.73 266.53,207.57 267.06,206.76 267.96,206.14 269.25,205.69 270.91,205.43 270.04,195.87 267.74,195.23 266.86,194.25 266.16,192.83 265.64,190.97 265.30,188.66 255.75,189.62 255.52,191.83 255.04,192.60 254.32,193.16 253.36,193.49 252.14,193.60 252.14,203.20 255.54,204.15 257.02,205.34 258.34,207.00 259.52,209.14">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110001111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000010000000100" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011010000000100" foes="0011111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100011" foes="1110000001100011" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000010000000100" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000010000110100" foes="0000011000111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="north" type="priority" x="330.00" y="410.00" incLanes="-200#0_0" intLanes=":north_0_0" shape="330.00,410.00 333.04,408.99 330.00,410.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="south" type="priority" x="240.00" y="0.00" incLanes="-300#0_0" intLanes=":south_0_0" shape="240.00,0.00 236.82,0.32 240.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="west" type="priority" x="0.00" y="170.00" incLanes="-100#0_0" intLanes=":west_0_0" shape="-0.00,170.00 -0.65,173.13 -0.00,170.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="west-bend" type="priority" x="170.00" y="205.00" incLanes="-100#1_0 100#0_0 700#0_0" intLanes=":west-bend_0_0 :west-bend_1_0 :west-bend_9_0 :west-bend_3_0 :west-bend_10_0 :west-bend_11_0 :west-bend_6_0 :west-bend_7_0 :west-bend_8_0" shape="176.57,207.80 175.97,198.22 171.45,198.62 168.08,199.08 165.30,199.46 162.54,199.60 159.22,199.36 154.78,198.60 153.48,204.87 157.50,205.79 160.77,206.77 163.30,207.80 165.09,208.88 166.13,210.01 166.43,211.18 172.82,211.56 173.33,209.57 173.86,208.85 174.58,208.32 175.48,207.97">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="000000000" foes="011110000" cont="0"/>
        <request index="2" response="010000000" foes="010000000" cont="1"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000011" foes="110000011" cont="1"/>
        <request index="5" response="001000010" foes="001000010" cont="1"/>
        <request index="6" response="000000010" foes="000100010" cont="0"/>
        <request index="7" response="000010010" foes="000010110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="west-near" type="priority" x="251.00" y="200.00" incLanes="-100#2_0 100#1_0 100#1_1" intLanes=":west-near_0_0 :west-near_1_0 :west-near_1_1" shape="251.10,203.20 251.10,193.60 250.51,193.62" radius="0.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>

    <junction id=":gate-1_10_0" type="internal" x="495.48" y="200.80" incLanes=":gate-1_2_0 400#1_0 400#1_1 500#0_0" intLanes=":gate-1_3_0 :gate-1_3_1 :gate-1_8_0"/>
    <junction id=":gate-1_11_0" type="internal" x="487.55" y="199.63" incLanes=":gate-1_5_0 -400#2_0" intLanes=":gate-1_0_0 :gate-1_1_0 :gate-1_8_0 :gate-1_9_0"/>
    <junction id=":gate-1_12_0" type="internal" x="484.09" y="198.70" incLanes=":gate-1_6_0 -400#2_0 500#0_0" intLanes=":gate-1_1_0 :gate-1_7_0"/>
    <junction id=":gate-1_13_0" type="internal" x="488.55" y="204.81" incLanes=":gate-1_8_0 -400#2_0" intLanes=":gate-1_1_0 :gate-1_2_0 :gate-1_3_0 :gate-1_3_1 :gate-1_5_0"/>
    <junction id=":gate-1_14_0" type="internal" x="488.46" y="208.86" incLanes=":gate-1_9_0 -400#2_0 400#1_1" intLanes=":gate-1_0_0 :gate-1_5_0"/>
    <junction id=":gate-2_10_0" type="internal" x="524.31" y="200.61" incLanes=":gate-2_2_0 400#2_0" intLanes=":gate-2_5_0 :gate-2_6_0 :gate-2_7_0 :gate-2_8_0"/>
    <junction id=":gate-2_11_0" type="internal" x="527.63" y="201.85" incLanes=":gate-2_3_0 400#2_0 600#0_0" intLanes=":gate-2_4_0 :gate-2_8_0"/>
    <junction id=":gate-2_12_0" type="internal" x="523.92" y="195.36" incLanes=":gate-2_5_0 400#2_0" intLanes=":gate-2_0_0 :gate-2_0_1 :gate-2_2_0 :gate-2_8_0 :gate-2_9_0"/>
    <junction id=":gate-2_13_0" type="internal" x="524.20" y="191.56" incLanes=":gate-2_6_0 -400#3_1 400#2_0" intLanes=":gate-2_2_0 :gate-2_7_0"/>
    <junction id=":gate-2_14_0" type="internal" x="517.08" y="199.20" incLanes=":gate-2_9_0 -400#3_0 -400#3_1 600#0_0" intLanes=":gate-2_0_0 :gate-2_0_1 :gate-2_5_0"/>
    <junction id=":market_16_0" type="internal" x="261.66" y="202.83" incLanes=":market_2_0 300#0_0" intLanes=":market_5_0 :market_6_0 :market_7_0 :market_8_0 :market_9_0 :market_13_0 :market_14_0"/>
    <junction id=":market_17_0" type="internal" x="262.44" y="209.86" incLanes=":market_3_0 -400#0_0 100#2_1 300#0_0" intLanes=":market_4_0 :market_9_0 :market_14_0"/>
    <junction id=":market_18_0" type="internal" x="262.69" y="199.12" incLanes=":market_6_0 100#2_0" intLanes=":market_1_0 :market_2_0 :market_9_0 :market_10_0 :market_11_0 :market_12_0 :market_13_0"/>
    <junction id=":market_19_0" type="internal" x="269.21" y="199.97" incLanes=":market_7_0 100#2_0 200#0_0 300#0_0" intLanes=":market_2_0 :market_8_0 :market_13_0"/>
    <junction id=":market_20_0" type="internal" x="260.48" y="193.60" incLanes=":market_10_0 200#0_0" intLanes=":market_0_0 :market_1_0 :market_5_0 :market_6_0 :market_13_0 :market_14_0 :market_15_0"/>
    <junction id=":market_21_0" type="internal" x="259.85" y="190.42" incLanes=":market_11_0 -400#0_1 100#2_0 200#0_0" intLanes=":market_1_0 :market_6_0 :market_12_0"/>
    <junction id=":market_22_0" type="internal" x="257.40" y="199.81" incLanes=":market_14_0 -400#0_0" intLanes=":market_1_0 :market_2_0 :market_3_0 :market_4_0 :market_5_0 :market_9_0 :market_10_0"/>
    <junction id=":market_23_0" type="internal" x="253.34" y="199.20" incLanes=":market_15_0 -400#0_0 200#0_0 300#0_1" intLanes=":market_0_0 :market_5_0 :market_10_0"/>
    <junction id=":west-bend_9_0" type="internal" x="174.77" y="204.71" incLanes=":west-bend_2_0 100#0_0 700#0_0" intLanes=":west-bend_3_0 :west-bend_7_0"/>
    <junction id=":west-bend_10_0" type="internal" x="161.96" y="202.20" incLanes=":west-bend_4_0 -100#1_0" intLanes=":west-bend_0_0 :west-bend_1_0 :west-bend_7_0 :west-bend_8_0"/>
    <junction id=":west-bend_11_0" type="internal" x="155.47" y="201.19" incLanes=":west-bend_5_0 -100#1_0 700#0_0" intLanes=":west-bend_1_0 :west-bend_6_0"/>

    <connection from="-100#0" to="100#0" fromLane="0" toLane="0" via=":west_0_0" dir="t" state="M"/>
    <connection from="-100#1" to="-700#0" fromLane="0" toLane="0" via=":west-bend_0_0" dir="r" state="M"/>
    <connection from="-100#1" to="-100#0" fromLane="0" toLane="0" via=":west-bend_1_0" dir="s" state="M"/>
    <connection from="-100#1" to="100#1" fromLane="0" toLane="1" via=":west-bend_2_0" dir="t" state="m"/>
    <connection from="-100#2" to="-100#1" fromLane="0" toLane="0" via=":west-near_0_0" dir="s" state="M"/>
    <connection from="-200#0" to="200#0" fromLane="0" toLane="0" via=":north_0_0" dir="t" state="M"/>
    <connection from="-300#0" to="300#0" fromLane="0" toLane="1" via=":south_0_0" dir="t" state="M"/>
    <connection from="-400#0" to="-200#0" fromLane="0" toLane="0" via=":market_4_0" tl="market" linkIndex="4" dir="r" state="O"/>
    <connection from="-400#0" to="-100#2" fromLane="0" toLane="0" via=":market_5_0" tl="market" linkIndex="5" dir="s" state="O"/>
    <connection from="-400#0" to="-300#0" fromLane="1" toLane="0" via=":market_6_0" tl="market" linkIndex="6" dir="l" state="o"/>
    <connection from="-400#0" to="400#0" fromLane="1" toLane="0" via=":market_7_0" tl="market" linkIndex="7" dir="t" state="o"/>
    <connection from="-400#1" to="-400#0" fromLane="0" toLane="0" via=":bridge_0_0" dir="s" state="M"/>
    <connection from="-400#1" to="-400#0" fromLane="0" toLane="1" via=":bridge_0_1" dir="s" state="M"/>
    <connection from="-400#2" to="-500#0" fromLane="0" toLane="0" via=":gate-1_0_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="0" dir="r" state="O"/>
    <connection from="-400#2" to="-400#1" fromLane="0" toLane="0" via=":gate-1_1_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="1" dir="s" state="O"/>
    <connection from="-400#2" to="400#2" fromLane="1" toLane="1" via=":gate-1_2_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="2" dir="t" state="o"/>
    <connection from="-400#3" to="-400#2" fromLane="0" toLane="0" via=":gate-2_0_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="10" dir="s" state="O"/>
    <connection from="-400#3" to="-400#2" fromLane="1" toLane="1" via=":gate-2_0_1" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="11" dir="s" state="O"/>
    <connection from="-400#3" to="-600#0" fromLane="1" toLane="0" via=":gate-2_2_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="12" dir="l" state="o"/>
    <connection from="-400#3" to="400#3" fromLane="1" toLane="0" via=":gate-2_3_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="13" dir="t" state="o"/>
    <connection from="-500#0" to="500#0" fromLane="0" toLane="0" via=":gate-north_0_0" dir="t" state="M"/>
    <connection from="-600#0" to="600#0" fromLane="0" toLane="0" via=":gate-south_0_0" dir="t" state="M"/>
    <connection from="-700#0" to="700#0" fromLane="0" toLane="0" via=":lane-end_0_0" dir="t" state="M"/>
    <connection from="100#0" to="100#1" fromLane="0" toLane="0" via=":west-bend_3_0" dir="s" state="M"/>
    <connection from="100#0" to="-700#0" fromLane="0" toLane="0" via=":west-bend_4_0" dir="l" state="m"/>
    <connection from="100#0" to="-100#0" fromLane="0" toLane="0" via=":west-bend_5_0" dir="t" state="m"/>
    <connection from="100#1" to="100#2" fromLane="0" toLane="0" via=":west-near_1_0" dir="s" state="M"/>
    <connection from="100#1" to="100#2" fromLane="1" toLane="1" via=":west-near_1_1" dir="s" state="M"/>
    <connection from="100#2" to="-300#0" fromLane="0" toLane="0" via=":market_12_0" tl="market" linkIndex="12" dir="r" state="O"/>
    <connection from="100#2" to="400#0" fromLane="0" toLane="0" via=":market_13_0" tl="market" linkIndex="13" dir="s" state="O"/>
    <connection from="100#2" to="-200#0" fromLane="1" toLane="0" via=":market_14_0" tl="market" linkIndex="14" dir="l" state="o"/>
    <connection from="100#2" to="-100#2" fromLane="1" toLane="0" via=":market_15_0" tl="market" linkIndex="15" dir="t" state="o"/>
    <connection from="200#0" to="-100#2" fromLane="0" toLane="0" via=":market_0_0" tl="market" linkIndex="0" dir="r" state="o"/>
    <connection from="200#0" to="-300#0" fromLane="0" toLane="0" via=":market_1_0" tl="market" linkIndex="1" dir="s" state="o"/>
    <connection from="200#0" to="400#0" fromLane="0" toLane="0" via=":market_2_0" tl="market" linkIndex="2" dir="l" state="o"/>
    <connection from="200#0" to="-200#0" fromLane="0" toLane="0" via=":market_3_0" tl="market" linkIndex="3" dir="t" state="o"/>
    <connection from="300#0" to="400#0" fromLane="0" toLane="0" via=":market_8_0" tl="market" linkIndex="8" dir="r" state="o"/>
    <connection from="300#0" to="-200#0" fromLane="0" toLane="0" via=":market_9_0" tl="market" linkIndex="9" dir="s" state="o"/>
    <connection from="300#0" to="-100#2" fromLane="1" toLane="0" via=":market_10_0" tl="market" linkIndex="10" dir="l" state="o"/>
    <connection from="300#0" to="-300#0" fromLane="1" toLane="0" via=":market_11_0" tl="market" linkIndex="11" dir="t" state="o"/>
    <connection from="400#0" to="400#1" fromLane="0" toLane="0" via=":bridge_2_0" dir="s" state="M"/>
    <connection from="400#0" to="400#1" fromLane="0" toLane="1" via=":bridge_2_1" dir="s" state="M"/>
    <connection from="400#1" to="400#2" fromLane="0" toLane="0" via=":gate-1_3_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="3" dir="s" state="O"/>
    <connection from="400#1" to="400#2" fromLane="1" toLane="1" via=":gate-1_3_1" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="4" dir="s" state="O"/>
    <connection from="400#1" to="-500#0" fromLane="1" toLane="0" via=":gate-1_5_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="5" dir="l" state="o"/>
    <connection from="400#1" to="-400#1" fromLane="1" toLane="0" via=":gate-1_6_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="6" dir="t" state="o"/>
    <connection from="400#2" to="-600#0" fromLane="0" toLane="0" via=":gate-2_7_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="17" dir="r" state="O"/>
    <connection from="400#2" to="400#3" fromLane="0" toLane="0" via=":gate-2_8_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="18" dir="s" state="O"/>
    <connection from="400#2" to="-400#2" fromLane="1" toLane="1" via=":gate-2_9_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="19" dir="t" state="o"/>
    <connection from="400#3" to="-400#3" fromLane="0" toLane="1" via=":east_0_0" dir="t" state="M"/>
    <connection from="500#0" to="-400#1" fromLane="0" toLane="0" via=":gate-1_7_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="7" dir="r" state="o"/>
    <connection from="500#0" to="400#2" fromLane="0" toLane="1" via=":gate-1_8_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="8" dir="l" state="o"/>
    <connection from="500#0" to="-500#0" fromLane="0" toLane="0" via=":gate-1_9_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="9" dir="t" state="o"/>
    <connection from="600#0" to="400#3" fromLane="0" toLane="0" via=":gate-2_4_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="14" dir="r" state="o"/>
    <connection from="600#0" to="-400#2" fromLane="0" toLane="1" via=":gate-2_5_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="15" dir="l" state="o"/>
    <connection from="600#0" to="-600#0" fromLane="0" toLane="0" via=":gate-2_6_0" tl="cluster_1757124350_1757124352_247379907_gate" linkIndex="16" dir="t" state="o"/>
    <connection from="700#0" to="-100#0" fromLane="0" toLane="0" via=":west-bend_6_0" dir="r" state="m"/>
    <connection from="700#0" to="100#1" fromLane="0" toLane="1" via=":west-bend_7_0" dir="l" state="m"/>
    <connection from="700#0" to="-700#0" fromLane="0" toLane="0" via=":west-bend_8_0" dir="t" state="m"/>

    <connection from=":bridge_0" to="-400#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bridge_0" to="-400#0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bridge_2" to="400#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bridge_2" to="400#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":east_0" to="-400#3" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":gate-1_0" to="-500#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":gate-1_1" to="-400#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":gate-1_2" to="400#2" fromLane="0" toLane="1" via=":gate-1_10_0" dir="t" state="m"/>
    <connection from=":gate-1_10" to="400#2" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":gate-1_3" to="400#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":gate-1_3" to="400#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":gate-1_5" to="-500#0" fromLane="0" toLane="0" via=":gate-1_11_0" dir="l" state="m"/>
    <connection from=":gate-1_11" to="-500#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":gate-1_6" to="-400#1" fromLane="0" toLane="0" via=":gate-1_12_0" dir="t" state="m"/>
    <connection from=":gate-1_12" to="-400#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":gate-1_7" to="-400#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":gate-1_8" to="400#2" fromLane="0" toLane="1" via=":gate-1_13_0" dir="l" state="m"/>
    <connection from=":gate-1_13" to="400#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":gate-1_9" to="-500#0" fromLane="0" toLane="0" via=":gate-1_14_0" dir="t" state="m"/>
    <connection from=":gate-1_14" to="-500#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":gate-2_0" to="-400#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":gate-2_0" to="-400#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":gate-2_2" to="-600#0" fromLane="0" toLane="0" via=":gate-2_10_0" dir="l" state="m"/>
    <connection from=":gate-2_10" to="-600#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":gate-2_3" to="400#3" fromLane="0" toLane="0" via=":gate-2_11_0" dir="t" state="m"/>
    <connection from=":gate-2_11" to="400#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":gate-2_4" to="400#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":gate-2_5" to="-400#2" fromLane="0" toLane="1" via=":gate-2_12_0" dir="l" state="m"/>
    <connection from=":gate-2_12" to="-400#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":gate-2_6" to="-600#0" fromLane="0" toLane="0" via=":gate-2_13_0" dir="t" state="m"/>
    <connection from=":gate-2_13" to="-600#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":gate-2_7" to="-600#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":gate-2_8" to="400#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":gate-2_9" to="-400#2" fromLane="0" toLane="1" via=":gate-2_14_0" dir="t" state="m"/>
    <connection from=":gate-2_14" to="-400#2" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":gate-north_0" to="500#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":gate-south_0" to="600#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":lane-end_0" to="700#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":market_0" to="-100#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":market_1" to="-300#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":market_2" to="400#0" fromLane="0" toLane="0" via=":market_16_0" dir="l" state="m"/>
    <connection from=":market_16" to="400#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":market_3" to="-200#0" fromLane="0" toLane="0" via=":market_17_0" dir="t" state="m"/>
    <connection from=":market_17" to="-200#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":market_4" to="-200#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":market_5" to="-100#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":market_6" to="-300#0" fromLane="0" toLane="0" via=":market_18_0" dir="l" state="m"/>
    <connection from=":market_18" to="-300#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":market_7" to="400#0" fromLane="0" toLane="0" via=":market_19_0" dir="t" state="m"/>
    <connection from=":market_19" to="400#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":market_8" to="400#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":market_9" to="-200#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":market_10" to="-100#2" fromLane="0" toLane="0" via=":market_20_0" dir="l" state="m"/>
    <connection from=":market_20" to="-100#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":market_11" to="-300#0" fromLane="0" toLane="0" via=":market_21_0" dir="t" state="m"/>
    <connection from=":market_21" to="-300#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":market_12" to="-300#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":market_13" to="400#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":market_14" to="-200#0" fromLane="0" toLane="0" via=":market_22_0" dir="l" state="m"/>
    <connection from=":market_22" to="-200#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":market_15" to="-100#2" fromLane="0" toLane="0" via=":market_23_0" dir="t" state="m"/>
    <connection from=":market_23" to="-100#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":north_0" to="200#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":south_0" to="300#0" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":west_0" to="100#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":west-bend_0" to="-700#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":west-bend_1" to="-100#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west-bend_2" to="100#1" fromLane="0" toLane="1" via=":west-bend_9_0" dir="t" state="m"/>
    <connection from=":west-bend_9" to="100#1" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":west-bend_3" to="100#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west-bend_4" to="-700#0" fromLane="0" toLane="0" via=":west-bend_10_0" dir="l" state="m"/>
    <connection from=":west-bend_10" to="-700#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":west-bend_5" to="-100#0" fromLane="0" toLane="0" via=":west-bend_11_0" dir="t" state="m"/>
    <connection from=":west-bend_11" to="-100#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":west-bend_6" to="-100#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":west-bend_7" to="100#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":west-bend_8" to="-700#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":west-near_0" to="-100#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west-near_1" to="100#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west-near_1" to="100#2" fromLane="1" toLane="1" dir="s" state="M"/>

</net>
