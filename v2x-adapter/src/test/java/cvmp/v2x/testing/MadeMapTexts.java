package cvmp.v2x.testing;

import java.util.List;

/** One small junction, written for these tests in each dialect of JSON and XML that MAPs come in. */
public final class MadeMapTexts {
    public static final String STANDARD_JSON = """
            {"messageId": 18, "value": {"MapData": {"msgIssueRevision": 3, "intersections": [{
              "id": {"region": 9, "id": 77}, "revision": 3, "refPoint": {"lat": 400000000, "long": -1000000000},
              "laneWidth": 350, "speedLimits": [{"type": "truckMaxSpeed", "speed": 500}, {"type": "vehicleMaxSpeed", "speed": 700}],
              "laneSet": [
                {"laneID": 1, "ingressApproach": 1, "maneuvers": "9000",
                 "laneAttributes": {"directionalUse": "80", "sharedWith": "0000", "laneType": {"vehicle": "00"}},
                 "nodeList": {"nodes": [
                   {"delta": {"node-XY3": {"x": -175, "y": 1200}},
                    "attributes": {"dWidth": -20, "data": [{"speedLimits": [{"type": "vehicleMaxSpeed", "speed": 550}]}]}},
                   {"delta": {"node-LatLon": {"lon": -1000000205, "lat": 400015000}}}]},
                 "connectsTo": [{"connectingLane": {"lane": 2, "maneuver": "8000"}, "signalGroup": 2, "connectionID": 1},
                                {"connectingLane": {"lane": 3, "maneuver": "1000"}, "signalGroup": 2}]},
                {"laneID": 2, "egressApproach": 2,
                 "laneAttributes": {"directionalUse": "40", "sharedWith": "0000", "laneType": {"vehicle": "00"}},
                 "nodeList": {"nodes": [{"delta": {"node-XY3": {"x": -175, "y": -1200}}}, {"delta": {"node-XY6": {"x": 0, "y": -9000}}}]},
                 "connectsTo": [{"connectingLane": {"lane": 7}, "remoteIntersection": {"id": 78}}]},
                {"laneID": 3, "egressApproach": 1,
                 "laneAttributes": {"directionalUse": "40", "sharedWith": "0000", "laneType": {"bikeLane": "0000"}},
                 "nodeList": {"computed": {"referenceLaneId": 1, "offsetXaxis": {"small": 350}, "offsetYaxis": {"large": 0}, "rotateXY": 80}}}
              ]}]}}}
            """;

    public static final String STANDARD_XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- A <MessageFrame> in basic XER. -->
            <MessageFrame><messageId>18</messageId><value><MapData><msgIssueRevision>3</msgIssueRevision>
            <intersections><IntersectionGeometry>
              <id><region>9</region><id>77</id></id><revision>3</revision>
              <refPoint><lat>400000000</lat><long>-1000000000</long></refPoint><laneWidth>350</laneWidth>
              <speedLimits><RegulatorySpeedLimit><type><vehicleMaxSpeed/></type><speed>700</speed></RegulatorySpeedLimit></speedLimits>
              <laneSet>
                <GenericLane><laneID>1</laneID><ingressApproach>1</ingressApproach>
                  <laneAttributes><directionalUse>
                    10
                  </directionalUse><sharedWith>0000000000</sharedWith><laneType><vehicle/></laneType></laneAttributes>
                  <maneuvers>1001</maneuvers>
                  <nodeList><nodes>
                    <NodeXY><delta><node-XY3><x>-175</x><y>1200</y></node-XY3></delta><attributes><data><speedLimits>
                      <RegulatorySpeedLimit><type><vehicleMaxSpeed/></type><speed>550</speed></RegulatorySpeedLimit>
                    </speedLimits></data><dWidth>-20</dWidth></attributes></NodeXY>
                    <NodeXY><delta><node-LatLon><lon>-1000000205</lon><lat>400015000</lat></node-LatLon></delta></NodeXY>
                  </nodes></nodeList>
                  <connectsTo>
                    <Connection><connectingLane><lane>2</lane><maneuver>100000000000</maneuver></connectingLane>
                      <signalGroup>2</signalGroup><connectionID>1</connectionID></Connection>
                    <Connection><connectingLane><lane>3</lane><maneuver><maneuverUTurnAllowed/></maneuver></connectingLane>
                      <signalGroup>2</signalGroup></Connection>
                  </connectsTo></GenericLane>
                <GenericLane><laneID>2</laneID><egressApproach>2</egressApproach>
                  <laneAttributes><directionalUse>01</directionalUse><laneType><vehicle>00000000</vehicle></laneType></laneAttributes>
                  <nodeList><nodes><NodeXY><delta><node-XY3><x>-175</x><y>-1200</y></node-XY3></delta></NodeXY>
                    <NodeXY><delta><node-XY6><x>0</x><y>-9000</y></node-XY6></delta></NodeXY></nodes></nodeList>
                  <connectsTo><Connection><connectingLane><lane>7</lane></connectingLane>
                    <remoteIntersection><id>78</id></remoteIntersection></Connection></connectsTo></GenericLane>
                <GenericLane><laneID>3</laneID><egressApproach>1</egressApproach>
                  <laneAttributes><directionalUse>01</directionalUse><laneType><bikeLane>0000000000000000</bikeLane></laneType></laneAttributes>
                  <nodeList><computed><referenceLaneId>1</referenceLaneId><offsetXaxis><small>350</small></offsetXaxis>
                    <offsetYaxis><large>0</large></offsetYaxis><rotateXY>80</rotateXY></computed></nodeList></GenericLane>
              </laneSet>
            </IntersectionGeometry></intersections></MapData></value></MessageFrame>
            """;

    /** The ODE's own form, up to its schema 7: degrees, named flags, nulls, and each list under one more key. */
    public static final String ODE_JSON = """
            {"metadata": {"odeReceivedAt": "2026-01-01T00:00:00Z"}, "payload": {"data": {"intersections": {"intersectionGeometry": [{
              "name": null, "id": {"region": 9, "id": 77}, "revision": 3, "refPoint": {"latitude": 40.0, "longitude": -100.0},
              "laneWidth": 350, "speedLimits": {"speedLimits": [{"type": "vehicleMaxSpeed", "speed": 700}]},
              "laneSet": {"GenericLane": [
                {"laneID": 1, "ingressApproach": 1, "egressApproach": null,
                 "maneuvers": {"maneuverStraightAllowed": true, "maneuverLeftAllowed": false, "maneuverUTurnAllowed": true},
                 "laneAttributes": {"directionalUse": {"ingressPath": true, "egressPath": false},
                                    "laneType": {"crosswalk": null, "vehicle": {"hovLaneUseOnly": false}}},
                 "nodeList": {"computed": null, "nodes": {"NodeXY": [
                   {"delta": {"nodeXY1": null, "nodeXY3": {"x": -175, "y": 1200}},
                    "attributes": {"dWidth": -20, "data": [{"speedLimits": {"speedLimits": [{"type": "vehicleMaxSpeed", "speed": 11.0}]}}]}},
                   {"delta": {"nodeXY1": null, "nodeLatLon": {"lon": -100.0000205, "lat": 40.0015}}, "attributes": null}]}},
                 "connectsTo": {"connectsTo": [
                   {"connectingLane": {"lane": 2, "maneuver": {"maneuverStraightAllowed": true}}, "remoteIntersection": null,
                    "signalGroup": 2, "connectionID": 1},
                   {"connectingLane": {"lane": 3, "maneuver": {"maneuverUTurnAllowed": true}}, "signalGroup": 2}]}},
                {"laneID": 2, "egressApproach": 2,
                 "laneAttributes": {"directionalUse": {"ingressPath": false, "egressPath": true}, "laneType": {"vehicle": {}}},
                 "nodeList": {"nodes": [{"delta": {"nodeXY3": {"x": -175, "y": -1200}}}, {"delta": {"nodeXY6": {"x": 0, "y": -9000}}}]},
                 "connectsTo": {"connectsTo": [{"connectingLane": {"lane": 7}, "remoteIntersection": {"id": 78}, "signalGroup": null}]}},
                {"laneID": 3, "egressApproach": 1, "connectsTo": null,
                 "laneAttributes": {"directionalUse": {"egressPath": true}, "laneType": {"vehicle": null, "bikeLane": {}}},
                 "nodeList": {"nodes": null, "computed": {"referenceLaneId": 1, "offsetXaxis": 350, "offsetYaxis": 0, "rotateXY": 80}}}
              ]}}]}}}}
            """;

    public static final List<String> ALL = List.of(STANDARD_JSON, STANDARD_XML, ODE_JSON);

    private MadeMapTexts() {}
}
