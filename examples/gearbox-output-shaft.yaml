title: Gearbox output shaft, 22 kW at 360 rpm
shaft:
  material: 42CrMo4 +QT
  operating_speed: 360 rpm
  segments:
    - {name: left journal, length: 30 mm, diameter: 45 mm}
    - {name: collar, length: 15 mm, diameter: 60 mm}
    - {name: wheel seat, length: 70 mm, diameter: 52 mm}
    - {name: right journal, length: 65 mm, diameter: 45 mm}
    - {name: coupling seat, length: 80 mm, diameter: 42 mm}
  supports:
    - {name: A, position: 18 mm, locating: true, bearing: {designation: "6309"}}
    - {name: B, position: 140 mm, bearing: {designation: "6209"}}
  gears:
    - name: wheel
      position: 80 mm
      pitch_diameter: 240 mm
      face_width: 60 mm
      helix_angle: 12 deg
      mesh_angle: 0 deg
      torque: 583.6 N*m
      key: {material: AISI 1045 CD, hub_material: 42CrMo4 +QT, length: 56 mm, safety_factor: 1.2}
  disks:
    - name: coupling
      position: 222 mm
      mass: 4 kg
      key: {material: AISI 1045 CD, hub_material: 42CrMo4 +QT, length: 70 mm, safety_factor: 1.2}
  moments:
    - {name: driven machine, position: 222 mm, x: -583.6 N*m}
  notches:
    - {position: 30 mm, type: shoulder, radius: 1 mm}
    - {position: 45 mm, type: shoulder, radius: 1 mm}
    - {position: 115 mm, type: shoulder, radius: 1 mm}
    - {position: 180 mm, type: shoulder, radius: 1 mm}
duty: {service_factor: 1.25, peak_factor: 2}
fatigue: {method: din-743, roughness: 6.3 um}
limits: {bearing_life: 20000 h, gear_slope: 0.0005 rad}
