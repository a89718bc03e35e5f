# Two days of a small network that serves three demands at once: tests of new satellites, routine contacts and customers.
name: mixed
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z }
currency: EUR

constellations:
  # Ideal orbits, whose satellites are named CONSTELLATION-PLANE-SLOT. For real ones, replace a `walker` line with
  # a TLE or OMM file, such as `elements: fleet.tle`, and move the horizon to within days of its epochs.
  - name: navsat
    walker: { satellites: 3, planes: 3, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 }
  - name: cubesat
    walker: { satellites: 8, planes: 2, phasing: 1, inclinationDeg: 97.5, altitudeKm: 525 }

# Fees and minimums are for the whole horizon, and are due only if the provider or site is in use.
providers:
  - { name: polar, fee: 200, minimumSpend: 500 }

sites:
  # Our own antenna is free, and everyone wants it.
  - name: redu
    latitudeDeg: 50.0015
    longitudeDeg: 5.1453
    minElevationDeg: 5
    antennas:
      - { name: redu-1, setup: 3m, capabilities: [L-band] }
  # This one is rented by the booking and the minute.
  - name: svalbard
    provider: polar
    latitudeDeg: 78.23
    longitudeDeg: 15.41
    minElevationDeg: 5
    antennas:
      - { name: svalbard-1, setup: 90s, tariff: { perBooking: 20, perMinute: 4 } }

# Each demand has its own rules, and its scores are called NAME.SCORE.
demands:
  - name: commissioning
    satellites: [navsat]
    testCampaign:
      tests:
        - { name: SQM, placement: peak, duration: 45m, needs: [L-band] }
        - { name: ranging, placement: anywhere, duration: 2h, after: [SQM], needs: [L-band] }
  - name: routine
    satellites: [cubesat]
    contactPlan:
      rules: [{ minPeakElevationDeg: 10, minDuration: 4m, minGap: 1h, minPerDay: 3 }]
  - name: customers
    taskRequests:
      # This list can also be a table, such as `requests: requests.csv`.
      requests:
        - id: lunar-relay
          profit: 900
          duration: 6h
          windows: [{ antennas: [redu-1], start: 2024-10-01T02:00:00Z, end: 2024-10-01T09:00:00Z }]
        - id: radio-survey
          profit: 700
          duration: 8h
          minPiece: 2h
          windows: [{ antennas: [redu-1], start: 2024-10-01T12:00:00Z, end: 2024-10-02T00:00:00Z }]
        - id: launch-support
          profit: 1200
          duration: 10h
          windows: [{ antennas: [redu-1], start: 2024-10-02T03:00:00Z, end: 2024-10-02T13:00:00Z }]
        - id: calibration
          profit: 400
          duration: 9h
          windows: [{ antennas: [redu-1], start: 2024-10-02T14:00:00Z, end: 2024-10-03T00:00:00Z }]

# Every plan runs all tests, and meets the routine minimum if it can. Each customer on our own antenna pushes routine contacts
# onto the rented one, so the front shows what more profit costs, up to a budget.
search:
  objectives: [customers.profit, cost]
  limits: [{ score: cost, atMost: 2000 }]
