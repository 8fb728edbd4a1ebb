version: 1
id: X
reviewed: false  # drives no hardware until an engineer has checked it and set this to true
policy: cv-mp-plus
sequence: american

timings:
  minGreenS: 5
  yellowS: 3
  allRedS: 0
  maxRedS: 120
  decisionStepS: 10
  startupFlashS: 6
  startupAllRedS: 6

groups:
  - {id: K1, yieldsTo: [P4]}
  - {id: K2}
  - {id: K3, yieldsTo: [K8, P2]}
  - {id: K4, yieldsTo: [P1]}
  - {id: K5}
  - {id: K6, yieldsTo: [K10, K11, P3]}
  - {id: K7, yieldsTo: [P2]}
  - {id: K8}
  - {id: K9, yieldsTo: [K2, P4]}
  - {id: K10, yieldsTo: [P3]}
  - {id: K11}
  - {id: K12, yieldsTo: [K4, K5, P1]}
  - {id: P1, crossing: {lengthM: 6.4, walkS: 7, clearanceS: 6, allRedS: 0, maxWaitS: 120,
      points: [[30.00188, -39.9968576], [30.00188, -39.9969239]]}}
  - {id: P2, crossing: {lengthM: 12.8, walkS: 7, clearanceS: 11, allRedS: 0, maxWaitS: 120,
      points: [[30.0017465, -39.9968369], [30.0018619, -39.9968369]]}}
  - {id: P3, crossing: {lengthM: 6.4, walkS: 7, clearanceS: 6, allRedS: 0, maxWaitS: 120,
      points: [[30.0017284, -39.9969239], [30.0017284, -39.9968576]]}}
  - {id: P4, crossing: {lengthM: 12.8, walkS: 7, clearanceS: 11, allRedS: 0, maxWaitS: 120,
      points: [[30.0018619, -39.9969446], [30.0017465, -39.9969446]]}}

conflicts:
  - {group: K1, with: [K4, K5, K6, K10, K11, K12, P1, P3]}
  - {group: K2, with: [K4, K5, K6, K10, K11, K12, P1, P3]}
  - {group: K3, with: [K4, K5, K6, K10, K11, K12, P1, P3]}
  - {group: K4, with: [K7, K8, K9, P2, P4]}
  - {group: K5, with: [K7, K8, K9, P2, P4]}
  - {group: K6, with: [K7, K8, K9, P2, P4]}
  - {group: K7, with: [K10, K11, K12, P1, P3]}
  - {group: K8, with: [K10, K11, K12, P1, P3]}
  - {group: K9, with: [K10, K11, K12, P1, P3]}
  - {group: K10, with: [P2, P4]}
  - {group: K11, with: [P2, P4]}
  - {group: K12, with: [P2, P4]}
  - {group: P1, with: [P2, P4]}
  - {group: P2, with: [P3]}
  - {group: P3, with: [P4]}

stages:
  - {id: stage-1, green: [K5, K11, P1, P3], permissive: [K4, K6, K10, K12]}
  - {id: stage-2, green: [K2, K8, P2, P4], permissive: [K1, K3, K7, K9]}

fixedStageOrder: false
fixedPlan:
  offsetS: 0
  steps:
    - {stage: stage-1, splitS: 45}
    - {stage: stage-2, splitS: 45}

movements:
  - {from: N_X_1, to: X_W_1, turn: right, group: K1}
  - {from: N_X_1, to: X_S_1, turn: straight, group: K2}
  - {from: N_X_1, to: X_E_2, turn: left, group: K3}
  - {from: E_X_1, to: X_N_1, turn: right, group: K4}
  - {from: E_X_1, to: X_W_1, turn: straight, group: K5}
  - {from: E_X_2, to: X_W_2, turn: straight, group: K5}
  - {from: E_X_2, to: X_S_1, turn: left, group: K6}
  - {from: S_X_1, to: X_E_1, turn: right, group: K7}
  - {from: S_X_1, to: X_N_1, turn: straight, group: K8}
  - {from: S_X_1, to: X_W_2, turn: left, group: K9}
  - {from: W_X_1, to: X_S_1, turn: right, group: K10}
  - {from: W_X_1, to: X_E_1, turn: straight, group: K11}
  - {from: W_X_2, to: X_E_2, turn: straight, group: K11}
  - {from: W_X_2, to: X_N_1, turn: left, group: K12}

detectors:
  - {id: stop-1, lane: N_X_1, distanceM: 2}
  - {id: stop-2, lane: E_X_1, distanceM: 2}
  - {id: stop-3, lane: E_X_2, distanceM: 2}
  - {id: stop-4, lane: S_X_1, distanceM: 2}
  - {id: stop-5, lane: W_X_1, distanceM: 2}
  - {id: stop-6, lane: W_X_2, distanceM: 2}
  - {id: advance-7, lane: N_X_1, distanceM: 60}
  - {id: advance-8, lane: E_X_1, distanceM: 60}
  - {id: advance-9, lane: E_X_2, distanceM: 60}
  - {id: advance-10, lane: S_X_1, distanceM: 60}
  - {id: advance-11, lane: W_X_1, distanceM: 60}
  - {id: advance-12, lane: W_X_2, distanceM: 60}

links:
  - {id: N_X, kind: approach, lengthM: 189.6, speedLimitMps: 13.89}
  - {id: E_X, kind: approach, lengthM: 292.8, speedLimitMps: 13.89}
  - {id: S_X, kind: approach, lengthM: 189.6, speedLimitMps: 13.89}
  - {id: W_X, kind: approach, lengthM: 292.8, speedLimitMps: 13.89}
  - {id: X_W, kind: exit, lengthM: 292.8, speedLimitMps: 13.89}
  - {id: X_S, kind: exit, lengthM: 189.6, speedLimitMps: 13.89}
  - {id: X_E, kind: exit, lengthM: 292.8, speedLimitMps: 13.89}
  - {id: X_N, kind: exit, lengthM: 189.6, speedLimitMps: 13.89}

# Points are [latitude, longitude], in the direction of travel.
lanes:
  - {id: N_X_1, link: N_X, widthM: 3.2,
      points: [[30.0036084, -39.9969073], [30.001898, -39.9969073]]}
  - {id: E_X_1, link: E_X, widthM: 3.2,
      points: [[30.0018475, -39.9937815], [30.0018475, -39.9968161]]}
  - {id: E_X_2, link: E_X, widthM: 3.2,
      points: [[30.0018186, -39.9937815], [30.0018186, -39.9968161]]}
  - {id: S_X_1, link: S_X, widthM: 3.2,
      points: [[30, -39.9968742], [30.0017104, -39.9968742]]}
  - {id: W_X_1, link: W_X, widthM: 3.2,
      points: [[30.0017609, -40], [30.0017609, -39.9969654]]}
  - {id: W_X_2, link: W_X, widthM: 3.2,
      points: [[30.0017898, -40], [30.0017898, -39.9969654]]}
  - {id: X_W_1, link: X_W, widthM: 3.2,
      points: [[30.0018475, -39.9969654], [30.0018475, -39.9980018]]}
  - {id: X_W_2, link: X_W, widthM: 3.2,
      points: [[30.0018186, -39.9969654], [30.0018186, -39.9980018]]}
  - {id: X_S_1, link: X_S, widthM: 3.2,
      points: [[30.0017104, -39.9969073], [30.0008083, -39.9969073]]}
  - {id: X_E_1, link: X_E, widthM: 3.2,
      points: [[30.0017609, -39.9968161], [30.0017609, -39.9957797]]}
  - {id: X_E_2, link: X_E, widthM: 3.2,
      points: [[30.0017898, -39.9968161], [30.0017898, -39.9957797]]}
  - {id: X_N_1, link: X_N, widthM: 3.2,
      points: [[30.001898, -39.9968742], [30.0028001, -39.9968742]]}
