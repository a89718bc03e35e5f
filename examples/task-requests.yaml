# A day of requests for three antennas: more than they can serve, so the plan says who is refused, and why.
name: task-requests
horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }

constellations:
  # Two imaging satellites, named imager-1-1 and imager-1-2. For real orbits, use `elements: fleet.tle` instead.
  - name: imager
    walker: { satellites: 2, planes: 1, phasing: 0, inclinationDeg: 97.6, altitudeKm: 550 }

sites:
  - name: kiruna
    latitudeDeg: 67.857
    longitudeDeg: 20.964
    minElevationDeg: 5
    antennas:
      - { name: kiruna-1, setup: 5m, capabilities: [X-band] }
  - name: cebreros
    latitudeDeg: 40.453
    longitudeDeg: -4.368
    minElevationDeg: 10
    antennas:
      - { name: cebreros-1, setup: 45m, teardown: 15m, capabilities: [X-band, Ka-band] }
      - name: cebreros-2
        setup: 45m
        teardown: 15m
        capabilities: [X-band]
        unavailable: [{ start: 2024-10-01T14:00:00Z, end: 2024-10-01T18:00:00Z }]

taskRequests:
  # This list can also be a table, such as `requests: requests.csv`.
  requests:
    # Without windows, a request can take any pass of its satellite, here before noon.
    - { id: commands, satellite: imager-1-1, profit: 5, duration: 6m, latest: 2024-10-01T12:00:00Z }
    # With minPiece it may be split, here over several passes.
    - { id: images, satellite: imager-1-2, profit: 8, duration: 40m, minDuration: 25m, minPiece: 4m, needs: [X-band] }

    # With windows, the satellite needs no orbit. This request takes anything from six hours to eight.
    - id: mars-science
      satellite: mars-orbiter
      profit: 10
      duration: 8h
      minDuration: 6h
      windows:
        - { antennas: [cebreros-1], start: 2024-10-01T01:00:00Z, end: 2024-10-01T13:00:00Z }
        - { antennas: [cebreros-2], start: 2024-10-01T01:00:00Z, end: 2024-10-01T13:00:00Z }
    # An array needs both antennas at once, and this one a longer set-up than theirs.
    - id: jupiter-array
      satellite: jupiter-probe
      profit: 9
      duration: 4h
      setup: 1h
      windows:
        - { antennas: [cebreros-1, cebreros-2], start: 2024-10-01T00:00:00Z, end: 2024-10-01T11:00:00Z }
    - id: solar-science
      satellite: solar-observer
      profit: 6
      duration: 7h
      minDuration: 4h
      needs: [Ka-band]
      windows:
        - { antennas: [cebreros-1], start: 2024-10-01T07:00:00Z, end: 2024-10-01T17:00:00Z }
    # A request need have no satellite.
    - id: calibration
      profit: 2
      duration: 3h
      windows:
        - { antennas: [cebreros-2], start: 2024-10-01T00:00:00Z, end: 2024-10-01T04:00:00Z }

# The default objective is profit. For a front between time and fairness among the satellites:
# search: { objectives: [hours, unmetRms] }
