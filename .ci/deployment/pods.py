"""Runs the pods of rendered manifests as plain processes, with every address moved to loopback."""

import re
import socket
import subprocess
import time
import urllib.request

LOOPBACK = "127.0.0.1"
ports_given = set()


def free_port():
    """The system may offer one port twice, since nothing listens on it until its pod starts."""
    while True:
        with socket.socket() as probe:
            probe.bind((LOOPBACK, 0))
            port = probe.getsockname()[1]
        if port not in ports_given:
            ports_given.add(port)
            return port


class Pod:
    """One replica of a Deployment or a StatefulSet."""

    def __init__(self, workload, secrets, folder):
        self.name = workload["metadata"]["name"]
        self.labels = workload["spec"]["template"]["metadata"]["labels"]
        self.spec = workload["spec"]["template"]["spec"]
        (self.container,) = self.spec["containers"]
        self.ports = {port["name"]: free_port() for port in self.container["ports"]}
        self.secrets = secrets
        self.root = folder / self.name
        self.environment = {}
        self.process = None

    def start(self, entry_point, services, inherited, more_args=()):
        """`services` maps each NAME:PORT inside the cluster to its address here."""
        self._mount_volumes()
        self.environment = dict(inherited)
        for variable in self.container["env"]:
            self.environment[variable["name"]] = self._value_of(variable, services)
        args = [self._move_port(self._localise(arg, services)) for arg in self.container["args"]]
        self.process = subprocess.Popen([*entry_point, *args, *more_args], env=self.environment, cwd=self.root)

    def await_probes(self, web):
        for kind in ("startupProbe", "livenessProbe", "readinessProbe"):
            deadline = time.monotonic() + 90
            while kind in self.container and not self._passes(self.container[kind], web):
                assert self.process.poll() is None, f"{self.name} ended with {self.process.returncode}"
                assert time.monotonic() < deadline, f"{self.name} never passed its {kind}"
                time.sleep(0.2)

    def stop(self):
        self.process.terminate()
        code = self.process.wait(self.spec.get("terminationGracePeriodSeconds", 30))
        assert code == 0, f"{self.name} ended with {code} on SIGTERM"

    def url_of(self, request):
        return f"{request['scheme'].lower()}://{LOOPBACK}:{self.ports[request['port']]}{request['path']}"

    def _mount_volumes(self):
        secret_names = {volume["name"]: volume.get("secret", {}).get("secretName") for volume in self.spec.get("volumes", [])}
        for mount in self.container["volumeMounts"]:
            folder = self.root / mount["mountPath"].lstrip("/")
            folder.mkdir(parents=True)
            if secret := secret_names.get(mount["name"]):
                for key, content in self.secrets[secret].items():
                    (folder / key).write_text(content)

    def _value_of(self, variable, services):
        match variable:
            case {"value": text}:
                return self._localise(text, services)
            case {"valueFrom": {"secretKeyRef": {"name": name, "key": key}}}:
                return self.secrets[name][key]
            case {"valueFrom": {"fieldRef": {"fieldPath": "status.podIP"}}}:
                return LOOPBACK
        raise ValueError(f"No stand-in for {variable}")

    def _localise(self, text, services):
        if any(text.startswith(mount["mountPath"]) for mount in self.container["volumeMounts"]):
            return f"{self.root}{text}"
        for inside, here in {**services, "0.0.0.0": LOOPBACK}.items():
            text = text.replace(inside, here)
        return re.sub(r"\$\((\w+)\)", lambda reference: self.environment[reference[1]], text)

    def _move_port(self, arg):
        moved = {port["containerPort"]: self.ports[port["name"]] for port in self.container["ports"]}
        return re.sub(r"(?<=-port=)\d+$", lambda port: str(moved[int(port[0])]), arg)

    def _passes(self, probe, web):
        try:
            if "httpGet" in probe:
                web.open(urllib.request.Request(self.url_of(probe["httpGet"])), timeout=10).close()
            elif "tcpSocket" in probe:
                socket.create_connection((LOOPBACK, self.ports[probe["tcpSocket"]["port"]]), timeout=10).close()
            else:
                command = [part.replace("redis-cli", f"redis-cli -p {self.ports['redis']}") for part in probe["exec"]["command"]]
                return subprocess.run(command, env=self.environment, stderr=subprocess.DEVNULL).returncode == 0
            return True
        except OSError:
            return False
