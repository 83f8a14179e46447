// What Quadlet cannot tell: each key's type, what replaces old keys, and our sentences.
import type { ValueType, Word } from "../../../authoring.js";
import { isAddress, isIPv6, isPrefix } from "../values/addresses.js";
import { devices, file, idMaps, settings } from "./paths.js";
import * as parts from "./specifications.js";
import { boolean, capabilities, count, duration, host, interval, nameServer, notify, objectName } from "./values.js";
import { judgedType, oneOf, signal, size, slipIn, testedType } from "./values.js";
import { assignments, commandArguments } from "./word-lists.js";

const PULL = "always missing never newer ~ifmissing ~ifnotpresent ~ifnewer";

const openSet = (name: string, words: string[]) =>
  judgedType(name, words[0], "removed", (text) => slipIn(text, words), words);
const isSubnet = (text: string) => text.includes("/") && isPrefix(text);

/** A key with no section has that type in every section. Those that are not here take any text. */
export function keyTypes(): (readonly [ValueType, string])[] {
  return [
    [
      boolean,
      `EnvironmentHost HttpProxy NoNewPrivileges ReadOnly ReadOnlyTmpfs RunInit SecurityLabelDisable SecurityLabelNested
      StartWithPod VolatileTmp KubeDownForce DisableDNS IPv6 Internal NetworkDeleteOnStop Copy ForceRM TLSVerify AllTags
      Quiet DefaultDependencies`,
    ],
    [notify, "Notify"],
    [
      count,
      "HealthMaxLogCount HealthMaxLogSize HealthRetries HealthStartupRetries HealthStartupSuccess PidsLimit Retry StopTimeout",
    ],
    [duration, "HealthStartPeriod HealthStartupTimeout HealthTimeout RetryDelay"],
    [interval, "HealthInterval HealthStartupInterval"],
    [size, "Memory ShmSize"],
    [signal, "StopSignal ReloadSignal"],
    [capabilities, "AddCapability DropCapability"],
    [objectName, "ContainerName PodName NetworkName VolumeName"],
    [host, "AddHost"],
    [nameServer, "DNS"],
    [testedType("an IP address", "10.89.0.10", "removed", isAddress), "IP"],
    [testedType("an IPv6 address", "fd00::10", "removed", isIPv6), "IP6"],
    [testedType("an IP address", "10.89.0.1", "kept", (text) => text.split(",").every(isAddress)), "Gateway"],
    [testedType("a subnet with its prefix length", "10.89.0.0/24", "kept", isSubnet), "Subnet"],
    [
      testedType(
        "a subnet, or FIRST-LAST",
        "10.89.0.128/25",
        "kept",
        (text) => isSubnet(text) || (/^[^-]+-[^-]+$/.test(text) && text.split("-").every(isAddress)),
      ),
      "IPRange",
    ],
    [
      {
        ...testedType("a numeric ID", "1000", "removed", (text) => /^\d+$/.test(text)),
        onBadValue: "Quadlet reads it as 0.",
      },
      "Volume/User Volume/Group",
    ],
    [file, "EnvironmentFile Yaml File IgnoreFile ConfigMap AuthFile CertDir SeccompProfile Rootfs"],
    [devices, "AddDevice"],
    [settings, "LogOpt"],
    [{ ...settings, example: "net.ipv4.ip_forward=1" }, "Sysctl"],
    [idMaps, "UIDMap GIDMap"],
    [
      testedType("a time zone", "Europe/Oslo", "removed", (text) => /^[\w+/-]+$/.test(text), ["local", "UTC"]),
      "Timezone",
    ],
    [parts.publishedPort, "PublishPort"],
    [parts.exposedPort, "ExposeHostPort"],
    [parts.volume, "Volume"],
    [parts.mount, "Mount"],
    [parts.secret, "Secret"],
    [parts.image, "Image ImageTag Artifact"],
    [parts.pod, "Pod"],
    [parts.network, "Network"],
    [parts.userNamespace, "UserNS"],
    [parts.limit, "Ulimit"],
    [assignments, "Environment Label Annotation BuildArg Network/Options"],
    [commandArguments, "Exec PodmanArgs GlobalArgs ReloadCmd"],
    [parts.kubeUpdates, "Kube/AutoUpdate"],
    [oneOf("registry local ~image ~disabled"), "AutoUpdate"],
    [oneOf("split enabled no-conmon disabled"), "CgroupsMode"],
    [oneOf("none kill restart stop"), "HealthOnFailure"],
    [oneOf("journald k8s-file none passthrough passthrough-tty ~json-file"), "LogDriver"],
    [oneOf(PULL, { ignoreCase: true }), "Pull Policy"],
    [oneOf(`${PULL} ~true ~false`, { ignoreCase: true }), "Build/Pull"],
    [oneOf("stop continue"), "ExitPolicy"],
    [oneOf("all any none"), "ExitCodePropagation"],
    [
      { ...oneOf("yaml unit", { ignoreCase: true }), onBadValue: "Quadlet makes no service of the file." },
      "Kube/SetWorkingDirectory",
    ],
    [oneOf("host-local dhcp none"), "IPAMDriver"],
    [openSet("a driver", ["bridge", "macvlan", "ipvlan"]), "Network/Driver"],
    [openSet("a driver", ["local", "image"]), "Volume/Driver"],
  ];
}

const REMAP: Word["obsolete"] = { note: "UserNS=, UIDMap= and GIDMap= have taken its place." };

export const OBSOLETE: Readonly<Record<string, Word["obsolete"]>> = {
  RemapUsers: REMAP,
  RemapUid: REMAP,
  RemapGid: REMAP,
  RemapUidSize: REMAP,
  VolatileTmp: { note: "Tmpfs=/tmp has taken its place." },
};

/** What Compose or `podman run` call things, in lower case, where that is too far from our name to pass for a slip. */
export const GUESSES: Readonly<Record<string, string>> = {
  command: "Exec",
  cmd: "Exec",
  args: "Exec",
  env: "Environment",
  envfile: "EnvironmentFile",
  port: "PublishPort",
  ports: "PublishPort",
  publish: "PublishPort",
  expose: "ExposeHostPort",
  device: "AddDevice",
  devices: "AddDevice",
  capadd: "AddCapability",
  capdrop: "DropCapability",
  init: "RunInit",
  workdir: "WorkingDir",
  tz: "Timezone",
};

/** The most used come first, here and below. */
export const SECTIONS: string = `
Container The container that the service runs.
Pod A pod, which containers join with Pod=.
Kube Kubernetes YAML that the service plays.
Network A network that is made if it is not there yet.
Volume A named volume that is made if it is not there yet.
Image An image to pull.
Build An image to build.
Artifact An OCI artifact to pull.
Quadlet How Quadlet makes the service.`;

export const SUMMARIES: string = `
Image The image, by its full name or as the name of a .image or .build file.
ContainerName The container's name. Without it, that is "systemd-" and the unit's name.
PublishPort A port of the host that leads to one of the container. Repeat the key for more.
Volume A folder or a named volume to mount. Repeat the key for more.
Environment Variables for the container's processes.
Network The network to join.
AutoUpdate Where "podman auto-update" looks for a newer image.
Exec The arguments that follow the image's name. No shell reads them.
EnvironmentFile A file of variables. A relative path starts at this file's folder.
Label Labels, each as NAME=value.
Pod The .pod file whose pod this container joins.
Secret A Podman secret to pass in, as a file or as a variable.
UserNS How the container's users map to the host's.
PodmanArgs More options for Podman, for what has no key of its own.
Container/User The user that runs inside the container.
Container/Group The group that runs inside the container. It needs User=.
HealthCmd A command, run inside the container, that succeeds while it is healthy.
HealthInterval The time between health checks.
HealthTimeout How long one health check may take.
HealthRetries How many health checks must fail in a row before the container is unhealthy.
HealthStartPeriod How long after the start a failed health check does not count.
HealthOnFailure What Podman does when the container becomes unhealthy.
Notify Who tells systemd that the service has started: the program if true, or the first good health check.
AddCapability Capabilities that the container gets besides the usual ones.
DropCapability Capabilities that are taken from the container.
AddDevice A device of the host to pass in. After "-", it may be absent.
HostName The host name inside the container.
Timezone The time zone inside the container, or "local" for the host's.
ReadOnly Whether the container's own file system is read-only.
NoNewPrivileges Whether processes are kept from gaining privileges, as by setuid.
SecurityLabelDisable Whether SELinux stops separating this container.
Tmpfs A place for a file system in memory.
Mount A mount with named options, for what Volume= cannot say.
Pull When the image is fetched from its registry.
LogDriver Where the container's output goes.
LogOpt An option of the log driver.
Entrypoint The program to run in place of the image's own.
WorkingDir The folder inside the container in which its program starts.
Memory The most memory that the container may use.
ReloadCmd A command that "systemctl reload" runs inside the container.
DNS A name server. Repeat the key for more.
VolumeName The volume's name. Without it, that is "systemd-" and the file's name.
NetworkName The network's name. Without it, that is "systemd-" and the file's name.
PodName The pod's name. Without it, that is "systemd-" and the file's name.
Subnet The network's addresses. Repeat the key for another family.
Gateway The router of the subnet that stands in the same place in its list.
IPv6 Whether the network has IPv6 too.
Internal Whether the network is cut off from the outside.
Driver What provides it.
Yaml The file to play. A relative path starts at this file's folder.
ImageTag The name that the image gets.
File The Containerfile to build from.
SetWorkingDirectory The folder that relative paths start at.
ServiceName The name of the service that is made, without ".service".
DefaultDependencies Whether the service waits for the network.`;
