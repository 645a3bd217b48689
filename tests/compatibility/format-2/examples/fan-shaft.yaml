shaft:
  material: AISI 1045 CD
  operating_speed: 1450 rpm
  segments:
    - {length: 500 mm, diameter: 30 mm}
  supports:
    - {position: 20 mm, bearing_type: deep-groove-ball}
    - {position: 480 mm, bearing_type: deep-groove-ball}
  disks:
    - {name: impeller, position: 250 mm, mass: 12 kg, mounting: keyed}
  moments:
    - {position: 0 mm, x: 50 N*m}
    - {position: 250 mm, x: -50 N*m}
limits: {max_deflection: 0.1 mm}
