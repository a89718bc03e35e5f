# A week of contacts for twelve cubesats, bought from two providers. The orbits and the prices are made up.
name: tern-fleet
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-08T00:00:00Z }
currency: EUR

constellations:
  - { name: tern, elements: cubesats.tle }

providers:
  - { name: polar, fee: 500, minimumSpend: 2000 }
  - { name: global }

sites:
  - name: svalbard
    provider: polar
    fee: 300
    latitudeDeg: 78.23
    longitudeDeg: 15.41
    minElevationDeg: 10
    antennas:
      - name: svalbard-1
        setup: 90s
        tariff: { perBooking: 5, perMinute: 3 }
        # unavailable: [{ start: 2024-10-04T00:00:00Z, end: 2024-10-06T00:00:00Z }]
  - name: troll
    provider: polar
    fee: 300
    latitudeDeg: -72.01
    longitudeDeg: 2.53
    minElevationDeg: 10
    antennas: [{ name: troll-1, setup: 90s, tariff: { perBooking: 5, perMinute: 3 } }]
  - name: inuvik
    provider: polar
    fee: 300
    latitudeDeg: 68.32
    longitudeDeg: -133.55
    minElevationDeg: 10
    antennas: [{ name: inuvik-1, setup: 90s, tariff: { perBooking: 5, perMinute: 4 } }]
  - name: azores
    provider: global
    fee: 100
    latitudeDeg: 37.0
    longitudeDeg: -25.14
    minElevationDeg: 10
    antennas: [{ name: azores-1, setup: 90s, tariff: { perMinute: 4 } }]
  - name: awarua
    provider: global
    fee: 100
    latitudeDeg: -46.53
    longitudeDeg: 168.38
    minElevationDeg: 10
    antennas: [{ name: awarua-1, setup: 90s, tariff: { perMinute: 4 } }]
  - name: punta-arenas
    provider: global
    fee: 100
    latitudeDeg: -52.94
    longitudeDeg: -70.86
    minElevationDeg: 10
    antennas: [{ name: punta-arenas-1, setup: 90s, tariff: { perMinute: 6 } }]

contactPlan:
  rules:
    - { minPeakElevationDeg: 15, minPerDay: 4, maxGap: 9h }

# The plans trade money against the number of stations.
search: { objectives: [cost, sites] }
