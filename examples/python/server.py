"""What the examples share: a connection to a GscCluster server. GSC_API_KEY is sent where it is set."""

import os
import sys
from contextlib import contextmanager

import grpc
from gsc.v1 import campaign_pb2, campaign_service_pb2 as api, campaign_service_pb2_grpc, result_pb2


class Server:
    def __init__(self, channel):
        key = os.environ.get("GSC_API_KEY")
        self._metadata = [("authorization", f"Bearer {key}")] if key else []
        self._campaigns = campaign_service_pb2_grpc.CampaignServiceStub(channel)

    def create(self, request):
        return self._campaigns.CreateCampaign(request, metadata=self._metadata).name

    def replan(self, request):
        return self._campaigns.ReplanCampaign(request, metadata=self._metadata).name

    def recommended_plan(self, name):
        """Waits for a campaign's end. Exits with the causes where it found no plan."""
        for campaign in self._campaigns.WatchCampaign(api.WatchCampaignRequest(name=name), metadata=self._metadata):
            state = campaign_pb2.CampaignState.Name(campaign.state)
            print(f"{state}: {campaign.progress.evaluations} plans scored", file=sys.stderr)

        chunks = self._campaigns.DownloadResult(api.DownloadResultRequest(name=name), metadata=self._metadata)
        result = result_pb2.Result.FromString(b"".join(chunk.data for chunk in chunks))
        if not result.plans:
            sys.exit("\n".join(result.infeasibility.causes))
        return result.plans[0]


@contextmanager
def connect(address):
    with grpc.insecure_channel(address) as channel:
        try:
            yield Server(channel)
        except grpc.RpcError as failure:
            sys.exit(f"{failure.code().name}: {failure.details()}")
