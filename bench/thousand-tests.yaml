# Five tests on each of 200 satellites, through 20 antennas, within 30 days.
name: thousand-tests
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-31T00:00:00Z }
constellations:
  - { name: meo, walker: { satellites: 200, planes: 10, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 } }
sites:
  - name: belgium
    latitudeDeg: 50
    longitudeDeg: 5
    minElevationDeg: 5
    antennas:
      - { name: belgium-1, setup: 15m, tariff: &tariff { hourly: 456, daily: 3561, dayThreshold: 6h } }
      - { name: belgium-2, setup: 15m, tariff: *tariff }
      - { name: belgium-3, setup: 15m, tariff: *tariff }
      - { name: belgium-4, setup: 15m, tariff: *tariff }
  - name: canaries
    latitudeDeg: 28
    longitudeDeg: -16
    minElevationDeg: 5
    antennas:
      - { name: canaries-1, setup: 15m, tariff: *tariff }
      - { name: canaries-2, setup: 15m, tariff: *tariff }
      - { name: canaries-3, setup: 15m, tariff: *tariff }
      - { name: canaries-4, setup: 15m, tariff: *tariff }
  - name: australia
    latitudeDeg: -31
    longitudeDeg: 116
    minElevationDeg: 5
    antennas:
      - { name: australia-1, setup: 15m, tariff: *tariff }
      - { name: australia-2, setup: 15m, tariff: *tariff }
      - { name: australia-3, setup: 15m, tariff: *tariff }
      - { name: australia-4, setup: 15m, tariff: *tariff }
  - name: california
    latitudeDeg: 35
    longitudeDeg: -117
    minElevationDeg: 5
    antennas:
      - { name: california-1, setup: 15m, tariff: *tariff }
      - { name: california-2, setup: 15m, tariff: *tariff }
      - { name: california-3, setup: 15m, tariff: *tariff }
      - { name: california-4, setup: 15m, tariff: *tariff }
  - name: chile
    latitudeDeg: -33
    longitudeDeg: -70
    minElevationDeg: 5
    antennas:
      - { name: chile-1, setup: 15m, tariff: *tariff }
      - { name: chile-2, setup: 15m, tariff: *tariff }
      - { name: chile-3, setup: 15m, tariff: *tariff }
      - { name: chile-4, setup: 15m, tariff: *tariff }
testCampaign:
  tests:
    - { name: SQM, placement: peak, duration: 45m }
    - { name: EIRP, placement: peak, duration: 30m }
    - { name: UPLOAD, placement: anywhere, duration: 2h }
    - { name: VERIFY, placement: anywhere, duration: 1h, after: [UPLOAD] }
    - { name: RIOT, placement: wholePass, minDuration: 4h }
