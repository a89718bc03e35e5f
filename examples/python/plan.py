"""Plans in-orbit tests on a GscCluster server, and prints the recommended timetable.

    python3 plan.py localhost:50051

docs/api.md shows how to generate the gsc.v1 modules. GSC_API_KEY is sent where it is set.
"""

import sys
import uuid

from google.protobuf.json_format import ParseDict
from gsc.v1 import campaign_service_pb2 as api

from server import connect

SCENARIO = {
    "name": "galileo-from-python",
    "horizon": {"start": "2024-10-01T00:00:00Z", "end": "2024-10-08T00:00:00Z"},
    "constellations": [
        {"name": "galileo", "walker": {"satellites": 24, "planes": 3, "phasing": 1, "inclinationDeg": 56, "altitudeKm": 23222}},
    ],
    "sites": [{
        "name": "redu", "latitudeDeg": 50.0015, "longitudeDeg": 5.1453, "minElevationDeg": 5,
        "antennas": [{"name": "redu-1", "setup": "900s", "tariff": {"hourly": 456}}],
    }],
    "testCampaign": {"tests": [{"name": "SQM", "placement": "PLACEMENT_PEAK", "duration": "2700s"}]},
    "search": {"evaluations": 100_000},
}


def plan(server):
    # With a request id, sending the request again makes no second campaign.
    request = ParseDict({"scenario": SCENARIO, "requestId": str(uuid.uuid4())}, api.CreateCampaignRequest())
    for booking in server.recommended_plan(server.create(request)).bookings:
        print(booking.start.ToJsonString(), booking.end.ToJsonString(), booking.antenna, booking.satellite, booking.task)


if __name__ == "__main__":
    with connect(sys.argv[1] if len(sys.argv) > 1 else "localhost:50051") as connected:
        plan(connected)
