// What systemd cannot tell: a sentence for what people really write, the most used first, and what replaces old keys.
import type { Word } from "../../authoring.js";

/** Each line is a name, perhaps with `:SINCE`, and its sentence. */
export function rankedWords(lines: string): Word[] {
  return [...lines.matchAll(/^([^\s:]+)(?::(\d+))? (.*)$/gm)].map(([, name, since, summary], index, all) => {
    return { name, since, summary, rank: all.length - index };
  });
}

export const SECTIONS: string = `
Unit What the unit is, and how it depends on other units.
Service The process to run, and how systemd watches over it.
Timer When to start a unit.
Socket What to listen on. The first traffic starts a service.
Mount A file system to mount.
Automount A place whose file system is mounted when it is first used.
Swap A device or a file to swap to.
Path Files to watch. A change starts a unit.
Slice Limits for a group of units.
Scope Limits for processes that another program has started.
Install What "systemctl enable" does with the unit.`;

/** `Section/Key` is for a key that means something else in another section. */
export const KEY_SUMMARIES: string = `
Description A short name for people, shown in status and log messages.
ExecStart The command that runs the service. No shell reads it.
WantedBy The units that start this one, once it is enabled.
After This unit starts only when these have started. It does not start them.
Service/Type How systemd tells that the service has started.
Restart When to start the service again after its process ends.
OnCalendar The dates and times at which the timer fires.
ListenStream A TCP port or address, or a Unix socket, to accept connections on.
What The device, file or other source to use.
Where The mount point. The unit's file must be named after it.
Mount/Type The type of the file system, such as ext4 or nfs.
Options Options with commas between them, as in /etc/fstab.
User The user that the processes run as.
Wants Starts these units too. This one runs even if they fail.
Requires Starts these units too, and stops this one when one of them is stopped.
Before These units wait until this one has started. It does not start them.
Environment Variables for the processes, as NAME=value with blanks between them.
RestartSec How long to wait before a restart.
WorkingDirectory The folder that the processes start in.
Group The group that the processes run as.
Documentation Where to read about the unit: web, man: or file: addresses.
EnvironmentFile A file of NAME=value lines, read just before each process starts.
ExecStartPre A command to run before ExecStart. If it fails, the unit fails.
ExecStop The command that asks a started service to stop. Whatever is left is then killed.
ExecReload The command that "systemctl reload" runs.
RemainAfterExit The service still counts as active once its processes have ended.
Persistent Makes up for a run of OnCalendar that was missed while the timer was off.
DefaultDependencies Whether the unit gets the usual ordering after early boot and before shutdown.
ConditionPathExists Skips the start, without failing, unless this path exists.
TimeoutStartSec How long starting may take before it counts as failed.
TimeoutStopSec How long stopping may take before the processes are killed.
TimeoutSec How long starting or stopping may take.
StandardOutput Where the processes' output goes.
StandardError Where the processes' error output goes.
StandardInput Where the processes' input comes from.
LimitNOFILE How many files a process may have open.
KillMode Which of the unit's processes are killed when it stops.
KillSignal The signal that asks the processes to stop.
PIDFile The file in which a forking service leaves the ID of its main process.
SyslogIdentifier The name that the unit's lines have in the journal.
Conflicts Starting this unit stops these, and starting one of them stops this.
OnBootSec Fires this long after the machine has booted.
OnUnitActiveSec Fires this long after the timer's unit last started.
OnUnitInactiveSec Fires this long after the timer's unit last stopped.
OnActiveSec Fires this long after the timer itself has started.
OnStartupSec Fires this long after the service manager has started.
RandomizedDelaySec Delays each run by a random time up to this.
AccuracySec How late the timer may fire, so that wake-ups can be shared. One minute by default.
Unit The unit to start. By default it is the service of the same name.
ExecStartPost A command to run once the unit has started.
ExecStopPost A command to run after the unit has stopped, even if it failed to start.
ExecCondition A command whose exit status from 1 to 254 skips the start without failing.
PartOf Stopping or restarting one of these units does the same to this one.
BindsTo Like Requires, and this unit also stops when one of these ends by itself.
Requisite This unit fails to start unless these are already active.
RequiresMountsFor Requires the mounts that these paths are on, and waits for them.
OnFailure The units to start when this one fails.
OnFailureJobMode How the units of OnFailure are queued among other jobs.
StartLimitIntervalSec The time within which StartLimitBurst counts starts. 0 lifts the limit.
Unit/StartLimitBurst How many starts are allowed within StartLimitIntervalSec.
RequiredBy The units that require this one, once it is enabled.
Alias Other names that the unit gets when it is enabled.
Also Other units to enable and disable with this one.
DefaultInstance The instance that is enabled when a template is named without one.
NoNewPrivileges The processes cannot gain privileges, as through setuid programs.
PrivateTmp Gives the unit a /tmp and a /var/tmp of its own.
ProtectSystem Makes /usr and /boot read-only; "full" adds /etc, and "strict" nearly everything.
ProtectHome Hides the users' home folders, or makes them read-only.
ReadWritePaths Paths that stay writable under ProtectSystem or ReadOnlyPaths.
ReadOnlyPaths Paths that the processes cannot write to.
InaccessiblePaths Paths that the processes cannot reach.
RuntimeDirectory Folders in /run that systemd makes for the unit, and removes when it stops.
StateDirectory Folders in /var/lib that systemd makes for the unit, and keeps.
CacheDirectory Folders in /var/cache that systemd makes for the unit.
LogsDirectory Folders in /var/log that systemd makes for the unit.
ConfigurationDirectory Folders in /etc that systemd makes for the unit.
RuntimeDirectoryMode The permissions of the folders of RuntimeDirectory.
RuntimeDirectoryPreserve Keeps the folders of RuntimeDirectory when the unit stops or restarts.
DynamicUser Runs the unit as a user that exists only while it runs.
SupplementaryGroups More groups for the processes.
UMask The permissions that new files do not get.
CapabilityBoundingSet The only capabilities that the processes can ever have. "~" lists those they cannot.
AmbientCapabilities Capabilities that the processes have even though they do not run as root.
SystemCallFilter The system calls that the processes may make. "~" lists those they may not.
SystemCallArchitectures The architectures whose system calls the processes may make.
SystemCallErrorNumber The error that a filtered system call returns, in place of killing the process.
RestrictAddressFamilies The kinds of socket that the processes may create.
RestrictNamespaces Keeps the processes from creating or entering namespaces.
RestrictRealtime Keeps the processes from asking for real-time scheduling.
RestrictSUIDSGID Keeps the processes from making setuid or setgid files.
MemoryDenyWriteExecute Forbids memory that is both writable and executable. It breaks JIT compilers.
LockPersonality Keeps the processes from changing their execution domain.
PrivateDevices Gives the unit a /dev with no physical devices.
PrivateNetwork Gives the unit a network of its own, with only a loopback device.
PrivateUsers Runs the unit in a user namespace of its own.
PrivateIPC Gives the unit System V IPC and message queues of its own.
ProtectKernelTunables Makes the kernel's settings in /proc and /sys read-only.
ProtectKernelModules Keeps the processes from loading and unloading kernel modules.
ProtectKernelLogs Keeps the processes from the kernel's log.
ProtectControlGroups Makes the control groups in /sys/fs/cgroup read-only.
ProtectClock Keeps the processes from setting the clock.
ProtectHostname Keeps the processes from changing the host's name.
ProtectProc Hides other users' processes in /proc.
ProcSubset With "pid", /proc shows only processes.
RemoveIPC Removes the user's IPC objects when the unit stops.
BindPaths Mounts paths of the host into the unit's view of the file system.
BindReadOnlyPaths Mounts paths of the host, read-only, into the unit's view of the file system.
MountFlags Whether mounts that the processes make reach the host.
LoadCredential Hands the service a secret from a file, in $CREDENTIALS_DIRECTORY.
IPAddressAllow The addresses that the unit may talk to, in spite of IPAddressDeny.
IPAddressDeny The addresses that the unit may not talk to.
DeviceAllow A device that the processes may use.
MemoryMax The memory above which the unit's processes are killed.
MemoryHigh The memory above which the unit is slowed down and made to give some back.
MemoryLow Memory that is taken from the unit only if no other can be had.
MemoryMin Memory that is never taken from the unit.
CPUQuota The most processor time that the unit gets. 100% is one processor.
CPUWeight The unit's share of busy processors, where 100 is the default.
TasksMax How many processes and threads the unit may have.
Slice The slice whose limits the unit shares.
Delegate Lets the unit manage the control groups below its own, as container runtimes do.
LimitNPROC How many processes the unit's user may have.
LimitCORE The largest core dump that a process may leave.
LimitMEMLOCK How much memory a process may lock.
Nice The processes' priority: -20 is the highest and 19 the lowest.
OOMScoreAdjust How readily the kernel kills the processes when memory runs out. -1000 is never.
OOMPolicy What happens to the unit when one of its processes is killed for lack of memory.
IOSchedulingClass The class in which the processes wait for disks.
CPUSchedulingPolicy The policy by which the kernel gives the processes processor time.
RestartSteps In how many steps the wait grows from RestartSec to RestartMaxDelaySec.
RestartMaxDelaySec The longest wait before a restart, reached through RestartSteps.
SuccessExitStatus More exit statuses and signals that count as success.
RestartPreventExitStatus Exit statuses and signals after which there is no restart.
WatchdogSec The service fails unless it sends a sign of life this often.
RuntimeMaxSec How long the unit may run before it is stopped as failed.
NotifyAccess Which processes may send the service's status to systemd.
BusName The D-Bus name that the service takes when it is ready.
SendSIGKILL Whether processes that outlast the timeout are killed.
SendSIGHUP Sends SIGHUP right after the signal to stop, as shells expect.
IgnoreSIGPIPE Whether the processes start with SIGPIPE ignored.
TTYPath The terminal to use when a stream is "tty".
LogLevelMax Messages less urgent than this level are dropped.
RefuseManualStart The unit can be started only by another unit.
RefuseManualStop The unit can be stopped only by another unit.
StopWhenUnneeded Stops the unit when no active unit needs it.
AllowIsolate Lets "systemctl isolate" switch to this unit.
IgnoreOnIsolate The unit keeps running when another is isolated.
FailureAction What the machine does when the unit fails.
ConditionVirtualization Skips the start unless the system runs in this kind of virtual machine or container.
ConditionKernelCommandLine Skips the start unless the kernel was given this option.
ConditionFileNotEmpty Skips the start unless this file exists and has something in it.
ConditionPathIsDirectory Skips the start unless this path is a folder.
ConditionPathExistsGlob Skips the start unless some path matches this pattern.
ConditionPathIsReadWrite Skips the start unless this path's file system is writable.
ConditionACPower Skips the start unless the machine is on mains power, or with "no" is not.
ConditionFirstBoot Skips the start unless this is the machine's first boot, or with "no" is not.
ListenDatagram A UDP port or address, or a Unix socket, to receive datagrams on.
Accept Starts one instance of a template service for each connection.
SocketMode The permissions of a socket in the file system.
SocketUser The owner of a socket in the file system.
SocketGroup The group of a socket in the file system.
Service The service that traffic starts. By default it has the socket's name.
PathChanged Starts the unit when this file is closed after a write.
PathModified Starts the unit at each write to this file.
PathExists Starts the unit while this path exists.
DirectoryNotEmpty Starts the unit while this folder has something in it.
LazyUnmount Detaches the file system even while it is busy.
TimeoutIdleSec Unmounts the file system when it has been unused for this long.
PermissionsStartOnly An old way to run all commands but ExecStart with full privileges. The prefix "+" does so for one.
StartLimitInterval An older name for StartLimitIntervalSec of [Unit], which still works.
Service/StartLimitBurst It still works here, though it has moved to [Unit].
BindTo An older name for BindsTo, which still works.
ReadWriteDirectories An older name for ReadWritePaths, which still works.
ReadOnlyDirectories An older name for ReadOnlyPaths, which still works.
InaccessibleDirectories An older name for InaccessiblePaths, which still works.`;

export const SERVICE_TYPES: readonly Word[] = rankedWords(`
simple It counts as started at once, even if its program cannot be run.
oneshot It counts as started when its commands have ended.
notify It counts as started when it says so, with sd_notify.
forking It counts as started when its first process ends and leaves a child running.
exec:240 It counts as started once its program is running.
dbus It counts as started when it takes its BusName.
notify-reload:253 Like notify, and a signal makes it reload.
idle Like simple, but it waits up to five seconds for other jobs.`);

export const RESTARTS: readonly Word[] = rankedWords(`
on-failure After a failing exit status, a crash, a timeout or a missed watchdog.
always However the process ends, unless systemd stopped it.
no Never.
on-abnormal After a crash, a timeout or a missed watchdog, but not for an exit status.
on-abort After a signal that the process did not catch.
on-success After a clean end.
on-watchdog After a missed watchdog.`);

export const KILL_MODES: readonly Word[] = [
  ...rankedWords(`
control-group All of the unit's processes.
mixed The main process is asked to stop, and then the others are killed.
process Only the main process.`),
  {
    name: "none",
    obsolete: { replacement: "mixed", lossy: true, note: "It leaves processes running that systemd no longer tracks." },
  },
];

const ignored = (replacement?: string, lossy = true): Word["obsolete"] => {
  return { replacement, lossy, note: "Current releases of systemd skip the line." };
};

export const OBSOLETE: Readonly<Record<string, Word["obsolete"]>> = {
  MemoryLimit: ignored("MemoryMax", false),
  CPUShares: {
    ...ignored("CPUWeight"),
    note: "Current releases of systemd skip the line. A weight of 100 is like 1024 shares.",
  },
  StartupCPUShares: ignored("StartupCPUWeight"),
  CPUAccounting: { note: "Current releases of systemd always count processor time, and skip the line." },
  BlockIOAccounting: ignored("IOAccounting", false),
  BlockIOWeight: ignored("IOWeight"),
  StartupBlockIOWeight: ignored("StartupIOWeight"),
  BlockIODeviceWeight: ignored("IODeviceWeight"),
  BlockIOReadBandwidth: ignored("IOReadBandwidthMax", false),
  BlockIOWriteBandwidth: ignored("IOWriteBandwidthMax", false),
  RequiresOverridable: { replacement: "Requires" },
  RequisiteOverridable: { replacement: "Requisite" },
  OnFailureIsolate: { note: 'For "yes", write OnFailureJobMode=isolate.' },
  Capabilities: ignored("AmbientCapabilities"),
};

/** What a removed key with no entry above is told. */
export const REMOVED: Word["obsolete"] = ignored();

/** Rows, as in the table, for keys that were removed before its oldest release. */
export const LONG_REMOVED: string = `
Unit removed STRING IgnoreOnSnapshot
Service removed STRING SysVStartPriority BusPolicy
Mount,Service,Socket,Swap removed STRING Capabilities
Mount,Scope,Service,Slice,Socket,Swap removed STRING NetClass
`;
