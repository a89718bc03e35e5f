# Which station can twelve cubesats do without? This plans a week of contacts as it stands, and then without each site.
name: leave-one-out

# A scenario, or the path of one, such as `scenario: fleet.yaml`.
scenario:
  horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-08T00:00:00Z }
  currency: EUR
  constellations:
    # Ideal orbits. For real ones, replace the `walker` line with a TLE or OMM file, such as `elements: fleet.tle`.
    - name: cubesat
      walker: { satellites: 12, planes: 3, phasing: 1, inclinationDeg: 97.5, altitudeKm: 525 }
  providers:
    - { name: polar, fee: 900, minimumSpend: 4000 }
    - { name: global }
  sites:
    - name: svalbard
      provider: polar
      latitudeDeg: 78.23
      longitudeDeg: 15.41
      antennas: [{ name: svalbard-1, setup: 90s, tariff: { perBooking: 25, perMinute: 3 } }]
    - name: troll
      provider: polar
      fee: 300
      latitudeDeg: -72.01
      longitudeDeg: 2.53
      antennas: [{ name: troll-1, setup: 90s, tariff: { perBooking: 25, perMinute: 4 } }]
    - name: azores
      provider: global
      latitudeDeg: 37.0
      longitudeDeg: -25.14
      antennas: [{ name: azores-1, setup: 90s, tariff: { perMinute: 5 } }]
    - name: awarua
      provider: global
      latitudeDeg: -46.53
      longitudeDeg: 168.38
      antennas: [{ name: awarua-1, setup: 90s, tariff: { perMinute: 6 } }]
    - name: punta-arenas
      provider: global
      latitudeDeg: -52.94
      longitudeDeg: -70.86
      antennas: [{ name: punta-arenas-1, setup: 90s, tariff: { perMinute: 7 } }]
  contactPlan:
    rules: [{ minPeakElevationDeg: 15, minPerDay: 4, maxGap: 9h }]

# Or `antennas`, or `providers`.
leaveOneOut: sites

# Any field of the scenario can vary as well, and each value multiplies the rows:
# vary: [{ name: mask, path: "sites[*].minElevationDeg", values: [5, 10] }]

# Several seeds show how much of a difference is the luck of the search.
seeds: [1, 2]

# Each row is the cheapest plan that meets the rules, or that misses the fewest.
search: { evaluations: 300000, objectives: [cost] }
