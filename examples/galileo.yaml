# In-orbit tests of 24 Galileo satellites within two weeks. One antenna is cheapest, and renting a second is sooner.
name: galileo
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-15T00:00:00Z }

constellations:
  # An ideal model of Galileo, whose satellites are named galileo-PLANE-SLOT. For the real orbits, replace
  # the `walker` line with a TLE or OMM file, such as `elements: galileo.tle` (relative to this file),
  # move the horizon to within days of its epochs, and select satellites by their real names ("GSAT01*").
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
        # Paid by the hour, or by the day once more than six hours of it are needed.
        tariff: { currency: EUR, hourly: 456, daily: 3561, dayThreshold: 6h }
  - name: kourou
    latitudeDeg: 5.2514
    longitudeDeg: -52.8047
    minElevationDeg: 5
    antennas:
      - name: kourou-1
        setup: 15m
        # Paid by the hour alone.
        tariff: { currency: EUR, hourly: 520 }

testCampaign:
  tests:
    # Signal quality, on every satellite, at the top of a pass.
    - { name: SQM, placement: peak, duration: 45m }
    # The routine in-orbit test, from rise to set, on two satellites of each plane.
    - { name: RIOT, placement: wholePass, minDuration: 4h, satellites: ["galileo-?-1", "galileo-?-5"] }
  costRange: { min: 3561, max: 40000 }

# The plans trade money against time. Without this line, the objectives are fituse, fitfrag and fitcost.
search: { objectives: [cost, spanHours] }
