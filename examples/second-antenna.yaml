# Is a second antenna worth renting for the Galileo tests? And does that change with a higher mask, or a later start?
name: second-antenna

scenario:
  horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-15T00:00:00Z }
  constellations:
    - name: galileo
      walker: { satellites: 24, planes: 3, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 }
  sites:
    - name: redu
      latitudeDeg: 50.0015
      longitudeDeg: 5.1453
      altitudeM: 387
      minElevationDeg: 5
      antennas:
        - name: redu-1
          setup: 15m
          tariff: { currency: EUR, hourly: 456, daily: 3561, dayThreshold: 6h }
  testCampaign:
    tests:
      - { name: SQM, placement: peak, duration: 45m }
      - { name: RIOT, placement: wholePass, minDuration: 4h, satellites: ["galileo-?-1", "galileo-?-5"] }
    costRange: { min: 3561, max: 40000 }

variants:
  - name: one antenna
  - name: two antennas
    add:
      antennas:
        - site: redu
          antenna:
            name: redu-2
            setup: 15m
            tariff: { currency: EUR, hourly: 456, daily: 3561, dayThreshold: 6h }
  - name: one antenna, a week later
    shiftHorizon: 7d

vary:
  - { name: mask, path: "sites[redu].minElevationDeg", values: [5, 10] }

# Several seeds show how much of a difference is the luck of the search.
seeds: [1, 2]

# Each row trades money against time. The summary ranks by time, and the table has the cost beside it.
search: { evaluations: 100000, objectives: [spanHours, cost] }
rankBy: spanHours
