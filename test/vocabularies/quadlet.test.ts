import { describe, expect, test } from "vitest";
import { formats, parseDocument } from "../../server/src/index.js";
import { SUMMARIES, keyTypes } from "../../server/src/vocabularies/systemd/quadlet/facts.js";
import { KEYS } from "../../server/src/vocabularies/systemd/quadlet/table.js";
import { describeWithData, readData } from "../support/data.js";
import { filesOf } from "./tool-files.js";
import type { Case } from "./tool-files.js";

const START = "[Container]\nImage=registry.example/tides:1\n";

describe(".container", () => {
  const { accepts, flags, completions, hover, mend } = filesOf(formats.systemd, "web.container");
  const lines = (...cases: Case[]) => cases.map(([marked, ...rest]): Case => [`${START}${marked}\n`, ...rest]);

  accepts(
    "",
    "[Container]\nRootfs=/srv/root\n",
    '[Container]\nImage="Registry.Example:5000/a/b:RC1@sha256:0a"\n',
    ...[
      "PublishPort=80\nPublishPort=127.0.0.1::80/udp\nPublishPort=[::]:8000-8009:9000-9009\nPublishPort=%i:80\nPublishPort=${PORT}:80",
      "Volume=/data\nVolume=%h/a b:/c:ro,Z\nVolume=./a:/b:idmap=uids=0-1-10\nVolume=a.volume:%h\nVolume=%t/x.sock:%t/x.sock:z",
      "Environment=A=1 \"B=two words\" C='x y' HOST_TOKEN\nEnvironment=http_proxy\nLabel=rule=Host(`a.example`) full=50%%",
      'ReadOnly="True"\nNotify=healthy\nPull=Newer\nHealthInterval=disable\nHealthTimeout="1m30s"\nMemory=1.5GiB\nStopSignal=SIGRTMIN+3',
      "AddCapability=net_admin,CAP_CHOWN SYS_TIME\nDropCapability=all\nDNS=none\nAddHost=a;b:::1\nAddHost=h:host-gateway",
      "AddDevice=-/dev/dri:/dev/dri:rw a.example/gpu=all\nUIDMap=+1000:@1000:1 0:1\nTimezone=Etc/GMT+1",
      "Secret=tyep,type=env,target=A\nMount=type=bind,src=/a,dst=/b,ro=true\nUserNS=keep-id:uid=1\nUlimit=nofile=-1:-1",
      "Exec=sh -c 'a && b # c'\nHealthCmd=curl -f localhost || exit 1\n[Quadlet]\nDefaultDependencies=false\n[X-Ours]\nA=1",
      "[Service]\nType=oneshot\nRestart=no\n[Install]\nWantedBy=default.target\n[Unit]\nAfter=db.container a.pod b.network",
    ].map((text) => `${START}${text}\n`),
  );

  flags(
    ["[«Container»]\nContainerName=web\n", "required-key"],
    ["[Container]\n«Imgae»=a\n", "unknown-key", "Image"],
    ["[Container]\nImage=«https://»registry.example/a\n", "bad-value", ""],
    ["[Container]\nImage=«ghcr.io/Owner/a:V1»\n", "bad-value", "ghcr.io/owner/a:V1"],
    ...lines(
      ["«PublishPorts»=8080:80", "unknown-key", "PublishPort"],
      ["«Ports»=8080:80", "unknown-key", null],
      ["«X-Owner»=me", "unknown-key"],
      ["«Restart»=always", "wrong-section"],
      ["EnvironmentFile=«-»/etc/web.env", "bad-value", null],
      ["AddDevice=«dev/dri»", "bad-value"],
      ["UIDMap=«0-1000»", "bad-value"],
      ["[Service]\n«PublishPort»=80", "wrong-section"],
      ["[Service]\n«After»=a.service", "wrong-section"],
      ["Memory=«1Gi»", "bad-value", "1GiB"],
      ["PublishPort=«0:80»", "bad-value"],
      ["«Rootfs»=/srv", "conflicting-keys"],
      ["«Group»=100", "required-key"],
      ["«VolatileTmp»=true", "obsolete"],
      ['PublishPort=«"8080:80"»', "bad-value", "8080:80"],
      ["PublishPort=«80800:80»", "bad-value"],
      ["PublishPort=«80:80 443:443»", "bad-value"],
      ["PublishPort=«80-82:80-81»", "bad-value"],
      ["PublishPort=«127.0.0.1:80»", "bad-value", null],
      ["PublishPort=«53/udp:53/udp»", "bad-value"],
      ["PublishPort=8080:80 «# the site»", "trailing-note"],
      ["Volume=«~»/data:/data", "bad-value", "%h"],
      ["Volume=%h/data:«data»", "bad-value"],
      ["Volume=/a:/b:«ro:Z»", "bad-value", "ro,Z"],
      ["Volume=/a:/b:Z,«readonly»", "bad-value", "ro"],
      ["Environment=«GREETING=good day»", "bad-value", null],
      ["ReadOnly=«y»", "bad-value"],
      ["AutoUpdate=«regsitry»", "bad-value", "registry"],
      ["HealthInterval=«30»", "bad-value", null],
      ["HealthInterval=«1min 30s»", "bad-value", "1m30s"],
      ["AddCapability=«NET_ADMN»", "bad-value", "NET_ADMIN"],
      ["UserNS=«keepid»", "bad-value", "keep-id"],
      ["Secret=a,«traget»=B", "bad-value", "target"],
      ["Pod=«web»", "bad-value", null],
      ["ContainerName=«my web»", "bad-value"],
      ["PodmanArgs=--init «# reaps children»", "trailing-note"],
      ["[Service]\nType=«simple»", "conflicting-keys"],
      ["[Service]\nRestart=«alwys»", "bad-value", "always"],
      ["[«Volume»]\nVolumeName=a", "wrong-section"],
    ),
  );

  test("a key of systemd's moves to its section", () => {
    expect(mend(`${START}Restart=always\n[Service]\nNice=1\n`)).toBe(`${START}[Service]\nNice=1\nRestart=always\n`);
  });

  test("help", () => {
    expect(completions("‸")).toEqual(expect.arrayContaining(["container", "[Container]", "[Install]"]));
    expect(completions("[Container]\n‸")[0]).toBe("Image");
    expect(completions(`${START}AutoUpdate=‸`)).toEqual(["registry", "local"]);
    expect(hover(`${START}Mem‸ory=1g`)).toMatchObject({ takes: "a size", since: "Podman 5.5" });
  });
});

describe("the other files", () => {
  const files = (path: string) => filesOf(formats.systemd, path);
  files("a.volume").accepts("[Volume]\n", "[Volume]\nDevice=tmpfs\nType=tmpfs\nOptions=size=1g\nUser=1000\n");
  files("a.volume").flags(["[Volume]\n«Type»=nfs\n", "required-key"], ["[Volume]\nUser=«www»\n", "bad-value"]);
  files("a.pod").flags(["[Pod]\n«Name»=a\n", "unknown-key"]);
  files("a.kube").flags(["[«Kube»]\nPublishPort=80\n", "required-key"]);
  files("a.image").flags(["[«Image»]\nArch=arm64\n", "required-key"]);
  files("a.build").accepts("[Build]\nImageTag=localhost/a\nFile=Containerfile\nSetWorkingDirectory=unit\n");
  files("a.build").flags(["[Build]\nImageTag=localhost/a\nFile=«Containerfile»\n", "required-key"]);
  files("a.network").flags(
    ["[Network]\nSubnet=«10.89.0.0»\n", "bad-value"],
    ["[Network]\n«Subnte»=10.89.0.0/24\n", "unknown-key", "Subnet"],
  );
  for (const path of ["web.container.d/port.conf", "container.d/port.conf", "web@.container"]) {
    files(path).accepts("[Container]\nPublishPort=80\n");
  }
});

test.each([
  ["a.network", "[Network]\n", "Podman"],
  ["a.network", "[Network]\nDNS=192.0.2.1\n", "Podman"],
  ["a.network", "[Unit]\nDescription=a\n[Network]\nDHCP=yes\n", "Podman"],
  ["a.network", "[Network]\nLabel=a=b\n", "Podman"],
  ["containers/systemd/a.network", "", "Podman"],
  ["a.network", "", "networkd"],
  ["a.network", "[Network]\nDHCP=yes\n", "networkd"],
  ["a.network", "[Match]\nName=a\n[Network]\nSubnet=10.0.0.0/8\n", "networkd"],
  ["a.network.d/dns.conf", "[Network]\nDNS=192.0.2.1\n", "networkd"],
  ["etc/systemd/network/a.network", "[Network]\n", "networkd"],
])("%s with %j is read by %s", (path, text, reader) => {
  expect(parseDocument(formats.systemd, text, { path }).format.vocabulary?.program.name).toBe(reader);
});

test("our facts name only keys that the table has", () => {
  const rows = KEYS.trim()
    .split("\n")
    .map((row) => row.split(" "));
  const known = rows.flatMap(([section, ...keys]) =>
    keys.map((key) => key.split(":")[0]).flatMap((key) => [key, `${section}/${key}`]),
  );
  const named = [
    ...keyTypes().flatMap(([, keys]) => keys.split(/\s+/)),
    ...SUMMARIES.trim()
      .split("\n")
      .map((row) => row.split(" ")[0]),
  ];
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

describeWithData("real files of networkd and Quadlet", () => {
  test("have one true mistake", () => {
    const files = readData("corpus/more/manifest.tsv").match(
      /^[^\t]+\.(network|netdev|link|container|pod|volume|kube|image|build)(?=\t)/gm,
    )!;
    const findings = files.flatMap((path) =>
      parseDocument(formats.systemd, readData("corpus", path), { path })
        .diagnostics()
        .map(({ severity, message }) => `${severity}: ${message}`),
    );
    expect(files.length).toBeGreaterThan(50);
    expect([...new Set(findings)]).toEqual([
      "warning: Pod= names a .pod file, with its ending. Quadlet makes no service of the file.",
    ]);
  });
});
