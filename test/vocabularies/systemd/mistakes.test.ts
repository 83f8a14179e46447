import { describe, expect, it } from "vitest";
import { unmark } from "../../support/documents.js";
import { diagnose, open } from "./support.js";

const RUNS = "[Service]\nExecStart=/bin/tides\n";

/** A line, in a unit that is right without it. */
function unitWith(line: string): [path: string, text: string] {
  if (/^On(?:Calendar|Boot)/.test(line)) return ["a.timer", `[Timer]\n${line}\n`];
  if (line.startsWith("Listen")) return ["a.socket", `[Socket]\n${line}\n`];
  if (/^(?:After|Desc|Doc|Condition)/.test(line)) return ["a.service", `${RUNS}[Unit]\n${line}\n`];
  if (/^(?:WantedBy|Alias)/.test(line)) return ["a.service", `${RUNS}[Install]\n${line}\n`];
  return ["a.service", `${line.startsWith("ExecStart=") ? "[Service]\n" : RUNS}${line}\n`];
}

/** Exactly one diagnostic, on the «marked» text. Gives the text after its preferred fix, if it has one. */
function fixed(path: string, marked: string, verdict: string): string | undefined {
  const { text, spans } = unmark(marked);
  const document = open(path, text);
  const found = document.diagnostics();
  expect(
    found.map(({ from, to, code, severity }) => ({ from, to, verdict: severity === "error" ? `${code}!` : code })),
  ).toEqual([{ ...spans[0], verdict }]);
  const fix = document.fixes(found[0]).find(({ preferred }) => preferred);
  return fix?.changes
    .toSorted((a, b) => b.from - a.from)
    .reduce((all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to), text);
}

describe("a wrong line", () => {
  // "!" marks an error. Without a mended line, no fix is sure enough to be preferred.
  it.each<[string, string, string?]>([
    ["Restart=«alway»", "bad-value", "Restart=always"],
    ["Restart=«true»", "bad-value"],
    ['Restart=«"always"»', "bad-value", "Restart=always"],
    ["Restart=«always;»", "bad-value", "Restart=always"],
    ["Restart=always «# why»", "trailing-note", "# why\nRestart=always"],
    ["Type=«one-shot»", "bad-value", "Type=oneshot"],
    ["PrivateTmp=«ture»", "bad-value", "PrivateTmp=true"],
    ["DynamicUser=«maybe»", "bad-value!"],
    ["RestartSec=1h 5«mins»", "bad-value", "RestartSec=1h 5min"],
    ["RestartSec=5«ns»", "bad-value"],
    ["MemoryMax=«512MB»", "bad-value", "MemoryMax=512M"],
    ["MemoryMax=«0»", "bad-value"],
    ["«MemoryLimit»=1G", "obsolete", "MemoryMax=1G"],
    ["«CPUShares»=512", "obsolete"],
    ["CPUQuota=«50»", "bad-value"],
    ["LimitNOFILE=«unlimited»", "bad-value", "LimitNOFILE=infinity"],
    ['LimitNOFILE=«"1024"»', "bad-value", "LimitNOFILE=1024"],
    ["LimitNOFILE=«4096:1024»", "bad-value"],
    ["Nice=«20»", "bad-value"],
    ["UMask=«0088»", "bad-value"],
    ["User=«www:www»", "bad-value!"],
    ['User=«"www"»', "bad-value", "User=www"],
    ["WorkingDirectory=«~/tides»", "bad-value!"],
    ["WorkingDirectory=-«tides»", "bad-value"],
    ['WorkingDirectory=«"/opt/tide tables"»', "bad-value!", "WorkingDirectory=/opt/tide tables"],
    ["ReadWritePaths=/a -«b»", "bad-value"],
    ["RuntimeDirectory=«/run/tides»", "bad-value"],
    ["PIDFile=«/var/run»/a.pid", "obsolete", "PIDFile=/run/a.pid"],
    ["Environment=A=1 «OPTS=-x -Dy=z» B=2", "bad-value", 'Environment=A=1 "OPTS=-x -Dy=z" B=2'],
    ["Environment=«export »A=b", "bad-value", "Environment=A=b"],
    ["Environment=«A» = b", "bad-value"],
    ['Environment=«"A=b»', "bad-value"],
    ["Environment=A=b«%2»0c", "bad-value"],
    ["StandardOutput=«syslog»", "obsolete", "StandardOutput=journal"],
    ["StandardOutput=«/var/log/a»", "bad-value"],
    ["StandardOutput=«apend:»/var/log/a", "bad-value", "StandardOutput=append:/var/log/a"],
    ["KillSignal=«sigterm»", "bad-value", "KillSignal=SIGTERM"],
    ["AmbientCapabilities=«NET_RAW»", "bad-value", "AmbientCapabilities=CAP_NET_RAW"],
    ["SuccessExitStatus=0«,1, »2", "bad-value", "SuccessExitStatus=0 1 2"],
    ["SystemCallFilter=«-»@mount", "bad-value", "SystemCallFilter=~@mount"],
    ["SystemCallFilter=@system-service «~@mount»", "bad-value"],
    ["SystemCallFilter=«system-service»", "bad-value", "SystemCallFilter=@system-service"],
    ["SystemCallErrorNumber=«EPREM»", "bad-value", "SystemCallErrorNumber=EPERM"],
    ["IPAddressAllow=localhost «10.0.0.256»", "bad-value"],
    ["ExecStart=«./run.sh»", "bad-value!"],
    ["ExecStart=-«./run.sh»", "bad-value"],
    ["ExecStart=/bin/sh -c «'tides»", "bad-value!"],
    ["ExecStart=/bin/tides «%F»", "bad-value"],
    ['ExecStart=/bin/grep "a«\\.»b"', "bad-value", 'ExecStart=/bin/grep "a\\\\.b"'],
    ["ExecStart=/bin/tides «>» /tmp/log 2>&1", "shell-syntax"],
    ["ExecStart=/bin/tides \\\n  --all «|» tee", "shell-syntax"],
    ["ExecStart=«cd» /opt && ./run", "shell-syntax"],
    ["ExecStart=«TZ=UTC» tides", "shell-syntax"],
    ["ExecStart=/bin/tides «&»", "shell-syntax"],
    ["ExecStop=/bin/kill «$(cat» /run/a.pid)", "shell-syntax"],
    ["ExecStop=/bin/rm «/tmp/a/*»", "shell-syntax"],
    ["ExecStop=/bin/tides -v «# say more»", "trailing-note", "# say more\nExecStop=/bin/tides -v"],
    ["ExecStart=/bin/sh -c 'a $(date +«%Y-%m»)'", "no-effect", "ExecStart=/bin/sh -c 'a $(date +%%Y-%%m)'"],
    ["ExecStart=/bin/a -p=«$P»\nEnvironment=P=1", "no-effect", "ExecStart=/bin/a -p=${P}\nEnvironment=P=1"],
    ["ExecStart=«${BIN}» -x\nEnvironment=BIN=/bin/a", "no-effect"],
    ["OnCalendar=«dayly»", "bad-value", "OnCalendar=daily"],
    ["OnCalendar=*:«*/5»", "bad-value", "OnCalendar=*:0/5"],
    ["OnCalendar=«0 3 * * *»", "bad-value"],
    ["OnCalendar=*-*-* «24»:00", "bad-value"],
    ["OnCalendar=03:00 «Europe/Berln»", "bad-value", "OnCalendar=03:00 Europe/Berlin"],
    ["OnCalendar=«Mon 2030-01-01»", "no-effect"],
    ["OnCalendar=«*-02-30» 03:00", "no-effect"],
    ["OnCalendar=«11-31»", "no-effect"],
    ["ListenStream=«localhost:80»", "bad-value"],
    ["ListenStream=«:80»", "bad-value", "ListenStream=80"],
    ["After=a.service «network»", "bad-value", "After=a.service network.target"],
    ["After=«postgresql»", "bad-value"],
    ["After=a.service«, »b.service", "bad-value", "After=a.service b.service"],
    ["WantedBy=«multiuser.target»", "no-effect", "WantedBy=multi-user.target"],
    ["Alias=«multi-user.target»", "bad-value"],
    ["Alias=multi-user.target.wants/a.service «other/a.service»", "bad-value"],
    ["Documentation=«tides(8)»", "bad-value", "Documentation=man:tides(8)"],
    ["ConditionPathExists=!«etc/a»", "bad-value"],
    ["ConditionArchitecture=«x86_64»", "bad-value", "ConditionArchitecture=x86-64"],
    ["«Persistent»=true", "wrong-section"],
    ["«WorkDir»=/a", "unknown-key", "WorkingDirectory=/a"],
  ])("%j is %s", (line, verdict, mended) => {
    const [path] = unitWith(unmark(line).text);
    const text = unitWith(unmark(line).text)[1].replace(unmark(line).text, () => line);
    expect(fixed(path, text, verdict)).toBe(mended && unitWith(mended)[1]);
  });

  it("is never an error in a drop-in, which cannot keep the unit from loading", () => {
    fixed("a.service.d/a.conf", "[Service]\nWorkingDirectory=«tides»\n", "bad-value");
  });

  it("offers to run a command in a shell", () => {
    const document = open("a.service", "[Service]\nExecStart=-/bin/a > b\n");
    const [{ changes }] = document.fixes(document.diagnostics()[0]);
    expect(changes).toMatchObject([{ from: 21, to: 31, insert: "/bin/sh -c '/bin/a > b'" }]);
  });
});

describe("a right line that is easy to flag", () => {
  it.each([
    'ExecStart=/bin/sh -c "a && b > c # d"',
    "ExecStart=/usr/bin/ssh host tides > /tmp/log",
    "ExecStart=/usr/bin/tcpdump len > 100",
    "ExecStart=/usr/bin/cut -d | -f 1",
    "ExecStart=/usr/bin/find /tmp -exec rm {} \\;",
    "ExecStart=/usr/bin/run --label rule=Host(`a`) --need >=1.0 $(POD_NAME) <user>",
    "ExecStart=/usr/bin/mosquitto_sub -t # -v",
    "ExecStart=|tides | tee /tmp/log",
    'ExecStart=-@"/opt/tide tables/run" tides $OPTS ${HOME}/a 100%',
    "ExecStart=%h/bin/tides --on %i",
    "ExecStart=/bin/date +%%F",
    "ExecStart=${PREFIX}/bin/tides",
    "ExecStart=__INSTALL_DIR__/tides",
    "WorkingDirectory={home}/tides",
    "WorkingDirectory=~",
    "WorkingDirectory=/mnt/Disk #2",
    "User=first.last@example.org",
    "Environment='A=b c' D=\"e # f\" G=",
    'CapabilityBoundingSet="cap_chown" CAP_KILL',
    "CapabilityBoundingSet=",
    "SystemCallFilter=~ @mount:EPERM ptrace",
    "SuccessExitStatus=TEMPFAIL 250 SIGKILL RTMIN+3",
    "LimitCORE=0:infinity",
    "MemoryMax=1G 512M",
    "StartLimitBurst=3",
    "PermissionsStartOnly=true",
    "ReadWriteDirectories=-/var/lib/a",
    "Description=50% done; # of tides",
    "After=%i.service dev-disk-by\\x2dlabel-a.device %i mount.target network2.target",
    "ConditionVirtualization=|! new-hypervisor",
    "OnCalendar=%i",
    "OnCalendar=Mon,Fri *-*~1 3:00 CEST",
    "OnCalendar=03:00 Asia/Kolkata",
    "OnCalendar=03:00 US/Eastern",
    "ListenStream=[::1]:80%%lo",
    "ListenStream=%t/tides.sock",
  ])("%j", (line) => expect(diagnose(...unitWith(line))).toEqual([]));

  it("is too new only for a project that names an older release", () => {
    const codes = (line: string) =>
      ["252", "262"].map((version) =>
        diagnose(...unitWith(line), version)
          .map(({ code }) => code)
          .join(),
      );
    for (const line of ["Type=notify-reload", "RestartMode=direct", "ExecStart=|tides", "Environment=A=%D"]) {
      expect(codes(line), line).toEqual(["too-new", ""]);
    }
    expect(diagnose(...unitWith("ConditionPathExists=/a"), "219")).toEqual([]);
  });
});

describe("a unit as a whole", () => {
  it.each([
    ["a.service", "[«Service»]\nUser=a\n", "required-key!"],
    ["a.service", "[«Unit»]\nDescription=a\n", "required-key!"],
    ["a.service", "[«Service»]\nUser=a\n# Each site has a drop-in with its command.\n\n[Install]\n", "required-key"],
    ["a.service", "[«Service»]\nExecStartPre=\nUser=a\n", "required-key"],
    ["a.service", "[«Service»]\nExecStart=/a\nExecStart=\n", "required-key!"],
    ["a.service", "[«Service»]\nExecStop=/a\n", "required-key!"],
    ["a.service", "[«Service»]\nType=simple\nExecStop=/a\nRemainAfterExit=yes\n", "required-key!"],
    ["a.service", `${RUNS}«ExecStart»=/b\n`, "conflicting-keys!"],
    ["a.service", "[Service]\nExecStart=/a ; «/b»\n", "conflicting-keys!"],
    ["a.service", `${RUNS}Type=oneshot\nRestart=«always»\n`, "conflicting-keys!"],
    ["a.service", `${RUNS}Type=«dbus»\n`, "required-key!"],
    ["a.service", `${RUNS}PAMName=login\nKillMode=«process»\n`, "conflicting-keys!"],
    ["a.service", `${RUNS}Type=oneshot\n«RuntimeMaxSec»=5\n`, "no-effect"],
    ["a.service", `${RUNS}«RestartSteps»=5\n`, "no-effect"],
    ["a.service", `${RUNS}[«Timer»]\nOnBootSec=1\n`, "wrong-section"],
    ["a.service", "[Service]\n«ExecStrat»=/a\n", "unknown-key"],
    ["a.timer", "[«Timer»]\nPersistent=yes\n", "required-key!"],
    ["a.timer", "[«Timer»]\nOnBootSec=1\nOnCalendar=\n", "required-key!"],
    ["a.socket", "[«Socket»]\nAccept=yes\n", "required-key!"],
    ["a.socket", "[Socket]\n«ListenDatagram»=53\nAccept=yes\n", "conflicting-keys!"],
    ["a.socket", "[Socket]\nListenStream=80\nAccept=yes\nService=«a.service»\n", "conflicting-keys!"],
    ["a.socket", "[Socket]\nListenStream=80\nSymlinks=«/a»\n", "conflicting-keys!"],
    ["a.path", "[«Path»]\nUnit=b.service\n", "required-key!"],
    ["a.mount", "[«Mount»]\nWhere=/a\n", "required-key!"],
    ["data.mount", "[Mount]\nWhat=/dev/a\nWhere=«/mnt/data»\n", "conflicting-keys"],
  ])("%s with %j is %s", (path, text, verdict) => void fixed(path, text, verdict));

  it.each([
    ["a.service", ""],
    ["a.service", "# Masked\n"],
    ["a.service", "[Service]\nExecStart=/a\nExecStart=\nExecStart=/b\n"],
    ["a.service", "[Service]\nExecStart=/a\nExecStart=/b\nType=oneshot\nRestart=on-failure\n"],
    ["a.service", "[Service]\nType={{ type }}\nExecStart=/a\nExecStart=/b\n"],
    ["a.service", "[Service]\nExecStop=/a\nRemainAfterExit=yes\n"],
    ["a.service", "[Unit]\nSuccessAction=exit\n"],
    ["a.service.d/a.conf", "[Service]\nExecStart=/a\nExecStart=/b\n"],
    ["service.d/a.conf", "[Service]\nNice=1\n"],
    ["a.service.j2", "[Service]\nNice=1\n"],
    ["a.timer", "[Timer]\nOnClockChange=yes\n"],
    ["a.target", "[Unit]\nDescription=a\n[Target]\n"],
    ["mnt-my\\x2ddata.mount", "[Mount]\nWhat=/dev/a\nWhere=/mnt/my-data/\n"],
    ["-.mount", "[Mount]\nWhat=/dev/a\nWhere=/\n"],
    ["journald.conf", "[Journal]\nStorage=auto\n"],
  ])("%s with %j is right", (path, text) => expect(diagnose(path, text)).toEqual([]));

  it("finds no conflict between the branches of a template", () => {
    const text = "[Service]\nType=simple\n{% if a %}\nExecStart=/a\n{% else %}\nExecStart=/b\n{% endif %}\n";
    expect(diagnose("a.service", text).filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

it.each([
  ["Type=fork", 'Type does not take "fork". Did you mean "forking"?'],
  ["AmbientCapabilities=cap_net_bind", 'Did you mean "CAP_NET_BIND_SERVICE"?'],
  ["RestrictAddressFamilies=AF_UNIX INET", 'Did you mean "AF_INET"?'],
  ["IOSchedulingClass=low", '"best-effort"'],
  ["ProtectSystem=readonly", 'ProtectSystem does not take "readonly". Use "strict"'],
])("%s is told what to write in its place", (line, advice) => {
  expect(open(...unitWith(line)).diagnostics()).toMatchObject([{ message: expect.stringContaining(advice) }]);
});
