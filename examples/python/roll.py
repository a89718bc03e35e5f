"""Plans two days ahead, day after day, on a GscCluster server. Each replan sends only what has changed.

    python3 roll.py localhost:50051

The providers' answers and the failures are drawn at random here. In operations they come from the providers' own systems,
and fresh element sets go into the same request, under "elements". Set it up as for plan.py.
"""

import random
import sys
import uuid
from datetime import datetime, timedelta, timezone

from google.protobuf.json_format import ParseDict
from gsc.v1 import campaign_service_pb2 as api

from server import connect

DAYS = 14
FIRST_DAY = datetime(2024, 10, 1, tzinfo=timezone.utc)


def horizon(day):
    start = FIRST_DAY + timedelta(days=day)
    return {"start": start.isoformat(), "end": (start + timedelta(days=2)).isoformat()}


def site(name, provider, latitude, longitude):
    return {
        "name": name, "provider": provider, "latitudeDeg": latitude, "longitudeDeg": longitude, "minElevationDeg": 5,
        "antennas": [{"name": f"{name}-1", "setup": "120s"}],
    }


SCENARIO = {
    "name": "cubesats-day-after-day",
    "horizon": horizon(0),
    "constellations": [{"name": "cubesat", "walker": {"satellites": 6, "planes": 2, "inclinationDeg": 97.5, "altitudeKm": 525}}],
    "providers": [{"name": "arctic"}, {"name": "antarctic"}],
    "sites": [site("svalbard", "arctic", 78.23, 15.41), site("troll", "antarctic", -72.01, 2.53)],
    "contactPlan": {"rules": [{"minPerDay": 3, "maxPerDay": 5, "minGap": "7200s", "maxGap": "43200s"}]},
    "search": {"evaluations": 5000, "maxPlans": 1},
}


def news(plan, asked, now, draw):
    """The statuses that have changed since yesterday, by booking id."""
    statuses = {booking.id: "REFUSED" if draw() < 0.1 else "CONFIRMED" for booking in asked}
    for booking in plan.bookings:
        if booking.end.seconds <= now.timestamp() and statuses.get(booking.id) != "REFUSED" and draw() < 0.05:
            statuses[booking.id] = "FAILED"
    return {booking_id: f"BOOKING_STATUS_{status}" for booking_id, status in statuses.items()}


def roll(server):
    draw = random.Random(1).random
    request = ParseDict({"scenario": SCENARIO, "requestId": str(uuid.uuid4())}, api.CreateCampaignRequest())
    name = server.create(request)
    plan = server.recommended_plan(name)
    asked = list(plan.bookings)

    for day in range(1, DAYS + 1):
        now = FIRST_DAY + timedelta(days=day)
        changed = {"now": now.isoformat(), "horizon": horizon(day), "statuses": news(plan, asked, now, draw)}
        name = server.replan(ParseDict({"name": name, "requestId": str(uuid.uuid4()), **changed}, api.ReplanCampaignRequest()))
        plan = server.recommended_plan(name)

        asked = [booking for actions in plan.changes.actions for booking in actions.ask]
        for actions in plan.changes.actions:
            print(f"{now:%Y-%m-%d} {actions.provider}: cancel {len(actions.cancel)}, ask for {len(actions.ask)}")


if __name__ == "__main__":
    with connect(sys.argv[1] if len(sys.argv) > 1 else "localhost:50051") as connected:
        roll(connected)
