# 30 polar satellites share two antennas for a day. Passes that overlap are moved, shaved or cancelled.
name: pass-sharing
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }

constellations:
  # Ideal orbits, whose satellites are named CONSTELLATION-PLANE-SLOT. For real ones, replace a `walker` line with
  # a TLE or OMM file, such as `elements: fleet.tle`, and move the horizon to within days of its epochs.
  - name: weather
    walker: { satellites: 6, planes: 3, phasing: 1, inclinationDeg: 98.7, altitudeKm: 820 }
  - name: radar
    walker: { satellites: 8, planes: 2, phasing: 1, inclinationDeg: 97.9, altitudeKm: 620 }
    needs: [Ka-band]
  - name: imager
    walker: { satellites: 16, planes: 4, phasing: 1, inclinationDeg: 97.4, altitudeKm: 500 }

sites:
  - name: svalbard
    latitudeDeg: 78.23
    longitudeDeg: 15.41
    altitudeM: 500
    minElevationDeg: 5
    antennas:
      - { name: svalbard-1, setup: 30s }
      - { name: svalbard-2, setup: 30s, capabilities: [Ka-band] }

passSharing:
  # A shorter link is of no use, and the pass is cancelled.
  minDuration: 2m
  # The recommended plan has the greatest (1 - gamma) x assignment + gamma x connected minutes.
  gamma: 0.5
  # Priority 1 is the highest. A later rule overrides an earlier one.
  rules:
    - { priority: 3 }
    - { satellites: [radar], priority: 2 }
    - { satellites: [weather], priority: 1, antenna: svalbard-1, minDuration: 5m }

search:
  # Without `assignment` here, priorities and preferred antennas would only break ties.
  objectives: [cancelled, connectedHours, assignment]
