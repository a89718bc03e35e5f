# Four imaging satellites must lose no data for a day. Which stations, of which of two providers, do that for the least money?
name: data-downlink
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }
currency: EUR

constellations:
  # Sun-synchronous satellites, named imager-PLANE-SLOT. For real orbits, use `elements: fleet.tle` instead.
  - name: imager
    walker: { satellites: 4, planes: 2, phasing: 1, inclinationDeg: 97.6, altitudeKm: 550 }

# The prices are made up. One provider bills by the pass, and the other by the minute. Fees are due only for what is used.
providers:
  - { name: polar, fee: 400 }
  - { name: global, fee: 150 }

sites:
  - name: svalbard
    provider: polar
    fee: 250
    latitudeDeg: 78.23
    longitudeDeg: 15.41
    minElevationDeg: 10
    antennas: [{ name: svalbard-1, setup: 1m, tariff: { perBooking: 45 } }]
  - name: troll
    provider: polar
    fee: 200
    latitudeDeg: -72.01
    longitudeDeg: 2.53
    minElevationDeg: 10
    antennas: [{ name: troll-1, setup: 1m, rateMbps: 300, tariff: { perBooking: 35 } }]
  - name: fairbanks
    provider: global
    fee: 120
    latitudeDeg: 64.86
    longitudeDeg: -147.85
    minElevationDeg: 10
    antennas: [{ name: fairbanks-1, setup: 1m, tariff: { perMinute: 9 } }]
  - name: punta-arenas
    provider: global
    fee: 80
    latitudeDeg: -52.94
    longitudeDeg: -70.86
    minElevationDeg: 10
    antennas: [{ name: punta-arenas-1, setup: 1m, tariff: { perMinute: 7 } }]
  - name: stockholm
    provider: global
    fee: 80
    latitudeDeg: 59.33
    longitudeDeg: 18.07
    minElevationDeg: 10
    antennas: [{ name: stockholm-1, setup: 1m, tariff: { perMinute: 8 } }]

dataDownlink:
  minDuration: 2m
  # No data flows in this first part of a booking.
  lockTime: 20s
  rules:
    - { rateMbps: 600, storageGigabytes: 64, initialGigabytes: 10, generationMbps: 12, maxGap: 12h }
    # A later rule overrides the fields that it has.
    - { satellites: ["imager-2-*"], storageGigabytes: 96 }
  # Images, on top of the steady data. This list can also be a table, such as `collects: collects.csv`.
  collects:
    - { satellite: imager-1-1, time: 2024-10-01T03:10:00Z, gigabytes: 18 }
    - { satellite: imager-1-2, time: 2024-10-01T09:45:00Z, gigabytes: 24 }
    - { satellite: imager-2-1, time: 2024-10-01T11:20:00Z, gigabytes: 30 }
    - { satellite: imager-2-2, time: 2024-10-01T16:05:00Z, gigabytes: 30 }

# Every plan loses nothing. The front runs from the cheapest plan to the one with the freshest data.
search:
  objectives: [cost, meanLatencyMinutes]
  limits: [{ score: lostGigabytes, atMost: 0 }]
