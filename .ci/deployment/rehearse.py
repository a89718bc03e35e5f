"""rehearse.py MANIFESTS: starts Redis, a silo and a gateway as they are rendered, plans through them, and drains them."""

import os
import secrets
import ssl
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

import yaml
from pods import LOOPBACK, Pod

GSC = ["dotnet", os.environ["GSC"]]


def output_of(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def make_certificate(folder):
    """A self-signed one, as the keys of a TLS Secret."""
    certificate, key = folder / "tls.crt", folder / "tls.key"
    output_of(
        "openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-noenc", "-days", "1",
        "-subj", "/CN=gsc", "-addext", f"subjectAltName=IP:{LOOPBACK}", "-out", certificate, "-keyout", key)
    return {"tls.crt": certificate.read_text(), "tls.key": key.read_text(), "ca.crt": certificate.read_text()}


def addresses_of(manifests, pods):
    """Where each Service's ports lead, through its selector and its target ports."""
    addresses = {}
    for service in (manifest for manifest in manifests if manifest["kind"] == "Service"):
        (pod,) = (pod for pod in pods if service["spec"]["selector"].items() <= pod.labels.items())
        for port in service["spec"]["ports"]:
            addresses[f"{service['metadata']['name']}:{port['port']}"] = f"{LOOPBACK}:{pod.ports[port['targetPort']]}"
    return addresses


def plan_through(address, key, folder):
    scenario = folder / "scenario.yaml"
    scenario.write_text(output_of(*GSC, "init", "testCampaign"))
    subprocess.run(
        [*GSC, "plan", scenario, "--server", address, "--evaluations", "2000", "--out", folder / "plan"],
        env={**os.environ, "GSC_API_KEY": key, "GSC_CA_FILE": str(folder / "tls.crt")},
        stdout=subprocess.DEVNULL, check=True, timeout=120)


def rehearse(manifests, folder):
    made = dict(line.split("=", 1) for line in output_of(*GSC, "serve", "new-key", "ci", "--role", "planner").splitlines())
    tls = make_certificate(folder)
    given = {
        "gsc": {"api-key-hashes": made["GSC_API_KEY_HASHES"], "redis-password": secrets.token_hex(24)},
        "gateway-tls": tls,
        "cluster-tls": tls,
    }
    workloads = {manifest["metadata"]["name"]: manifest for manifest in manifests if "template" in manifest.get("spec", {})}
    redis, silo, gateway = pods = [Pod(workloads[f"gsc-{role}"], given, folder) for role in ("redis", "silo", "gateway")]
    services = addresses_of(manifests, pods)
    inherited = {name: value for name, value in os.environ.items() if name == "PATH" or name.startswith("DOTNET_")}
    trust = urllib.request.HTTPSHandler(context=ssl.create_default_context(cadata=tls["ca.crt"]))
    web = urllib.request.build_opener(urllib.request.ProxyHandler({}), trust)
    try:
        redis.start([], services, inherited, ["--bind", LOOPBACK, "--port", str(redis.ports["redis"]), "--loglevel", "warning"])
        redis.await_probes(web)
        for pod in (silo, gateway):
            pod.start(GSC, services, inherited)
        for pod in (silo, gateway):
            pod.await_probes(web)

        scheme = gateway.container["readinessProbe"]["httpGet"]["scheme"].lower()
        plan_through(f"{scheme}://{services['gsc-gateway:50051']}", made["GSC_API_KEY"], folder)
        for pod in reversed(pods):
            pod.stop()
    finally:
        for pod in (pod for pod in pods if pod.process):
            pod.process.kill()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rehearse([manifest for manifest in yaml.safe_load_all(Path(sys.argv[1]).read_text()) if manifest], Path(scratch))
    print(f"{sys.argv[1]}: started, planned and drained")
