"""Plans in-orbit tests on a GscCluster server, and prints the recommended timetable.

    python3 plan.py localhost:50051

docs/api.md shows how to generate the gsc.v1 modules. GSC_API_KEY is sent where it is set.
"""

import os
import sys
import uuid

import grpc
from google.protobuf.json_format import ParseDict
from gsc.v1 import campaign_pb2, campaign_service_pb2 as api, campaign_service_pb2_grpc, result_pb2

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


def plan(campaigns, metadata):
    # With a request id, sending the request again makes no second campaign.
    request = ParseDict({"scenario": SCENARIO, "requestId": str(uuid.uuid4())}, api.CreateCampaignRequest())
    name = campaigns.CreateCampaign(request, metadata=metadata).name

    for campaign in campaigns.WatchCampaign(api.WatchCampaignRequest(name=name), metadata=metadata):
        print(f"{campaign_pb2.CampaignState.Name(campaign.state)}: {campaign.progress.evaluations} plans scored", file=sys.stderr)

    chunks = campaigns.DownloadResult(api.DownloadResultRequest(name=name), metadata=metadata)
    return result_pb2.Result.FromString(b"".join(chunk.data for chunk in chunks))


def main(address):
    key = os.environ.get("GSC_API_KEY")
    metadata = [("authorization", f"Bearer {key}")] if key else []
    with grpc.insecure_channel(address) as channel:
        try:
            result = plan(campaign_service_pb2_grpc.CampaignServiceStub(channel), metadata)
        except grpc.RpcError as failure:
            sys.exit(f"{failure.code().name}: {failure.details()}")

    if not result.plans:
        sys.exit("\n".join(result.infeasibility.causes))
    for booking in result.plans[0].bookings:
        print(booking.start.ToJsonString(), booking.end.ToJsonString(), booking.antenna, booking.satellite, booking.task)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "localhost:50051")
