<routes>
    <flow id="f0" from="100#0" to="400#3" begin="25200" end="26400" period="exp(0.0917)" departLane="best" departSpeed="max"/>
    <flow id="f1" from="-400#3" to="-100#0" begin="25200" end="26400" period="exp(0.0833)" departLane="best" departSpeed="max"/>
    <flow id="f2" from="100#0" to="-200#0" begin="25200" end="26400" period="exp(0.0194)" departLane="best" departSpeed="max"/>
    <flow id="f3" from="100#0" to="-300#0" begin="25200" end="26400" period="exp(0.0139)" departLane="best" departSpeed="max"/>
    <flow id="f4" from="200#0" to="-300#0" begin="25200" end="26400" period="exp(0.0306)" departLane="best" departSpeed="max"/>
    <flow id="f5" from="200#0" to="400#3" begin="25200" end="26400" period="exp(0.0139)" departLane="best" departSpeed="max"/>
    <flow id="f6" from="300#0" to="-200#0" begin="25200" end="26400" period="exp(0.0306)" departLane="best" departSpeed="max"/>
    <flow id="f7" from="300#0" to="-100#0" begin="25200" end="26400" period="exp(0.0194)" departLane="best" departSpeed="max"/>
    <flow id="f8" from="-400#3" to="-300#0" begin="25200" end="26400" period="exp(0.0139)" departLane="best" departSpeed="max"/>
    <flow id="f9" from="500#0" to="-600#0" begin="25200" end="26400" period="exp(0.0194)" departLane="best" departSpeed="max"/>
    <flow id="f10" from="600#0" to="-100#0" begin="25200" end="26400" period="exp(0.0167)" departLane="best" departSpeed="max"/>
    <flow id="f11" from="600#0" to="-500#0" begin="25200" end="26400" period="exp(0.0111)" departLane="best" departSpeed="max"/>
    <flow id="f12" from="700#0" to="-500#0" begin="25200" end="26400" period="exp(0.0111)" departLane="best" departSpeed="max"/>
    <flow id="f13" from="300#0" to="-300#0" begin="25200" end="26400" period="exp(0.0056)" departLane="best" departSpeed="max"/>
</routes>
