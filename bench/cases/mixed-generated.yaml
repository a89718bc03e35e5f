# Two days of a teleport with three demands. The orbits are ideal, and GeneratedRequests.cs draws the requests.
name: mixed-generated
horizon: { start: 2024-09-25T00:00:00Z, end: 2024-09-27T00:00:00Z }
constellations:
  - { name: navsat, walker: { satellites: 21, planes: 3, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 } }
  - { name: cubesat, walker: { satellites: 60, planes: 4, phasing: 1, inclinationDeg: 97.5, altitudeKm: 525 } }
sites:
  - name: redu
    latitudeDeg: 50.0015
    longitudeDeg: 5.1453
    minElevationDeg: 5
    antennas: [{ name: redu-1, setup: 3m }, { name: redu-2, setup: 3m }]
  - name: kiruna
    latitudeDeg: 67.857
    longitudeDeg: 20.964
    minElevationDeg: 5
    antennas: [{ name: kiruna-1, setup: 3m }, { name: kiruna-2, setup: 3m }]
  - name: maspalomas
    latitudeDeg: 27.7629
    longitudeDeg: -15.6338
    minElevationDeg: 5
    antennas: [{ name: maspalomas-1, setup: 3m }, { name: maspalomas-2, setup: 3m }]
demands:
  - name: commissioning
    satellites: [navsat]
    testCampaign:
      tests: [{ name: SQM, placement: peak, duration: 45m }]
  - name: routine
    satellites: [cubesat]
    contactPlan:
      rules: [{ minPeakElevationDeg: 10, minGap: 1h, minPerDay: 3 }]
  - name: customers
    taskRequests: { requests: requests.csv }
search: { objectives: [customers.profit] }
