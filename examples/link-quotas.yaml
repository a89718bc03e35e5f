# Six satellites need so much link time each day, from two antennas that should stand idle as little as they can.
name: link-quotas
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z }

constellations:
  # Satellites in medium orbits, named relay-PLANE-SLOT. For real orbits, use `elements: fleet.tle` instead.
  - name: relay
    walker: { satellites: 6, planes: 3, phasing: 1, inclinationDeg: 55, altitudeKm: 10400 }

sites:
  - name: redu
    latitudeDeg: 50.0015
    longitudeDeg: 5.1453
    minElevationDeg: 10
    antennas:
      - { name: redu-1, setup: 5m }
  - name: santa-maria
    latitudeDeg: 36.997
    longitudeDeg: -25.136
    minElevationDeg: 10
    antennas:
      - name: santa-maria-1
        setup: 5m
        unavailable: [{ start: 2024-10-02T08:00:00Z, end: 2024-10-02T12:00:00Z }]

linkQuotas:
  # No booking is shorter.
  minDuration: 15m
  # This list can also be a table, such as `quotas: quotas.csv`.
  quotas:
    # So much on each day.
    - { satellite: relay-1-1, start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z, duration: 4h }
    - { satellite: relay-1-1, start: 2024-10-02T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 4h }
    - { satellite: relay-1-2, start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z, duration: 3h }
    - { satellite: relay-1-2, start: 2024-10-02T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 3h }
    # So much at any time in the two days.
    - { satellite: relay-2-1, start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 10h }
    - { satellite: relay-2-2, start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 10h }
    - { satellite: relay-3-1, start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 8h }
    # Periods may overlap: an hour of these eight must come on the first day.
    - { satellite: relay-3-2, start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 8h }
    - { satellite: relay-3-2, start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z, duration: 1h }

# The default objectives are quotas met and antenna time in use. To trade some of that time for fewer, longer links:
# search: { objectives: [fitTR, fitGU, bookings] }
