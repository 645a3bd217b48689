# Sound shafts, as their users first type them: a test of the verdict for false alarms.
# A model wrote the shafts, and judged them without the service's verdict. None was tuned to get a pass.
# The figures are from closed forms, summed along the shaft: Euler-Bernoulli bending with self weight, Mc/I and Tc/J
# with no notch or duty factor, the first critical speed from influence coefficients (no gyroscopics, and rigid
# bearings unless a stiffness is given), and L10 = (C/P)^p for the shorter-lived bearing.

- name: overhung fan, direct drive
  why: >-
    An 11 kW fan on two plummer blocks. Nominal bending stress is 7.9 MPa and torsional shear 5.7 MPa; the first
    critical speed is about 4,800 rpm against 1,470 rpm.
  request:
    shaft:
      material: C45
      operating_speed: 1470 rpm
      segments: [{length: 650 mm, diameter: 40 mm}]
      supports:
        - {position: 170 mm, bearing_type: self-aligning-ball}
        - {position: 500 mm, bearing_type: self-aligning-ball}
      disks: [{name: impeller, position: 40 mm, mass: 38 kg, mounting: keyed}]
      moments: [{position: 620 mm, x: 71.5 N*m}, {position: 40 mm, x: -71.5 N*m}]

- name: centre-hung double-inlet fan
  why: >-
    A 55 kW belt-driven fan. Nominal bending stress is 13 MPa and torsional shear 8 MPa; the first critical speed is
    about 2,100 rpm against 980 rpm.
  request:
    shaft:
      material: C45 +N
      operating_speed: 980 rpm
      segments:
        - {length: 160 mm, diameter: 70 mm}
        - {length: 120 mm, diameter: 75 mm}
        - {length: 1300 mm, diameter: 90 mm}
        - {length: 120 mm, diameter: 75 mm}
      supports:
        - {position: 220 mm, bearing_type: spherical-roller, locating: true}
        - {position: 1640 mm, bearing_type: spherical-roller}
      disks:
        - {name: wheel, position: 930 mm, mass: 180 kg, mounting: keyed, polar_inertia: 24 kg*m^2, diametral_inertia: 15 kg*m^2}
      pulleys:
        - {name: sheave, position: 75 mm, pitch_diameter: 450 mm, power: 55 kW, tension_ratio: 5, belt_angle: 120 deg, mass: 42 kg, mounting: keyed}
      moments: [{position: 930 mm, x: -536 N*m}]

- name: belt-driven blower, US
  why: >-
    A 15 hp arrangement 1 blower on pillow blocks. Nominal bending stress is 1.5 ksi and torsional shear 0.56 ksi; the
    first critical speed is about 7,000 rpm against 1,800 rpm.
  request:
    shaft:
      material: AISI 1045
      operating_speed: 1800 rpm
      segments: [{length: 27 in, diameter: 1.6875 in}]
      supports:
        - {position: 6 in, bearing_type: self-aligning-ball}
        - {position: 22 in, bearing_type: self-aligning-ball}
      disks: [{name: wheel, position: 1.75 in, mass: 65 lb}]
      pulleys:
        - {name: sheave, position: 25.5 in, pitch_diameter: 8 in, power: 15 hp, tension_ratio: 5, belt_angle: 180 deg}
      moments: [{position: 1.75 in, x: -525 lbf*in}]

- name: induced-draught fan on a drive
  why: >-
    A 250 kW fan at 180 degC with a variable-speed drive. Nominal bending stress is 11 MPa and torsional shear 12 MPa;
    the first critical speed is about 1,800 rpm against 990 rpm.
  request:
    shaft:
      material: {name: 42CrMo4, temperature: 180 degC}
      operating_speed: 990 rpm
      min_speed: 300 rpm
      segments:
        - {length: 180 mm, diameter: 100 mm}
        - {length: 220 mm, diameter: 110 mm}
        - {length: 700 mm, diameter: 160 mm}
        - {length: 500 mm, diameter: 180 mm}
        - {length: 700 mm, diameter: 160 mm}
        - {length: 200 mm, diameter: 110 mm}
      supports:
        - {position: 300 mm, bearing_type: spherical-roller, locating: true}
        - {position: 2400 mm, bearing_type: spherical-roller}
      disks:
        - {name: impeller, position: 1350 mm, mass: 950 kg, mounting: keyed, polar_inertia: 380 kg*m^2, diametral_inertia: 200 kg*m^2}
        - {name: coupling, position: 85 mm, mass: 35 kg, mounting: keyed}
      moments: [{position: 85 mm, x: 2411 N*m}, {position: 1350 mm, x: -2411 N*m}]
      notches:
        - {position: 180 mm, type: shoulder, radius: 2.5 mm}
        - {position: 400 mm, type: shoulder, radius: 5 mm}
        - {position: 2300 mm, type: shoulder, radius: 5 mm}
        - {position: 1100 mm, type: shoulder, radius: 8 mm}
        - {position: 1600 mm, type: shoulder, radius: 8 mm}
    balance_grade: 6.3 mm/s
    duty: {service_factor: 1.25, peak_factor: 2.2}

- name: end-suction pump
  why: >-
    A 15 kW water pump. Nominal bending stress is 21 MPa and torsional shear 18 MPa; the first critical speed is about
    10,000 rpm against 2,950 rpm; L10 is about 38,000 h.
  request:
    shaft:
      material: 420 +QT700
      operating_speed: 2950 rpm
      segments:
        - {length: 50 mm, diameter: 24 mm}
        - {length: 120 mm, diameter: 32 mm}
        - {length: 30 mm, diameter: 40 mm}
        - {length: 150 mm, diameter: 48 mm}
        - {length: 30 mm, diameter: 40 mm}
        - {length: 85 mm, diameter: 32 mm}
      supports:
        - {position: 185 mm, bearing: {designation: '6308'}}
        - {position: 365 mm, bearing: {designation: '6308'}, locating: true}
      disks: [{name: impeller, position: 25 mm, mass: 5.5 kg, mounting: keyed}]
      forces: [{position: 25 mm, x: -1100 N, y: -400 N}]
      moments: [{position: 435 mm, x: 48.6 N*m}, {position: 25 mm, x: -48.6 N*m}]
    limits: {bearing_life: 17500 h, deflections: [{name: seal, position: 110 mm, max: 0.05 mm}]}

- name: ANSI process pump, US
  why: >-
    A 30 hp chemical pump. Nominal bending stress is 1.7 ksi and torsional shear 1.9 ksi; the first critical speed is
    about 13,000 rpm against 3,550 rpm.
  request:
    shaft:
      material: '316'
      operating_speed: 3550 rpm
      segments:
        - {length: 1.5 in, diameter: 1.125 in}
        - {length: 6 in, diameter: 1.75 in}
        - {length: 1.2 in, diameter: 1.772 in}
        - {length: 5.5 in, diameter: 2.125 in}
        - {length: 1.5 in, diameter: 1.772 in}
        - {length: 3.8 in, diameter: 1.125 in}
      supports:
        - {position: 8.1 in, bearing_type: deep-groove-ball}
        - {position: 14.9 in, bearing_type: deep-groove-ball, locating: true}
      disks: [{name: impeller, position: 0.75 in, mass: 13 lb}]
      forces: [{position: 0.75 in, x: -300 lbf, y: -110 lbf}]
      moments: [{position: 18.5 in, x: 533 lbf*in}, {position: 0.75 in, x: -533 lbf*in}]

- name: split-case pump between bearings
  why: >-
    A 132 kW double-suction pump. Nominal bending stress is 13 MPa and torsional shear 26 MPa; the first critical
    speed is about 6,600 rpm against 1,480 rpm; L10 is over 200,000 h.
  request:
    shaft:
      material: 410 Q&T
      operating_speed: 1480 rpm
      segments:
        - {length: 110 mm, diameter: 55 mm}
        - {length: 90 mm, diameter: 60 mm}
        - {length: 260 mm, diameter: 70 mm}
        - {length: 180 mm, diameter: 75 mm}
        - {length: 260 mm, diameter: 70 mm}
        - {length: 60 mm, diameter: 60 mm}
      supports:
        - {position: 170 mm, bearing: {designation: '6312'}}
        - {position: 930 mm, bearing: {designation: '6312'}, locating: true}
      disks:
        - {name: impeller, position: 550 mm, mass: 48 kg, mounting: keyed}
        - {name: coupling, position: 55 mm, mass: 12 kg, mounting: keyed}
      forces: [{position: 550 mm, x: 600 N, y: -2200 N}]
      moments: [{position: 55 mm, x: 852 N*m}, {position: 550 mm, x: -852 N*m}]
    limits: {bearing_life: 50000 h}

- name: vertical sump pump
  why: >-
    A 7.5 kW cantilever pump with its impeller at the foot. Nominal bending stress is 6.8 MPa and torsional shear 7.7
    MPa; the first critical speed is about 3,100 rpm against 1,450 rpm.
  request:
    shaft:
      material: 316L
      operating_speed: 1450 rpm
      gravity: {x: -1 g}
      segments:
        - {length: 50 mm, diameter: 32 mm}
        - {length: 550 mm, diameter: 60 mm}
        - {length: 400 mm, diameter: 65 mm}
        - {length: 80 mm, diameter: 38 mm}
      supports:
        - {position: 620 mm, bearing_type: deep-groove-ball}
        - {position: 980 mm, bearing_type: deep-groove-ball, locating: true}
      disks: [{name: impeller, position: 25 mm, mass: 9 kg, mounting: keyed}]
      forces: [{position: 25 mm, x: -900 N, y: 250 N}]
      moments: [{position: 1045 mm, x: 49.4 N*m}, {position: 25 mm, x: -49.4 N*m}]

- name: belt conveyor head shaft
  why: >-
    A 30 kW drive pulley on locking assemblies, with a coupled gearbox. Nominal bending stress is 24 MPa and torsional
    shear 35 MPa; the first critical speed is about 5,500 rpm against 57 rpm.
  request:
    shaft:
      material: C45
      operating_speed: 57 rpm
      segments:
        - {length: 200 mm, diameter: 90 mm}
        - {length: 220 mm, diameter: 100 mm}
        - {length: 1060 mm, diameter: 115 mm}
        - {length: 190 mm, diameter: 100 mm}
      supports:
        - {position: 320 mm, bearing_type: spherical-roller, locating: true}
        - {position: 1580 mm, bearing_type: spherical-roller}
      disks:
        - {name: hub A, position: 530 mm, mass: 140 kg, mounting: clamped}
        - {name: hub B, position: 1370 mm, mass: 140 kg, mounting: clamped}
      forces: [{position: 530 mm, z: 17000 N}, {position: 1370 mm, z: 17000 N}]
      moments: [{position: 100 mm, x: 5026 N*m}, {position: 530 mm, x: -2513 N*m}, {position: 1370 mm, x: -2513 N*m}]
      notches:
        - {position: 100 mm, type: keyseat, length: 180 mm}
        - {position: 200 mm, type: shoulder, radius: 3 mm}
        - {position: 420 mm, type: shoulder, radius: 5 mm}
        - {position: 1480 mm, type: shoulder, radius: 5 mm}

- name: conveyor tail shaft, US
  why: >-
    A tail pulley for a 36 in belt. Nominal bending stress is 3.7 ksi with no torque; the first critical speed is
    about 5,800 rpm against 80 rpm.
  request:
    shaft:
      material: AISI 1045 HR
      operating_speed: 80 rpm
      segments: [{length: 54 in, diameter: 2.9375 in}]
      supports:
        - {position: 2.5 in, bearing_type: spherical-roller}
        - {position: 51.5 in, bearing_type: spherical-roller}
      forces: [{position: 9.5 in, y: -130 lbf, z: 1300 lbf}, {position: 44.5 in, y: -130 lbf, z: 1300 lbf}]
      notches: [{position: 9.5 in, type: keyseat}, {position: 44.5 in, type: keyseat}]

- name: screw conveyor
  why: >-
    A 4 kW screw on a 114 mm pipe with end stubs. Nominal bending stress is 6 MPa and torsional shear 15 MPa; the
    first critical speed is about 1,800 rpm against 60 rpm.
  request:
    shaft:
      material: S355
      operating_speed: 60 rpm
      segments:
        - {length: 230 mm, diameter: 60 mm}
        - {length: 3000 mm, diameter: 114.3 mm, bore: 97.1 mm}
        - {length: 130 mm, diameter: 60 mm}
      supports:
        - {position: 150 mm, bearing_type: self-aligning-ball, locating: true}
        - {position: 3310 mm, bearing_type: self-aligning-ball}
      distributed_loads: [{name: flights, start: 230 mm, end: 3230 mm, y: -0.12 N/mm}]
      forces: [{position: 1730 mm, x: 3500 N}]
      moments: [{position: 50 mm, x: 637 N*m}, {position: 1730 mm, x: -637 N*m}]
    limits: {max_deflection: 6 mm}

- name: chain conveyor drive shaft
  why: >-
    A 3 kW twin-strand slat conveyor. Nominal bending stress is 19 MPa and torsional shear 22 MPa; the first critical
    speed is about 9,700 rpm against 24 rpm.
  request:
    shaft:
      material: EN8
      operating_speed: 24 rpm
      segments: [{length: 1150 mm, diameter: 65 mm}]
      supports:
        - {position: 220 mm, bearing_type: self-aligning-ball}
        - {position: 1090 mm, bearing_type: self-aligning-ball}
      forces: [{position: 340 mm, z: 4300 N}, {position: 970 mm, z: 4300 N}, {position: 80 mm, y: -700 N}]
      moments: [{position: 80 mm, x: 1194 N*m}, {position: 340 mm, x: -597 N*m}, {position: 970 mm, x: -597 N*m}]
      notches:
        - {position: 80 mm, type: keyseat, length: 100 mm}
        - {position: 340 mm, type: keyseat, length: 80 mm}
        - {position: 970 mm, type: keyseat, length: 80 mm}
    duty: {service_factor: 1.4}

- name: IEC 132 motor, coupled
  why: >-
    A 7.5 kW four-pole motor with the standard 38 mm end. Nominal bending stress is 4.1 MPa and torsional shear 4.6
    MPa; the first critical speed is over 20,000 rpm against 1,455 rpm; L10 is over 200,000 h.
  request:
    shaft:
      material: C45
      operating_speed: 1455 rpm
      segments:
        - {length: 80 mm, diameter: 38 mm}
        - {length: 45 mm, diameter: 40 mm}
        - {length: 60 mm, diameter: 48 mm}
        - {length: 170 mm, diameter: 50 mm}
        - {length: 60 mm, diameter: 48 mm}
        - {length: 25 mm, diameter: 40 mm}
      supports:
        - {position: 112 mm, bearing: {designation: '6208'}, locating: true}
        - {position: 427 mm, bearing: {designation: '6208'}}
      disks: [{name: rotor, position: 270 mm, mass: 17 kg, mounting: press-fit}]
      forces: [{name: magnetic pull, position: 270 mm, y: -450 N}]
      moments: [{position: 270 mm, x: 49.2 N*m}, {position: 40 mm, x: -49.2 N*m}]

- name: IEC 180 motor with a pulley
  why: >-
    A 22 kW four-pole motor with the standard 48 mm end. Nominal bending stress is 14 MPa and torsional shear 6.6 MPa;
    the first critical speed is about 12,000 rpm against 1,470 rpm; L10 is about 170,000 h.
  request:
    shaft:
      material: C45 +N
      operating_speed: 1470 rpm
      segments:
        - {length: 110 mm, diameter: 48 mm}
        - {length: 60 mm, diameter: 55 mm}
        - {length: 95 mm, diameter: 65 mm}
        - {length: 260 mm, diameter: 70 mm}
        - {length: 95 mm, diameter: 65 mm}
        - {length: 32 mm, diameter: 55 mm}
      supports:
        - {position: 154 mm, bearing: {designation: '6311'}, locating: true}
        - {position: 636 mm, bearing: {designation: '6311'}}
      disks: [{name: rotor, position: 395 mm, mass: 52 kg, mounting: press-fit}]
      pulleys:
        - {name: pulley, position: 55 mm, pitch_diameter: 200 mm, power: -22 kW, tension_ratio: 4, belt_angle: 90 deg, mass: 9 kg, mounting: keyed}
      moments: [{position: 395 mm, x: 142.9 N*m}]
      notches:
        - {position: 110 mm, type: shoulder, radius: 1 mm}
        - {position: 170 mm, type: shoulder, radius: 1.5 mm}
        - {position: 620 mm, type: shoulder, radius: 1.5 mm}
    limits: {bearing_life: 20000 h}

- name: NEMA 326TS two-pole motor, US
  why: >-
    A 50 hp motor with the standard 1 7/8 in end. Nominal bending stress is 0.47 ksi and torsional shear 0.68 ksi; the
    first critical speed is about 13,000 rpm against 3,560 rpm.
  request:
    shaft:
      material: AISI 1045 HR
      operating_speed: 3560 rpm
      segments:
        - {length: 3.75 in, diameter: 1.875 in}
        - {length: 2.5 in, diameter: 2.362 in}
        - {length: 4.5 in, diameter: 2.75 in}
        - {length: 10 in, diameter: 3 in}
        - {length: 4.5 in, diameter: 2.75 in}
        - {length: 1.3 in, diameter: 2.362 in}
      supports:
        - {position: 5.6 in, bearing_type: deep-groove-ball}
        - {position: 25.9 in, bearing_type: deep-groove-ball}
      distributed_loads: [{name: magnetic pull, start: 10.75 in, end: 20.75 in, y: -15 lbf/in}]
      disks: [{name: rotor core, position: 15.75 in, mass: 115 lb}]
      moments: [{position: 15.75 in, x: 885 lbf*in}, {position: 1.9 in, x: -885 lbf*in}]

- name: spur reducer input shaft
  why: >-
    A 7.5 kW input shaft with the pinion cut on it. Nominal bending stress is 6 MPa and torsional shear 11 MPa; the
    first critical speed is over 20,000 rpm against 1,450 rpm; L10 is over 200,000 h.
  request:
    shaft:
      material: 16MnCr5
      operating_speed: 1450 rpm
      segments:
        - {length: 60 mm, diameter: 28 mm}
        - {length: 45 mm, diameter: 30 mm}
        - {length: 20 mm, diameter: 36 mm}
        - {length: 50 mm, diameter: 48 mm}
        - {length: 20 mm, diameter: 36 mm}
        - {length: 20 mm, diameter: 30 mm}
      supports:
        - {position: 96 mm, bearing: {designation: '6306'}}
        - {position: 205 mm, bearing: {designation: '6306'}, locating: true}
      gears: [{name: pinion, position: 150 mm, pitch_diameter: 57 mm, power: -7.5 kW, mounting: integral}]
      moments: [{position: 30 mm, x: 49.4 N*m}]
      notches: [{position: 30 mm, type: keyseat, length: 50 mm}]
    limits: {bearing_life: 20000 h}

- name: helical intermediate shaft
  why: >-
    The middle shaft of a 15 kW two-stage reducer. Nominal bending stress is 30 MPa and torsional shear 14 MPa; the
    first critical speed is over 20,000 rpm against 360 rpm; L10 is about 19,000 h.
  request:
    shaft:
      material: 42CrMo4
      operating_speed: 360 rpm
      segments:
        - {length: 28 mm, diameter: 45 mm}
        - {length: 62 mm, diameter: 52 mm}
        - {length: 14 mm, diameter: 62 mm}
        - {length: 86 mm, diameter: 52 mm}
        - {length: 28 mm, diameter: 45 mm}
      supports:
        - {position: 14 mm, bearing: {designation: '6309'}, locating: true}
        - {position: 204 mm, bearing: {designation: '6309'}}
      gears:
        - {name: wheel, position: 60 mm, pitch_diameter: 232 mm, power: 15 kW, helix_angle: 14 deg, mesh_angle: 0 deg, face_width: 50 mm, mounting: keyed}
        - {name: pinion, position: 146 mm, pitch_diameter: 96 mm, power: -15 kW, helix_angle: 10 deg, mesh_angle: 180 deg, face_width: 80 mm, mounting: keyed}
      notches:
        - {position: 28 mm, type: shoulder, radius: 1 mm}
        - {position: 190 mm, type: shoulder, radius: 1 mm}
        - {position: 90 mm, type: shoulder, radius: 2 mm}
        - {position: 104 mm, type: shoulder, radius: 2 mm}

- name: output shaft on a taper pair
  why: >-
    A 30 kW helical output shaft. Nominal bending stress is 12 MPa and torsional shear 36 MPa; the first critical
    speed is over 20,000 rpm against 95 rpm; L10 is over 200,000 h.
  request:
    shaft:
      material: 42CrMo4
      operating_speed: 95 rpm
      segments:
        - {length: 38 mm, diameter: 80 mm}
        - {length: 20 mm, diameter: 100 mm}
        - {length: 110 mm, diameter: 90 mm}
        - {length: 95 mm, diameter: 80 mm}
        - {length: 140 mm, diameter: 75 mm}
      supports:
        - {position: 22 mm, bearing_type: tapered-roller, locating: true, bearing: {dynamic_rating: 150 kN, static_rating: 183 kN, e: 0.43, y: 1.4}}
        - {position: 186 mm, bearing_type: tapered-roller, bearing: {dynamic_rating: 150 kN, static_rating: 183 kN, e: 0.43, y: 1.4}}
      gears:
        - {name: wheel, position: 113 mm, pitch_diameter: 400 mm, power: 30 kW, helix_angle: 12 deg, face_width: 100 mm, mounting: keyed}
      moments: [{position: 333 mm, x: -3016 N*m}]
      notches:
        - {position: 333 mm, type: keyseat, length: 125 mm}
        - {position: 38 mm, type: shoulder, radius: 2 mm}
        - {position: 58 mm, type: shoulder, radius: 2 mm}
        - {position: 168 mm, type: shoulder, radius: 2 mm}
        - {position: 263 mm, type: shoulder, radius: 2 mm}
    limits: {bearing_life: 25000 h}

- name: output shaft by DIN 743
  why: >-
    An 11 kW spur output shaft with a keyed coupling. Nominal bending stress is 7.6 MPa and torsional shear 27 MPa;
    the first critical speed is over 20,000 rpm against 180 rpm; L10 is about 84,000 h.
  request:
    shaft:
      material: C45 +QT
      operating_speed: 180 rpm
      segments:
        - {length: 26 mm, diameter: 50 mm}
        - {length: 12 mm, diameter: 64 mm}
        - {length: 70 mm, diameter: 56 mm}
        - {length: 62 mm, diameter: 50 mm}
        - {length: 100 mm, diameter: 48 mm}
      supports:
        - {position: 14 mm, bearing: {designation: '6210'}, locating: true}
        - {position: 122 mm, bearing: {designation: '6210'}}
      gears:
        - {name: wheel, position: 73 mm, pitch_diameter: 260 mm, power: 11 kW, face_width: 64 mm, mesh_angle: 90 deg, key: {material: C45 +N, length: 63 mm}}
      disks: [{name: coupling, position: 222 mm, mass: 6 kg, key: {material: C45 +N, length: 90 mm}}]
      moments: [{position: 222 mm, x: -583.6 N*m}]
      notches:
        - {position: 26 mm, type: shoulder, radius: 1 mm}
        - {position: 108 mm, type: shoulder, radius: 1 mm}
        - {position: 170 mm, type: shoulder, radius: 1 mm}
        - {position: 38 mm, type: shoulder, radius: 1.6 mm}
    duty: {service_factor: 1.25, peak_factor: 1.8}
    fatigue: {method: din-743, roughness: 6.3 um}
    limits: {bearing_life: 20000 h}

- name: worm wheel shaft
  why: >-
    A 2.2 kW worm reducer, with the mesh forces typed in. Nominal bending stress is 9.8 MPa and torsional shear 23
    MPa; the first critical speed is over 20,000 rpm against 48 rpm.
  request:
    shaft:
      material: steel
      operating_speed: 48 rpm
      segments:
        - {length: 25 mm, diameter: 45 mm}
        - {length: 90 mm, diameter: 52 mm}
        - {length: 55 mm, diameter: 45 mm}
        - {length: 90 mm, diameter: 42 mm}
      supports:
        - {position: 13 mm, bearing_type: tapered-roller, locating: true}
        - {position: 128 mm, bearing_type: tapered-roller}
      forces: [{position: 70 mm, x: 800 N, y: -1450 N, z: 3900 N}]
      moments: [{position: 70 mm, x: 330 N*m, z: -68 N*m}, {position: 215 mm, x: -330 N*m}]

- name: line shaft on four hangers, US
  why: >-
    A 20 hp line shaft with three flat-belt pulleys. Nominal bending stress is 4.4 ksi and torsional shear 1.1 ksi;
    the first critical speed is about 1,200 rpm against 250 rpm.
  request:
    shaft:
      material: AISI 1018 CD
      operating_speed: 250 rpm
      segments: [{length: 288 in, diameter: 2.4375 in}]
      supports: [{position: 3 in}, {position: 97 in}, {position: 191 in}, {position: 285 in}]
      pulleys:
        - {name: drive, position: 105 in, pitch_diameter: 30 in, power: 20 hp, tension_ratio: 2.5, belt_angle: 180 deg, mass: 110 lb}
        - {name: saw, position: 12 in, pitch_diameter: 18 in, power: -8 hp, tension_ratio: 2.5, belt_angle: 150 deg, mass: 45 lb}
        - {name: planer, position: 276 in, pitch_diameter: 20 in, power: -12 hp, tension_ratio: 2.5, belt_angle: 150 deg, mass: 55 lb}

- name: V-belt jackshaft
  why: >-
    A 5.5 kW jackshaft on two pillow blocks. Nominal bending stress is 16 MPa and torsional shear 5.8 MPa; the first
    critical speed is about 20,000 rpm against 720 rpm.
  request:
    shaft:
      material: AISI 1045 CD
      operating_speed: 720 rpm
      segments: [{length: 520 mm, diameter: 40 mm}]
      supports:
        - {position: 100 mm, bearing_type: self-aligning-ball}
        - {position: 420 mm, bearing_type: self-aligning-ball}
      pulleys:
        - {name: in, position: 35 mm, pitch_diameter: 280 mm, power: 5.5 kW, tension_ratio: 5, mass: 8 kg, mounting: keyed}
        - {name: out, position: 485 mm, pitch_diameter: 140 mm, power: -5.5 kW, tension_ratio: 5, mass: 3 kg, mounting: keyed}

- name: crane cross-travel shaft
  why: >-
    A shaft that carries torque only, in both senses. Nominal bending stress is 8 MPa and torsional shear 11 MPa; the
    first critical speed is about 1,100 rpm against 70 rpm.
  request:
    shaft:
      material: S355
      operating_speed: 70 rpm
      segments: [{length: 5200 mm, diameter: 55 mm}]
      supports: [{position: 200 mm}, {position: 2600 mm}, {position: 5000 mm}]
      moments: [{position: 2700 mm, x: 700 N*m}, {position: 40 mm, x: -350 N*m}, {position: 5160 mm, x: -350 N*m}]
      notches:
        - {position: 40 mm, type: keyseat, length: 70 mm}
        - {position: 2700 mm, type: keyseat, length: 80 mm}
        - {position: 5160 mm, type: keyseat, length: 70 mm}
    duty: {torque: reversing}
    limits: {twist_per_length: 0.5 deg/m}

- name: top-entry agitator
  why: >-
    A 5.5 kW pitched-blade turbine hanging from its gearbox. Nominal bending stress is 30 MPa and torsional shear 7.5
    MPa; the first critical speed is about 320 rpm against 84 rpm.
  request:
    shaft:
      material: 316L
      operating_speed: 84 rpm
      gravity: {x: -1 g}
      segments: [{length: 2400 mm, diameter: 80 mm}, {length: 350 mm, diameter: 75 mm}]
      supports:
        - {position: 2430 mm, bearing_type: spherical-roller}
        - {position: 2720 mm, bearing_type: spherical-roller, locating: true}
      disks: [{name: turbine, position: 50 mm, mass: 42 kg, mounting: keyed}]
      forces: [{position: 50 mm, x: 1200 N, y: 520 N}]
      moments: [{position: 2600 mm, x: 625 N*m}, {position: 50 mm, x: -625 N*m}]

- name: twin-shaft paddle mixer, US
  why: >-
    One 15 hp shaft of a pug mill. Nominal bending stress is 2.6 ksi and torsional shear 2.6 ksi; the first critical
    speed is about 2,600 rpm against 45 rpm.
  request:
    shaft:
      material: AISI 4140 Q&T 650 C
      operating_speed: 45 rpm
      segments:
        - {length: 7 in, diameter: 3.4375 in}
        - {length: 7 in, diameter: 3.9375 in}
        - {length: 84 in, diameter: 4.5 in}
        - {length: 7 in, diameter: 3.9375 in}
      supports:
        - {position: 10.5 in, bearing_type: spherical-roller, locating: true}
        - {position: 101.5 in, bearing_type: spherical-roller}
      distributed_loads: [{start: 16 in, end: 96 in, y: -7 lbf/in, z: 20 lbf/in}]
      moments:
        - {position: 3.5 in, x: 21000 lbf*in}
        - {position: 30 in, x: -7000 lbf*in}
        - {position: 56 in, x: -7000 lbf*in}
        - {position: 82 in, x: -7000 lbf*in}
      notches: [{position: 3.5 in, type: keyseat, length: 6 in}]
    duty: {service_factor: 1.5}

- name: rope sheave pin
  why: >-
    A fixed pin between two cheek plates. Nominal bending stress is 73 MPa with no torque, and it does not turn.
  request:
    shaft:
      material: C45 +N
      operating_speed: 0 rpm
      segments: [{length: 150 mm, diameter: 50 mm}]
      supports: [{position: 12 mm}, {position: 138 mm}]
      forces: [{position: 48 mm, y: -25000 N}, {position: 102 mm, y: -25000 N}]

- name: trailer stub axle
  why: >-
    A stub clamped in the axle beam, at the static load of its wheel. Nominal bending stress is 78 MPa with no torque,
    and it does not turn.
  request:
    shaft:
      material: 42CrMo4
      operating_speed: 0 rpm
      segments: [{length: 40 mm, diameter: 50 mm}, {length: 65 mm, diameter: 40 mm}, {length: 50 mm, diameter: 30 mm}]
      supports: [{position: 0 mm, type: fixed}]
      forces: [{position: 65 mm, y: 6000 N}, {position: 130 mm, y: 3800 N}]
      notches: [{position: 40 mm, type: shoulder, radius: 4 mm}, {position: 105 mm, type: shoulder, radius: 3 mm}]
    duty: {peak_factor: 2.5}

- name: rail cart axle
  why: >-
    A rotating axle with outside bearings and pressed-on wheels. Nominal bending stress is 48 MPa with no torque; the
    first critical speed is about 8,700 rpm against 120 rpm.
  request:
    shaft:
      material: EN8
      operating_speed: 120 rpm
      segments:
        - {length: 110 mm, diameter: 70 mm}
        - {length: 150 mm, diameter: 90 mm}
        - {length: 900 mm, diameter: 82 mm}
        - {length: 150 mm, diameter: 90 mm}
        - {length: 110 mm, diameter: 70 mm}
      supports: [{name: wheel A, position: 185 mm}, {name: wheel B, position: 1235 mm}]
      forces: [{position: 55 mm, y: -20000 N}, {position: 1365 mm, y: -20000 N}]
      notches:
        - {position: 185 mm, type: press-fit, length: 120 mm}
        - {position: 1235 mm, type: press-fit, length: 120 mm}
        - {position: 110 mm, type: shoulder, radius: 8 mm}
        - {position: 1310 mm, type: shoulder, radius: 8 mm}
        - {position: 260 mm, type: shoulder, radius: 15 mm}
        - {position: 1160 mm, type: shoulder, radius: 15 mm}

- name: lathe spindle
  why: >-
    A 7.5 kW hollow spindle, with the torque and cut of 500 rpm. Nominal bending stress is 5.3 MPa and torsional shear
    3.1 MPa; the first critical speed is over 20,000 rpm against 4,000 rpm.
  request:
    shaft:
      material: 16MnCr5
      operating_speed: 4000 rpm
      min_speed: 50 rpm
      segments:
        - {length: 60 mm, diameter: 100 mm, bore: 52 mm}
        - {length: 90 mm, diameter: 85 mm, bore: 52 mm}
        - {length: 240 mm, diameter: 80 mm, bore: 52 mm}
        - {length: 50 mm, diameter: 75 mm, bore: 52 mm}
        - {length: 80 mm, diameter: 70 mm, bore: 52 mm}
      supports:
        - {position: 95 mm, bearing_type: angular-contact-ball, locating: true, stiffness: 600 N/um}
        - {position: 415 mm, bearing_type: cylindrical-roller, stiffness: 450 N/um}
      disks: [{name: chuck, position: 0 mm, mass: 18 kg}]
      forces: [{position: 0 mm, x: 800 N, y: 2800 N, z: 1100 N}, {position: 485 mm, y: -2400 N}]
      moments: [{position: 485 mm, x: 143 N*m}, {position: 0 mm, x: -143 N*m}]
    limits: {deflections: [{name: nose, position: 0 mm, max: 0.03 mm}]}

- name: paper machine felt roll
  why: >-
    A tube roll at 800 m/min under felt tension. Nominal bending stress is 20 MPa with no torque; the first critical
    speed is about 2,800 rpm against 637 rpm.
  request:
    shaft:
      material: S355
      operating_speed: 637 rpm
      segments:
        - {length: 220 mm, diameter: 90 mm}
        - {length: 130 mm, diameter: 140 mm}
        - {length: 4200 mm, diameter: 400 mm, bore: 368 mm}
        - {length: 130 mm, diameter: 140 mm}
        - {length: 220 mm, diameter: 90 mm}
      supports:
        - {position: 90 mm, bearing_type: spherical-roller, locating: true}
        - {position: 4810 mm, bearing_type: spherical-roller}
      distributed_loads: [{start: 450 mm, end: 4450 mm, y: -4 N/mm}]
      notches:
        - {position: 220 mm, type: shoulder, radius: 10 mm}
        - {position: 4680 mm, type: shoulder, radius: 10 mm}
        - {position: 350 mm, type: shoulder, radius: 20 mm}
        - {position: 4550 mm, type: shoulder, radius: 20 mm}

- name: two-high mill roll
  why: >-
    A cold-strip roll under 900 kN of separating force. Nominal bending stress is 78 MPa and torsional shear 21 MPa;
    the first critical speed is over 20,000 rpm against 40 rpm.
  request:
    shaft:
      material: 34CrNiMo6
      operating_speed: 40 rpm
      segments:
        - {length: 160 mm, diameter: 150 mm}
        - {length: 220 mm, diameter: 180 mm}
        - {length: 450 mm, diameter: 300 mm}
        - {length: 220 mm, diameter: 180 mm}
      supports: [{position: 280 mm}, {position: 930 mm}]
      distributed_loads: [{start: 455 mm, end: 755 mm, y: 3000 N/mm}]
      moments: [{position: 70 mm, x: 14000 N*m}, {position: 605 mm, x: -14000 N*m}]
      notches:
        - {position: 160 mm, type: shoulder, radius: 10 mm}
        - {position: 380 mm, type: shoulder, radius: 20 mm}
        - {position: 830 mm, type: shoulder, radius: 20 mm}

- name: workboat propeller shaft
  why: >-
    A 220 kW shaft in two water-lubricated bearings. Nominal bending stress is 2.6 MPa and torsional shear 42 MPa; the
    first critical speed is about 3,700 rpm against 750 rpm.
  request:
    shaft:
      material: '2205'
      operating_speed: 750 rpm
      segments: [{length: 3200 mm, diameter: 70 mm}]
      supports: [{position: 230 mm}, {position: 1750 mm}, {name: gearbox flange, position: 3200 mm, type: fixed}]
      disks: [{name: propeller, position: 80 mm, mass: 55 kg, mounting: keyed}]
      forces: [{position: 80 mm, x: 22000 N}]
      moments: [{position: 3200 mm, x: 2801 N*m}, {position: 80 mm, x: -2801 N*m}]

- name: wind turbine main shaft
  why: >-
    A 100 kW rotor overhung from two spherical roller bearings. Nominal bending stress is 28 MPa and torsional shear
    26 MPa; the first critical speed is about 3,000 rpm against 50 rpm.
  request:
    shaft:
      material: 34CrNiMo6
      operating_speed: 50 rpm
      segments:
        - {length: 250 mm, diameter: 220 mm}
        - {length: 200 mm, diameter: 200 mm}
        - {length: 800 mm, diameter: 190 mm}
        - {length: 150 mm, diameter: 180 mm}
        - {length: 300 mm, diameter: 160 mm}
      supports:
        - {position: 380 mm, bearing_type: spherical-roller, locating: true}
        - {position: 1320 mm, bearing_type: spherical-roller}
      disks: [{name: rotor, position: 0 mm, mass: 2200 kg}]
      forces: [{position: 0 mm, x: 18000 N}]
      moments: [{position: 0 mm, x: 21000 N*m, z: 12000 N*m}, {position: 1560 mm, x: -21000 N*m}]
      notches:
        - {position: 250 mm, type: shoulder, radius: 8 mm}
        - {position: 450 mm, type: shoulder, radius: 5 mm}
        - {position: 1250 mm, type: shoulder, radius: 5 mm}
        - {position: 1400 mm, type: shoulder, radius: 5 mm}
    duty: {peak_factor: 2.5}

- name: generator on sleeve bearings
  why: >-
    A 500 kW four-pole rotor on ring-oiled bearings. Nominal bending stress is 7.8 MPa and torsional shear 19 MPa; the
    first critical speed is about 3,100 rpm against 1,500 rpm.
  request:
    shaft:
      material: C45 +N
      operating_speed: 1500 rpm
      segments:
        - {length: 170 mm, diameter: 95 mm}
        - {length: 200 mm, diameter: 100 mm}
        - {length: 300 mm, diameter: 140 mm}
        - {length: 700 mm, diameter: 170 mm}
        - {length: 300 mm, diameter: 140 mm}
        - {length: 140 mm, diameter: 100 mm}
      supports:
        - {position: 290 mm, journal: {length: 70 mm, radial_clearance: 0.075 mm, viscosity: 20 cP}}
        - {position: 1740 mm, journal: {length: 70 mm, radial_clearance: 0.075 mm, viscosity: 20 cP}}
      disks:
        - {name: rotor, position: 1020 mm, mass: 950 kg, mounting: press-fit, polar_inertia: 26 kg*m^2, diametral_inertia: 48 kg*m^2}
        - {name: coupling, position: 85 mm, mass: 35 kg, mounting: keyed}
      moments: [{position: 85 mm, x: 3183 N*m}, {position: 1020 mm, x: -3183 N*m}]
      notches:
        - {position: 170 mm, type: shoulder, radius: 3 mm}
        - {position: 370 mm, type: shoulder, radius: 5 mm}
        - {position: 670 mm, type: shoulder, radius: 5 mm}
        - {position: 1370 mm, type: shoulder, radius: 5 mm}
        - {position: 1670 mm, type: shoulder, radius: 5 mm}

- name: countershaft in bronze bushes
  why: >-
    A slow 1.5 kW countershaft, with the bushes typed as plain supports. Nominal bending stress is 24 MPa and
    torsional shear 11 MPa; the first critical speed is over 20,000 rpm against 150 rpm.
  request:
    shaft:
      material: steel
      operating_speed: 150 rpm
      segments: [{length: 360 mm, diameter: 35 mm}]
      supports: [{position: 30 mm}, {position: 330 mm}]
      gears:
        - {name: wheel, position: 90 mm, pitch_diameter: 240 mm, power: 1.5 kW}
        - {name: pinion, position: 270 mm, pitch_diameter: 90 mm, power: -1.5 kW}

- name: hoist drum shaft
  why: >-
    A 3.2 t hoist on two falls, with the rope near one hub, whose torque keeps its sign as it lifts and lowers. Nominal
    bending stress is 18 MPa and torsional shear 29 MPa; the first critical speed is about 10,000 rpm against 30 rpm.
  request:
    shaft:
      material: 42CrMo4
      operating_speed: 30 rpm
      segments:
        - {length: 130 mm, diameter: 75 mm}
        - {length: 100 mm, diameter: 80 mm}
        - {length: 760 mm, diameter: 90 mm}
        - {length: 90 mm, diameter: 80 mm}
      supports:
        - {position: 185 mm, bearing_type: spherical-roller, locating: true}
        - {position: 1035 mm, bearing_type: spherical-roller}
      disks:
        - {name: drive hub, position: 290 mm, mass: 75 kg, mounting: keyed}
        - {name: idle hub, position: 930 mm, mass: 75 kg}
      forces: [{position: 290 mm, y: -12500 N}, {position: 930 mm, y: -3700 N}]
      moments: [{position: 65 mm, x: 2430 N*m}, {position: 290 mm, x: -2430 N*m}]
      notches:
        - {position: 65 mm, type: keyseat, length: 110 mm}
        - {position: 130 mm, type: shoulder, radius: 2.5 mm}
        - {position: 230 mm, type: shoulder, radius: 2.5 mm}
        - {position: 990 mm, type: shoulder, radius: 2.5 mm}
    duty: {torque: pulsating, service_factor: 1.2}

- name: winch pinion shaft with a spectrum
  why: >-
    An 18.5 kW shaft that works mostly at part load. Nominal bending stress is 13 MPa and torsional shear 21 MPa; the
    first critical speed is over 20,000 rpm against 480 rpm; L10 is over 200,000 h.
  request:
    shaft:
      material: 42CrMo4
      operating_speed: 480 rpm
      segments:
        - {length: 90 mm, diameter: 45 mm}
        - {length: 50 mm, diameter: 50 mm}
        - {length: 110 mm, diameter: 58 mm}
        - {length: 30 mm, diameter: 50 mm}
      supports:
        - {position: 125 mm, bearing: {designation: '6310'}, locating: true}
        - {position: 265 mm, bearing: {designation: '6310'}}
      gears:
        - {name: pinion, position: 195 mm, pitch_diameter: 110 mm, power: -18.5 kW, face_width: 80 mm, mounting: keyed}
      moments: [{position: 42 mm, x: 368 N*m}]
      notches:
        - {position: 42 mm, type: keyseat, length: 70 mm}
        - {position: 90 mm, type: shoulder, radius: 1.6 mm}
        - {position: 140 mm, type: shoulder, radius: 1.6 mm}
        - {position: 250 mm, type: shoulder, radius: 1.6 mm}
    duty: {life: 6300 h, spectrum: [{share: 0.05, load_factor: 1.4}, {share: 0.35}, {share: 0.6, load_factor: 0.5}]}
    limits: {bearing_life: 6300 h}

- name: textbook countershaft, US
  why: >-
    A 20 hp countershaft with two spur gears. Nominal bending stress is 5.5 ksi and torsional shear 3 ksi; the first
    critical speed is over 20,000 rpm against 400 rpm.
  request:
    shaft:
      material: {modulus: 30e6 psi, density: 0.283 lb/in^3, yield_strength: 77 ksi, tensile_strength: 91 ksi}
      operating_speed: 400 rpm
      segments:
        - {length: 1.25 in, diameter: 1.378 in}
        - {length: 2.5 in, diameter: 1.75 in}
        - {length: 3.5 in, diameter: 2.125 in}
        - {length: 2.75 in, diameter: 1.75 in}
        - {length: 1.25 in, diameter: 1.378 in}
      supports:
        - {position: 0.75 in, bearing_type: deep-groove-ball}
        - {position: 10.5 in, bearing_type: cylindrical-roller}
      gears:
        - {name: gear, position: 2.75 in, pitch_diameter: 10 in, power: 20 hp, mesh_angle: 0 deg, mounting: keyed}
        - {name: pinion, position: 8.5 in, pitch_diameter: 4 in, power: -20 hp, mesh_angle: 180 deg, mounting: keyed}
      notches:
        - {position: 1.25 in, type: shoulder, radius: 0.04 in}
        - {position: 10 in, type: shoulder, radius: 0.04 in}
        - {position: 3.75 in, type: shoulder, radius: 0.1 in}
        - {position: 7.25 in, type: shoulder, radius: 0.1 in}

- name: textbook pulley and gear shaft
  why: >-
    A plain 10 kW shaft sized to the old ASME code, with shock factors of 1.5 and 1. Nominal bending stress is 38 MPa
    and torsional shear 15 MPa; the first critical speed is about 3,800 rpm against 500 rpm.
  request:
    shaft:
      material: {name: steel, yield_strength: 380 MPa, tensile_strength: 600 MPa}
      operating_speed: 500 rpm
      segments: [{length: 800 mm, diameter: 40 mm}]
      supports: [{position: 0 mm}, {position: 800 mm}]
      pulleys:
        - {name: pulley, position: 200 mm, pitch_diameter: 400 mm, power: 10 kW, tension_ratio: 3, belt_angle: 180 deg, mass: 20 kg, mounting: keyed}
      gears:
        - {name: gear, position: 620 mm, pitch_diameter: 200 mm, power: -10 kW, mesh_angle: 90 deg, mounting: keyed}

- name: flywheel shaft of a punch press
  why: >-
    A 4 kW shaft whose torque comes in pulses. Nominal bending stress is 36 MPa and torsional shear 15 MPa; the first
    critical speed is about 6,600 rpm against 300 rpm.
  request:
    shaft:
      material: EN19T
      operating_speed: 300 rpm
      segments:
        - {length: 130 mm, diameter: 65 mm}
        - {length: 90 mm, diameter: 70 mm}
        - {length: 420 mm, diameter: 80 mm}
        - {length: 90 mm, diameter: 70 mm}
        - {length: 110 mm, diameter: 65 mm}
      supports:
        - {position: 175 mm, bearing_type: spherical-roller}
        - {position: 685 mm, bearing_type: spherical-roller, locating: true}
      disks: [{name: flywheel, position: 65 mm, mass: 260 kg, mounting: keyed, polar_inertia: 32 kg*m^2}]
      forces: [{position: 65 mm, y: 900 N}]
      gears: [{name: pinion, position: 785 mm, pitch_diameter: 140 mm, torque: -800 N*m, mounting: keyed}]
      moments: [{position: 65 mm, x: 800 N*m}]
    duty: {torque: pulsating}
