// The type of each key's value. systemd names a kind for most keys; the others, and those whose kind says too little, are listed by name.
import type { ValueType } from "../../authoring.js";
import { ARCHITECTURES } from "./table.js";
import { isInterfaceName } from "./values/addresses.js";
import { calendarEvent } from "./values/calendar.js";
import { commandLine } from "./values/command-line.js";
import { condition } from "./values/conditions.js";
import { assignments } from "./values/environment.js";
import * as execution from "./values/execution.js";
import * as kernel from "./values/kernel.js";
import { aliases, groupNames, installedUnits, oneUnit, socketNames, unitNames, userName } from "./values/names.js";
import { checked, orEmpty, typeOf } from "./values/parts.js";
import { absolutePath, absolutePaths, optionalPath } from "./values/paths.js";
import * as resources from "./values/resources.js";
import {
  boolean,
  booleanOr,
  fileMode,
  number,
  oneOfWords,
  percentage,
  remainder,
  size,
  text,
} from "./values/scalars.js";
import { wholeNumber, wordList, wordOr, wordsIn } from "./values/scalars.js";
import { busName, listenAddress, netlinkAddress, packetAddress } from "./values/sockets.js";
import { HAS_SPECIFIER } from "./values/specifiers.js";
import { nanosecondSpan, timeSpan } from "./values/time-span.js";
import { textUntil, textWithSpecifiers } from "./values/words.js";
import { KILL_MODES, RESTARTS, SERVICE_TYPES } from "./summaries.js";

/** Names with blanks between them, and the type that they share. */
type Types = Readonly<Record<string, () => ValueType>>;

const INT = 2 ** 31 - 1;
const hidden = (names: string) => wordsIn(names).map((word) => ({ ...word, hidden: true }));
const words = (list: string) => () => oneOfWords(list);
const wordsOrNumber = (list: string, max: number) => wordOr(list, number(0, max));
const matching =
  (name: string, pattern: RegExp, hasSpecifiers = true) =>
  () =>
    typeOf(name, () => checked(name, (written) => pattern.test(written), hasSpecifiers ? textUntil() : remainder), {
      mayBeEmpty: true,
    });

const JOB_MODES = "fail replace replace-irreversibly isolate flush ignore-dependencies ignore-requirements";
const ACTIONS =
  "none reboot reboot-force reboot-immediate poweroff poweroff-force poweroff-immediate exit exit-force " +
  "soft-reboot:254 soft-reboot-force:254 kexec:254 kexec-force:254 halt:254 halt-force:254 halt-immediate:254";
const FACILITIES =
  "kern user mail daemon auth syslog lpr news uucp cron authpriv ftp local0 local1 local2 local3 local4 local5 local6 local7";
const SECURE_BITS = "keep-caps no-setuid-fixup noroot no-cap-ambient-raise exec-restrict-file exec-deny-interactive";
const CALL_ARCHITECTURES =
  "native x86 x86-64 x32 arm arm64 loongarch64:255 mips mips64 mips64-n32 mips-le mips64-le mips64-le-n32 parisc parisc64 " +
  "ppc ppc64 ppc64-le riscv64 s390 s390x";
const MAPPINGS =
  "default all private-anonymous shared-anonymous private-file-backed shared-file-backed elf-headers private-huge " +
  "shared-huge private-dax shared-dax";

const BY_KIND: Types = {
  BOOLEAN: () => boolean,
  SECONDS: () => timeSpan,
  NANOSECONDS: () => nanosecondSpan,
  UNSIGNED: () => number(),
  "INTEGER LONG": () => number(-INT - 1, INT),
  SIZE: () => size,
  MODE: () => fileMode,
  "STRING LABEL NODE": () => textWithSpecifiers,
  PATH: () => absolutePath,
  PATHS: () => absolutePaths(/^-?\+?/),
  FILE: () => optionalPath,
  PATH_MORE: () => execution.bindMounts,
  PATH_ARGUMENTS: () => commandLine,
  UNIT: () => oneUnit(),
  UNITS: () => unitNames,
  SERVICE: () => oneUnit("service"),
  SLICE: () => oneUnit("slice"),
  URL: () => execution.documentation,
  ACTION: words(ACTIONS),
  ACCESS: words("none main exec all"),
  SERVICETYPE: () => oneOfWords(SERVICE_TYPES),
  SERVICERESTART: () => oneOfWords(RESTARTS),
  SERVICEEXITTYPE: words("main cgroup"),
  SERVICERESTARTMODE: words("normal direct debug:257"),
  TIMEOUTMODE: words("terminate abort kill"),
  KILLMODE: () => orEmpty(oneOfWords(KILL_MODES)),
  SIGNAL: () => kernel.signal,
  STATUS: () => kernel.exitStatuses,
  BOUNDINGSET: () => kernel.capabilities,
  SYSCALLS: () => kernel.systemCalls,
  ERRNO: () => kernel.errorNumber,
  FAMILIES: () => kernel.addressFamilies,
  FILESYSTEMS: () => kernel.fileSystems,
  NAMESPACES: () => kernel.booleanOrDenyList("namespaces", "cgroup ipc net mnt pid user uts time"),
  ARCHS: () => wordList(CALL_ARCHITECTURES),
  PERSONALITY: () => orEmpty(oneOfWords(ARCHITECTURES)),
  SECUREBITS: () => wordList(SECURE_BITS.replace(/\S+/g, "$& $&-locked")),
  ENVIRON: () => assignments,
  INPUT: () => execution.input,
  OUTPUT: () => execution.output,
  FACILITY: () => wordsOrNumber(FACILITIES, 127),
  LEVEL: () => wordsOrNumber("emerg alert crit err warning notice info debug", 7),
  NICE: () => orEmpty(number(-20, 19)),
  OOMSCOREADJUST: () => orEmpty(number(-1000, 1000)),
  IOCLASS: () => orEmpty(wordsOrNumber("realtime best-effort idle none", 7)),
  IOPRIORITY: () => orEmpty(number(0, 7)),
  CPUSCHEDPOLICY: () => orEmpty(wordsOrNumber("other batch idle fifo rr ext:260", INT)),
  CPUSCHEDPRIO: () => number(0, 99),
  CPUAFFINITY: () => resources.indexSet("numa"),
  MOUNTFLAG: () => orEmpty(oneOfWords("shared slave private")),
  CPUWEIGHT: () => orEmpty(wordOr("idle:252", number(1, 10_000))),
  WEIGHT: () => orEmpty(number(1, 10_000)),
  SHARES: () => orEmpty(number(2, 262_144)),
  DEVICE: () => resources.deviceAccess,
  POLICY: words("auto closed strict"),
  DEVICEWEIGHT: () => resources.perDevice("a weight", () => wholeNumber(1, 10_000)),
  DEVICELATENCY: () => resources.perDevice("a time span", () => timeSpan.grammar),
  BANDWIDTH: () => resources.deviceRate,
  TIMER: () => orEmpty(timeSpan),
  SOCKETS: () => absolutePath,
  SOCKETBIND: () => booleanOr("default both ipv6-only"),
  TOS: () => orEmpty(wordsOrNumber("low-delay throughput reliability low-cost", 255)),
  "REGEX BPF_DELEGATE_COMMANDS BPF_DELEGATE_MAPS BPF_DELEGATE_PROGRAMS BPF_DELEGATE_ATTACHMENTS": () => text,
};

const BY_NAME: Types = {
  // [Unit] and [Install]
  "JobTimeoutSec JobRunningTimeoutSec": () => timeSpan,
  "OnSuccessJobMode OnFailureJobMode": () =>
    oneOfWords([...wordsIn(JOB_MODES), ...hidden("triggering lenient:258 restart-dependencies:254")]),
  "FailureActionExitStatus SuccessActionExitStatus": () => orEmpty(number(0, 255)),
  CollectMode: words("inactive inactive-or-failed"),
  "RequiresMountsFor WantsMountsFor Symlinks": () => absolutePaths(),
  "RequiresOverridable RequisiteOverridable": () => unitNames,
  Alias: () => aliases,
  "WantedBy RequiredBy UpheldBy Also": () => installedUnits,
  DefaultInstance: matching("an instance's name", /^[\w:.\\@%-]+$/),

  // [Service]
  "TimeoutSec TimeoutStopSec TimeoutIdleSec DeferTriggerMaxSec": () => timeSpan,
  "TimeoutAbortSec CPUQuotaPeriodSec ManagedOOMMemoryPressureDurationSec": () => orEmpty(timeSpan),
  PIDFile: () => execution.pidFile,
  BusName: () => busName,
  Sockets: () => socketNames,
  OOMPolicy: words("continue stop kill"),
  FileDescriptorStorePreserve: () => booleanOr("restart on-success:261"),
  RefreshOnReload: () => kernel.booleanOrDenyList("resources", "extensions credentials"),
  OpenFile: matching(
    "PATH[:NAME[:OPTIONS]]",
    /^[/%][^:]*(?::[^:]*(?::(?:(?:read-only|append|truncate|graceful),?)*)?)?$/,
    false,
  ),

  // Processes
  "User Group SocketUser SocketGroup": () => userName,
  SupplementaryGroups: () => groupNames,
  WorkingDirectory: () => execution.workingDirectory,
  ExecSearchPath: () => execution.searchPath,
  "RuntimeDirectory StateDirectory CacheDirectory LogsDirectory ConfigurationDirectory": () => execution.ownFolders,
  "StateDirectoryQuota CacheDirectoryQuota LogsDirectoryQuota": () => resources.diskQuota,
  RuntimeDirectoryPreserve: () => booleanOr("restart"),
  TemporaryFileSystem: () => execution.temporaryMounts,
  ExtensionImages: () => execution.pathsWithOptions,
  MountImages: () => execution.imageMounts,
  "RootImagePolicy MountImagePolicy ExtensionImagePolicy": matching(
    "an image policy",
    /^(?:[*~-]|[a-z-]*=[a-z\d+=:-]*)$/,
  ),
  RootHash: matching("a hexadecimal hash or an absolute path", /^(?:\/.*|(?:[\da-f]{2}){16,})$/i, false),
  RootHashSignature: matching('an absolute path, or "base64:" and a signature', /^(?:\/|base64:)/, false),
  StandardInputData: () => execution.base64,
  PassEnvironment: () => execution.variableNames,
  UnsetEnvironment: () => execution.namesOrAssignments,
  LogExtraFields: () => execution.logFields,
  LogNamespace: matching("a namespace's name", /^(?:[\w:.@-]|%[a-z])+$/i),
  "LoadCredential LoadCredentialEncrypted": () => execution.loadedCredential,
  "SetCredential SetCredentialEncrypted": () => execution.givenCredential,
  "ImportCredential DelegateSubgroup OOMRules": matching('a name with no "/"', /^[^/]+$/),
  "SetLoginEnvironment PrivateMounts MountAPIVFS BindLogSockets MemoryKSM": () => orEmpty(boolean),
  "PrivatePIDs PrivateBPF": () => boolean,
  PrivateTmp: () => booleanOr([...wordsIn("disconnected:257"), ...hidden("connected:257")]),
  PrivateUsers: () => booleanOr("self:257 identity:257 full:258 managed:260"),
  ProtectSystem: () => booleanOr("strict full"),
  ProtectHome: () => booleanOr("read-only tmpfs"),
  ProtectControlGroups: () => booleanOr("private:257 strict:257"),
  ProtectHostname: () => execution.hostNameProtection,
  ProtectProc: words("invisible noaccess ptraceable default"),
  ProcSubset: words("pid all"),
  DelegateNamespaces: () => kernel.booleanOrDenyList("namespaces", "cgroup ipc net mnt pid uts"),
  KeyringMode: words("inherit private shared"),
  UtmpMode: words("init login user"),
  MemoryTHP: words("inherit disable madvise system"),
  NUMAPolicy: () =>
    orEmpty(oneOfWords("default preferred bind interleave local preferred-many:262 weighted-interleave:262")),
  NUMAMask: () => resources.indexSet("all"),
  CoredumpFilter: () => execution.wordsOrHexadecimal(MAPPINGS),
  "TTYRows TTYColumns": () => orEmpty(number()),
  "LimitFSIZE LimitDATA LimitSTACK LimitCORE LimitRSS LimitAS LimitMEMLOCK LimitMSGQUEUE": () => resources.sizeLimit,
  "LimitNOFILE LimitNPROC LimitLOCKS LimitSIGPENDING LimitRTPRIO": () => resources.countLimit,
  "LimitCPU LimitRTTIME": () => resources.timeLimit,
  LimitNICE: () => resources.niceLimit,
  "RebootArgument JobTimeoutRebootArgument StandardInputText RootImageOptions AppArmorProfile SmackProcessLabel": () =>
    textWithSpecifiers,
  "LUOSession TCPCongestion": () => text,

  // Resource control
  "MemoryHigh StartupMemoryHigh MemoryMax StartupMemoryMax MemoryLimit": () => resources.memoryLimit(false),
  "MemoryMin MemoryLow StartupMemoryLow DefaultMemoryLow DefaultMemoryMin": () => resources.memoryLimit(true),
  "MemorySwapMax StartupMemorySwapMax MemoryZSwapMax StartupMemoryZSwapMax": () => resources.memoryLimit(true),
  TasksMax: () => resources.taskLimit,
  CPUQuota: () => resources.cpuQuota,
  CPUSetPartition: () => orEmpty(oneOfWords("member root isolated")),
  "AllowedCPUs StartupAllowedCPUs AllowedMemoryNodes StartupAllowedMemoryNodes": () => resources.indexSet(),
  "IOReadBandwidthMax IOWriteBandwidthMax IOReadIOPSMax IOWriteIOPSMax": () => resources.deviceRate,
  Delegate: () => resources.delegation,
  DisableControllers: () => resources.controllers,
  "IPAddressAllow IPAddressDeny": () => resources.addressList,
  "IPIngressFilterPath IPEgressFilterPath": () => absolutePath,
  "SocketBindAllow SocketBindDeny": () => resources.bindRule,
  RestrictNetworkInterfaces: () => resources.interfaceList,
  "BindToDevice BindNetworkInterface": () => {
    const isName = (name: string) => name === "*" || HAS_SPECIFIER.test(name) || isInterfaceName(name, 127);
    return orEmpty(
      typeOf("a network interface", () => checked("the name of a network interface", isName, textUntil())),
    );
  },
  "ManagedOOMSwap ManagedOOMMemoryPressure": () => orEmpty(oneOfWords("auto kill")),
  ManagedOOMMemoryPressureLimit: () => orEmpty(percentage()),
  ManagedOOMPreference: words("none avoid omit"),
  "MemoryPressureWatch CPUPressureWatch IOPressureWatch": () => booleanOr("auto skip"),
  BPFProgram: matching("TYPE:PATH", /^\w+:[/%]/),
  NFTSet: matching(
    "a list of SOURCE:FAMILY:TABLE:SET",
    /^(?:"?(?:cgroup|user|group):(?:arp|bridge|inet|ip6?|netdev):[^\s:]+:[^\s:]+(?:\s+|$))+$/,
  ),
  "ConcurrencySoftMax ConcurrencyHardMax ActivatingConcurrencyMax": () => orEmpty(wordOr("infinity", number())),

  // The other types of unit
  "ListenStream ListenDatagram": () => listenAddress,
  ListenSequentialPacket: () => packetAddress,
  ListenNetlink: () => netlinkAddress,
  SocketProtocol: words("udplite sctp mptcp:257"),
  Timestamping: () => booleanOr([...wordsIn("us ns"), ...hidden("usec nsec \u00b5s \u03bcs")]),
  DeferTrigger: () => booleanOr("patient"),
  MessageQueueMessageSize: () => size,
  FileDescriptorName: matching('a name with no ":"', /^[ -9;-~]{1,255}$/),
  "XAttrEntryPoint XAttrListen XAttrAccept": matching("user.NAME=VALUE", /^"?user\.[^=]+=/),
  OnCalendar: () => calendarEvent,
  "Swap/Priority": () => orEmpty(number(-1, 32_767)),
};

/** With a bad value of these, systemd gives up on the unit, or on the rest of a drop-in. */
const FATAL =
  /^(?:Exec(?:Start|Stop|Reload|Condition)\w*|(?:Socket)?(?:User|Group)|SupplementaryGroups|DynamicUser|WorkingDirectory|Root(?:Directory|Image|Verity|MStack))$/;

function lookUp(types: Types, name: string): ValueType | undefined {
  return Object.entries(types).find(([names]) => ` ${names} `.includes(` ${name} `))?.[1]();
}

/** None for a key of a new kind, whose value is then not judged. */
export function typeOfKey(section: string, key: string, kind: string, isDropIn: boolean): ValueType | undefined {
  if (kind === "CONDITION") return condition(key.replace(/^(?:Condition|Assert)/, ""));
  const type = lookUp(BY_NAME, `${section}/${key}`) ?? lookUp(BY_NAME, key) ?? lookUp(BY_KIND, kind);
  if (!type || !FATAL.test(key)) return type;
  if (isDropIn) return { ...type, onBadValue: "systemd skips this line and the rest of the file." };
  return { ...type, severity: "error", onBadValue: "systemd refuses to load the unit." };
}
