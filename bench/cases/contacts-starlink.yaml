# A day of contacts for every Starlink satellite, on four antennas at each of KSAT's 36 sites.
name: contacts-starlink
horizon: { start: 2024-09-25T00:00:00Z, end: 2024-09-26T00:00:00Z }
constellations:
  - name: starlink
    elements: $PUBLIC_DATA/data/elements/active-2024-09-24.txt
    include: ["STARLINK-*"]
sites:
  file: $PUBLIC_DATA/data/stations/ksat.json
  defaults:
    minElevationDeg: 10
    antennas: [{ setup: 1m }, { setup: 1m }, { setup: 1m }, { setup: 1m }]
contactPlan:
  rules: [{ minPeakElevationDeg: 25, minGap: 90m, minPerDay: 2, maxPerDay: 6 }]
