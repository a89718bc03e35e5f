# Is a second antenna worth renting for the Galileo tests? And does that change with a higher mask, or a later start?
name: second-antenna
scenario: galileo.yaml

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
