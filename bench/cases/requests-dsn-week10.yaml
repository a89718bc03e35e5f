# Week 10 of 2018 on the Deep Space Network, from the files of JPL's SatNet benchmark.
name: requests-dsn-week10
horizon: { start: 2018-03-05T00:00:00Z, end: 2018-03-12T12:00:00Z }
sites: $PUBLIC_DATA/data/satnet/maintenance.csv
taskRequests:
  requests: $PUBLIC_DATA/data/satnet/problems.json
search: { objectives: [hours, unmetRms] }
