# A day of contacts for 48 small satellites, through four stations. Each contact is a whole pass.
name: contact-plan
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }

constellations:
  # Ideal orbits, whose satellites are named CONSTELLATION-PLANE-SLOT. For real ones, replace a `walker` line with
  # a TLE or OMM file, such as `elements: fleet.tle`, and move the horizon to within days of its epochs.
  - name: imager
    walker: { satellites: 24, planes: 4, phasing: 1, inclinationDeg: 97.5, altitudeKm: 525 }
    needs: [X-band]
  - name: relay
    walker: { satellites: 24, planes: 6, phasing: 1, inclinationDeg: 55, altitudeKm: 600 }

sites:
  - name: svalbard
    latitudeDeg: 78.23
    longitudeDeg: 15.41
    minElevationDeg: 5
    antennas:
      # The set-up is the time to turn from one satellite to the next.
      - { name: svalbard-1, setup: 90s, capabilities: [X-band] }
  - name: azores
    latitudeDeg: 37.0
    longitudeDeg: -25.14
    minElevationDeg: 10
    antennas:
      - { name: azores-1, setup: 90s }
  - name: awarua
    latitudeDeg: -46.53
    longitudeDeg: 168.38
    minElevationDeg: 10
    antennas:
      - { name: awarua-1, setup: 90s, capabilities: [X-band] }
  - name: punta-arenas
    latitudeDeg: -52.94
    longitudeDeg: -70.86
    minElevationDeg: 10
    antennas:
      - name: punta-arenas-1
        setup: 90s
        unavailable: [{ start: 2024-10-01T14:00:00Z, end: 2024-10-01T16:00:00Z }]

contactPlan:
  # Every rule that selects a satellite applies to it.
  rules:
    # Hard limits: no low passes, time to recharge between contacts, and no more than was sold.
    - { minPeakElevationDeg: 15, minOrbitsBetween: 0.8, maxPerDay: 10 }
    # Soft limits, which count as violations where they cannot be met: the imagers must empty their storage often.
    - { satellites: [imager], minPerDay: 4, maxGap: 14h }
    - { satellites: [relay], minPerDay: 3 }

# To favour plans that survive the loss of a station:
# search: { objectives: [contacts, robustness] }
