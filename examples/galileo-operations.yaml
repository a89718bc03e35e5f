# A test campaign as operators live it. Every line that examples/galileo.yaml lacks is optional.
name: galileo-operations
horizon: { start: 2024-10-21T00:00:00Z, end: 2024-11-04T00:00:00Z }    # the clocks go back on 27 October

constellations:
  - name: galileo
    walker: { satellites: 12, planes: 3, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 }
    needs: [L-band]                                     # only an antenna that offers it will do
  - name: pathfinder
    walker: { satellites: 2, planes: 2, phasing: 0, inclinationDeg: 88, altitudeKm: 8000 }

currency: EUR
exchangeRates: { USD: 0.92 }                            # for a tariff in another currency

sites:
  - name: redu
    latitudeDeg: 50.0015
    longitudeDeg: 5.1453
    altitudeM: 387
    minElevationDeg: 5
    timeZone: Europe/Brussels
    workingHours: { days: [mon, tue, wed, thu, fri], start: "08:00", end: "18:00", holidays: [2024-11-01] }
    antennas:
      - name: redu-1
        capabilities: [L-band, C-band]
        slew: { azimuthDegPerSecond: 0.5, elevationDegPerSecond: 0.3, settle: 5m }    # in place of a fixed set-up
        teardown: 2m
        unavailable: [{ start: 2024-10-23T06:00:00Z, end: 2024-10-23T12:00:00Z }]
        tariff: { hourly: 456, daily: 3561, dayThreshold: 6h, hourlySurcharge: 120 }  # the surcharge is for off-hours
        failureRate: { perHour: 0.0004, perStartUp: 0.003 }
  - name: wallops
    latitudeDeg: 37.9249
    longitudeDeg: -75.4765
    minElevationDeg: 10
    timeZone: America/New_York
    workingHours: { start: "06:00", end: "22:00", strict: true }                      # closed at other times
    antennas:
      - name: wallops-1
        capabilities: [L-band]
        setup: 10m
        tariff: { currency: USD, hourly: 380, alignment: 30m, unit: 30m }
        failureRate: { perHour: 0.001, perStartUp: 0.002 }

blackouts:
  - { satellites: [galileo-2-1], start: 2024-10-21T00:00:00Z, end: 2024-10-23T00:00:00Z }   # a manoeuvre

testCampaign:
  tests:
    - { name: SQM, placement: peak, duration: 45m, satellites: [galileo], earliest: 2024-10-21T12:00:00Z }
    - { name: RIOT, placement: wholePass, minDuration: 4h, satellites: ["galileo-?-1"], after: [SQM], needs: [C-band] }
    - { name: FIRST-LIGHT, placement: anywhere, duration: 20m, satellites: [pathfinder], deadline: 2024-10-22T00:00:00Z, weight: 5 }
    - { name: PATTERN, placement: peak, duration: 30m, satellites: ["galileo-1-*"], minPeakElevationDeg: 60, optional: true }

pins:                                                   # agreed with the customer, so it stays
  - { satellite: pathfinder-1-1, antenna: redu-1, task: FIRST-LIGHT, start: 2024-10-21T11:00:00Z, end: 2024-10-21T11:20:00Z }

search:
  objectives: [cost, spanHours, risk, lateness, skipped]
  weights: { cost: 2, spanHours: 1, lateness: 4, skipped: 3 }    # for the recommendation
  alternatives: 2
  maxPlans: 12
  evaluations: 300000
