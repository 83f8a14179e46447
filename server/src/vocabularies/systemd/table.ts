// Made by scripts/tables/systemd.js from systemd itself. Do not edit.
export const VERSION = "262";

/** A row has its sections, its manual page, systemd's name for the kind of value, and keys as NAME:SINCE#ANCHOR. */
export const KEYS: string = `
Automount automount MODE DirectoryMode
Automount automount OTHER TimeoutIdleSec:220
Automount automount PATH Where
Automount automount STRING ExtraOptions:250
Install unit OTHER Alias Also DefaultInstance:215 RequiredBy#WantedBy UpheldBy:254#WantedBy WantedBy
Mount mount BOOLEAN ForceUnmount:232 LazyUnmount:232 ReadWriteOnly:246 SloppyOptions:215
Mount mount MODE DirectoryMode
Mount mount NODE What
Mount mount OTHER TimeoutSec
Mount mount PATH Where
Mount mount STRING Options Type
Mount,Scope,Service,Slice,Socket,Swap removed BANDWIDTH BlockIOReadBandwidth BlockIOWriteBandwidth
Mount,Scope,Service,Slice,Socket,Swap removed BOOLEAN BlockIOAccounting CPUAccounting
Mount,Scope,Service,Slice,Socket,Swap removed DEVICEWEIGHT BlockIODeviceWeight
Mount,Scope,Service,Slice,Socket,Swap removed LIMIT DefaultMemoryLow DefaultMemoryMin MemoryLimit
Mount,Scope,Service,Slice,Socket,Swap removed SHARES CPUShares StartupCPUShares
Mount,Scope,Service,Slice,Socket,Swap removed WEIGHT BlockIOWeight StartupBlockIOWeight
Mount,Scope,Service,Slice,Socket,Swap resource-control BOOLEAN CoredumpReceive:255 IOAccounting:230 IPAccounting:235 MemoryAccounting:208 MemoryZSwapWriteback:256 TasksAccounting:227
Mount,Scope,Service,Slice,Socket,Swap resource-control CPUWEIGHT CPUWeight:232 StartupCPUWeight:232#CPUWeight
Mount,Scope,Service,Slice,Socket,Swap resource-control DEVICE DeviceAllow:208
Mount,Scope,Service,Slice,Socket,Swap resource-control DEVICELATENCY IODeviceLatencyTargetSec:240
Mount,Scope,Service,Slice,Socket,Swap resource-control DEVICEWEIGHT IODeviceWeight:230
Mount,Scope,Service,Slice,Socket,Swap resource-control LIMIT IOReadBandwidthMax:230 IOReadIOPSMax:230 IOWriteBandwidthMax:230#IOReadBandwidthMax IOWriteIOPSMax:230#IOReadIOPSMax MemoryHigh:231 MemoryLow:240#MemoryMin MemoryMax:231 MemoryMin:240 MemorySwapMax:232 MemoryZSwapMax:253 StartupMemoryHigh:254#MemoryHigh StartupMemoryLow:254#MemoryMin StartupMemoryMax:254#MemoryMax StartupMemorySwapMax:254#MemorySwapMax StartupMemoryZSwapMax:254#MemoryZSwapMax
Mount,Scope,Service,Slice,Socket,Swap resource-control OTHER AllowedCPUs:244 AllowedMemoryNodes:244 BPFProgram:249 BindNetworkInterface:260 CPUPressureWatch:261 CPUQuota:213 CPUQuotaPeriodSec:242 CPUSetPartition:261 Delegate:218 DelegateSubgroup:254 DisableControllers:240 IOPressureWatch:261 IPAddressAllow:235 IPAddressDeny:235#IPAddressAllow IPEgressFilterPath:243#IPIngressFilterPath IPIngressFilterPath:243 ManagedOOMMemoryPressure:247#ManagedOOMSwap ManagedOOMMemoryPressureDurationSec:257 ManagedOOMMemoryPressureLimit:247 ManagedOOMPreference:248 ManagedOOMSwap:247 MemoryPressureWatch:254 NFTSet:255 OOMRules:261 RestrictNetworkInterfaces:250 SocketBindAllow:249 SocketBindDeny:249#SocketBindAllow StartupAllowedCPUs:250#AllowedCPUs StartupAllowedMemoryNodes:250#AllowedMemoryNodes TasksMax:227
Mount,Scope,Service,Slice,Socket,Swap resource-control POLICY DevicePolicy:208
Mount,Scope,Service,Slice,Socket,Swap resource-control SECONDS CPUPressureThresholdSec:261 IOPressureThresholdSec:261 MemoryPressureThresholdSec:254
Mount,Scope,Service,Slice,Socket,Swap resource-control SLICE Slice:208
Mount,Scope,Service,Slice,Socket,Swap resource-control WEIGHT IOWeight:230 StartupIOWeight:230#IOWeight
Mount,Scope,Service,Socket,Swap kill BOOLEAN SendSIGHUP:207 SendSIGKILL
Mount,Scope,Service,Socket,Swap kill KILLMODE KillMode
Mount,Scope,Service,Socket,Swap kill SIGNAL FinalKillSignal:240 KillSignal RestartKillSignal:244 WatchdogSignal:240
Mount,Service,Socket,Swap exec ARCHS SystemCallArchitectures:209
Mount,Service,Socket,Swap exec BOOLEAN CPUSchedulingResetOnFork CacheDirectoryAccounting:258#StateDirectoryAccounting DynamicUser:232 IgnoreSIGPIPE LockPersonality:235 LogsDirectoryAccounting:258#StateDirectoryAccounting MemoryDenyWriteExecute:231 NoNewPrivileges PrivateDevices:209 PrivateIPC:248 PrivateNetwork ProtectClock:245 ProtectKernelLogs:244 ProtectKernelModules:232 ProtectKernelTunables:232 RemoveIPC:232 RestrictRealtime:231 RestrictSUIDSGID:242 RootEphemeral:254 StateDirectoryAccounting:258 SyslogLevelPrefix TTYReset TTYVHangup TTYVTDisallocate
Mount,Service,Socket,Swap exec BOUNDINGSET AmbientCapabilities:229 CapabilityBoundingSet
Mount,Service,Socket,Swap exec BPF_DELEGATE_ATTACHMENTS BPFDelegateAttachments:258
Mount,Service,Socket,Swap exec BPF_DELEGATE_COMMANDS BPFDelegateCommands:258
Mount,Service,Socket,Swap exec BPF_DELEGATE_MAPS BPFDelegateMaps:258
Mount,Service,Socket,Swap exec BPF_DELEGATE_PROGRAMS BPFDelegatePrograms:258
Mount,Service,Socket,Swap exec CPUAFFINITY CPUAffinity
Mount,Service,Socket,Swap exec CPUSCHEDPOLICY CPUSchedulingPolicy
Mount,Service,Socket,Swap exec CPUSCHEDPRIO CPUSchedulingPriority
Mount,Service,Socket,Swap exec ENVIRON Environment
Mount,Service,Socket,Swap exec ERRNO SystemCallErrorNumber:209
Mount,Service,Socket,Swap exec FACILITY SyslogFacility
Mount,Service,Socket,Swap exec FAMILIES RestrictAddressFamilies:211
Mount,Service,Socket,Swap exec FILE EnvironmentFile
Mount,Service,Socket,Swap exec FILESYSTEMS RestrictFileSystems:250
Mount,Service,Socket,Swap exec INPUT StandardInput
Mount,Service,Socket,Swap exec IOCLASS IOSchedulingClass
Mount,Service,Socket,Swap exec IOPRIORITY IOSchedulingPriority
Mount,Service,Socket,Swap exec LABEL SELinuxContext:209
Mount,Service,Socket,Swap exec LEVEL LogLevelMax:236 SyslogLevel
Mount,Service,Socket,Swap exec LIMIT LimitAS#LimitCPU LimitCORE#LimitCPU LimitCPU LimitDATA#LimitCPU LimitFSIZE#LimitCPU LimitLOCKS#LimitCPU LimitMEMLOCK#LimitCPU LimitMSGQUEUE#LimitCPU LimitNICE#LimitCPU LimitNOFILE#LimitCPU LimitNPROC#LimitCPU LimitRSS#LimitCPU LimitRTPRIO#LimitCPU LimitRTTIME#LimitCPU LimitSIGPENDING#LimitCPU LimitSTACK#LimitCPU
Mount,Service,Socket,Swap exec MODE CacheDirectoryMode:235#RuntimeDirectoryMode ConfigurationDirectoryMode:235#RuntimeDirectoryMode LogsDirectoryMode:235#RuntimeDirectoryMode RuntimeDirectoryMode:211 StateDirectoryMode:235#RuntimeDirectoryMode UMask
Mount,Service,Socket,Swap exec MOUNTFLAG MountFlags
Mount,Service,Socket,Swap exec NAMESPACES DelegateNamespaces:258 RestrictNamespaces:233
Mount,Service,Socket,Swap exec NANOSECONDS TimerSlackNSec
Mount,Service,Socket,Swap exec NICE Nice
Mount,Service,Socket,Swap exec OOMSCOREADJUST OOMScoreAdjust
Mount,Service,Socket,Swap exec OTHER AppArmorProfile:210 BindLogSockets:257 CacheDirectory:235#RuntimeDirectory CacheDirectoryQuota:258#StateDirectoryQuota ConfigurationDirectory:235#RuntimeDirectory CoredumpFilter:246 ExtensionImagePolicy:254#RootImagePolicy ExtensionImages:248 Group#User ImportCredential:254 KeyringMode:235 LoadCredential:247 LoadCredentialEncrypted:250#LoadCredential LogExtraFields:236 LogNamespace:245 LogsDirectory:235#RuntimeDirectory LogsDirectoryQuota:258#StateDirectoryQuota MemoryKSM:254 MemoryTHP:260 MountAPIVFS:233 MountImagePolicy:254#RootImagePolicy MountImages:247 NUMAMask:243 NUMAPolicy:243 PassEnvironment:228 PrivateBPF:258 PrivateMounts:239 PrivatePIDs:257 PrivateTmp PrivateUsers:232 ProcSubset:247 ProtectControlGroups:232 ProtectHome:214 ProtectHostname:242 ProtectProc:247 ProtectSystem:214 RootHash:246 RootHashSignature:246 RootImageOptions:247 RootImagePolicy:254 RuntimeDirectory:211 RuntimeDirectoryPreserve:235 SetCredential:247 SetCredentialEncrypted:250#SetCredential SetLoginEnvironment:255 SmackProcessLabel:218 StandardInputData:236#StandardInputText StandardInputText:236 StateDirectory:235#RuntimeDirectory StateDirectoryQuota:258 SupplementaryGroups TTYColumns:250 TTYRows:250#TTYColumns TemporaryFileSystem:238 UnsetEnvironment:235 User UtmpMode:225 WorkingDirectory
Mount,Service,Socket,Swap exec OUTPUT StandardError StandardOutput
Mount,Service,Socket,Swap exec PATH ExecSearchPath:250 IPCNamespacePath:248 NetworkNamespacePath:242 RootDirectory RootImage:233 RootMStack:260 RootVerity:246 TTYPath UserNamespacePath:259
Mount,Service,Socket,Swap exec PATHS ExecPaths:248#ReadWritePaths ExtensionDirectories:251 InaccessiblePaths:231#ReadWritePaths NoExecPaths:248#ReadWritePaths ReadOnlyPaths:231#ReadWritePaths ReadWritePaths:231
Mount,Service,Socket,Swap exec PATH_MORE BindPaths:233 BindReadOnlyPaths:233#BindPaths
Mount,Service,Socket,Swap exec PERSONALITY Personality:209
Mount,Service,Socket,Swap exec REGEX LogFilterPatterns:253
Mount,Service,Socket,Swap exec SECONDS LogRateLimitIntervalSec:240 TimeoutCleanSec:244
Mount,Service,Socket,Swap exec SECUREBITS SecureBits
Mount,Service,Socket,Swap exec STRING PAMName SyslogIdentifier UtmpIdentifier
Mount,Service,Socket,Swap exec SYSCALLS SystemCallFilter SystemCallLog:247
Mount,Service,Socket,Swap exec UNSIGNED LogRateLimitBurst:240#LogRateLimitIntervalSec
Mount,Service,Socket,Swap unlisted PATHS InaccessibleDirectories ReadOnlyDirectories ReadWriteDirectories
Path path BOOLEAN MakeDirectory
Path path MODE DirectoryMode
Path path PATH DirectoryNotEmpty#PathExists PathChanged#PathExists PathExists PathExistsGlob#PathExists PathModified#PathExists
Path path SECONDS TriggerLimitIntervalSec:250
Path path UNIT Unit
Path path UNSIGNED TriggerLimitBurst:250#TriggerLimitIntervalSec
Scope scope OTHER OOMPolicy
Scope scope SECONDS RuntimeMaxSec:244 RuntimeRandomizedExtraSec:250
Scope unlisted SECONDS TimeoutStopSec
Service service ACCESS NotifyAccess
Service service BOOLEAN GuessMainPID NonBlocking RemainAfterExit RootDirectoryStartOnly
Service service OTHER BusName FileDescriptorStorePreserve:254 LUOSession:262 OOMPolicy:243 OpenFile:253 PIDFile RefreshOnReload:260 TimeoutAbortSec:243 TimeoutStopSec
Service service PATH USBFunctionDescriptors:227 USBFunctionStrings:227
Service service PATH_ARGUMENTS ExecCondition:243 ExecReload ExecReloadPost:259 ExecStart ExecStartPost#ExecStartPre ExecStartPre ExecStop ExecStopPost
Service service SECONDS RestartMaxDelaySec:254 RestartRandomizedDelaySec:262 RestartSec RuntimeMaxSec:229 RuntimeRandomizedExtraSec:250 TimeoutSec TimeoutStartSec WatchdogSec
Service service SERVICEEXITTYPE ExitType:250
Service service SERVICERESTART Restart
Service service SERVICERESTARTMODE RestartMode:254
Service service SERVICETYPE Type
Service service SIGNAL ReloadSignal:253
Service service SOCKETS Sockets
Service service STATUS RestartForceExitStatus:215 RestartPreventExitStatus SuccessExitStatus
Service service TIMEOUTMODE TimeoutStartFailureMode:246 TimeoutStopFailureMode:246#TimeoutStartFailureMode
Service service UNSIGNED FileDescriptorStoreMax:219 RestartSteps:254
Service unlisted ACTION FailureAction StartLimitAction
Service unlisted BOOLEAN PermissionsStartOnly
Service unlisted STRING RebootArgument
Service unlisted UNSIGNED StartLimitBurst
Service,Unit unlisted SECONDS StartLimitInterval
Slice slice OTHER ActivatingConcurrencyMax:262 ConcurrencyHardMax:258 ConcurrencySoftMax:258#ConcurrencyHardMax
Socket socket BOOLEAN Accept AcceptFileDescriptors:258 Broadcast FlushPending:247 FreeBind KeepAlive NoDelay:216 PassCredentials PassFileDescriptorsToExec:256 PassPIDFD:258 PassPacketInfo:246 PassSecurity RemoveOnStop:214 ReusePort:206 SELinuxContextFromNet:217 Transparent Writable:227
Socket socket INTEGER IPTTL Mark Priority
Socket socket LONG MessageQueueMaxMessages
Socket socket MODE DirectoryMode SocketMode
Socket socket NETWORKINTERFACE BindToDevice
Socket socket OTHER DeferTrigger:258 DeferTriggerMaxSec:258 FileDescriptorName:227 MessageQueueMessageSize#MessageQueueMaxMessages SocketGroup:214#SocketUser SocketProtocol:229 SocketUser:214 Symlinks:214 TimeoutSec Timestamping:247 XAttrAccept:262#XAttrEntryPoint XAttrEntryPoint:262 XAttrListen:262#XAttrEntryPoint
Socket socket PATH_ARGUMENTS ExecStartPost#ExecStartPre ExecStartPre ExecStopPost#ExecStopPre ExecStopPre
Socket socket SECONDS DeferAcceptSec:216 KeepAliveIntervalSec:216 KeepAliveTimeSec:216 PollLimitIntervalSec:255 TriggerLimitIntervalSec:230
Socket socket SERVICE Service
Socket socket SIZE PipeSize ReceiveBuffer SendBuffer#ReceiveBuffer
Socket socket SOCKETBIND BindIPv6Only
Socket socket SOCKETS ListenDatagram#ListenStream ListenFIFO ListenMessageQueue ListenNetlink ListenSequentialPacket#ListenStream ListenSpecial ListenStream ListenUSBFunction:227
Socket socket STRING SmackLabel SmackLabelIPIn#SmackLabel SmackLabelIPOut#SmackLabel TCPCongestion
Socket socket TOS IPTOS
Socket socket UNSIGNED Backlog KeepAliveProbes:216 MaxConnections MaxConnectionsPerSource:232 PollLimitBurst:255#PollLimitIntervalSec TriggerLimitBurst:230#TriggerLimitIntervalSec
Swap swap NODE What
Swap swap OTHER Priority TimeoutSec
Swap swap STRING Options:217
Timer timer BOOLEAN DeferReactivation:257 FixedRandomDelay:247 OnClockChange:242 OnTimezoneChange:242#OnClockChange Persistent:212 RemainAfterElapse:228 WakeSystem:212
Timer timer SECONDS AccuracySec:209 RandomizedDelaySec:229 RandomizedOffsetSec:258
Timer timer TIMER OnActiveSec OnBootSec#OnActiveSec OnCalendar OnStartupSec#OnActiveSec OnUnitActiveSec#OnActiveSec OnUnitInactiveSec#OnActiveSec
Timer timer UNIT Unit
Unit unit ACTION FailureAction:236 JobTimeoutAction:217 StartLimitAction:229 SuccessAction:236#FailureAction
Unit unit BOOLEAN AllowIsolate DefaultDependencies IgnoreOnIsolate RefuseManualStart RefuseManualStop#RefuseManualStart StopWhenUnneeded SurviveFinalKillSignal:255
Unit unit CONDITION AssertACPower:218#AssertArchitecture AssertArchitecture:218 AssertCPUFeature:248#AssertArchitecture AssertCPUPressure:250#AssertArchitecture AssertCPUs:242#AssertArchitecture AssertCapability:218#AssertArchitecture AssertControlGroupController:237#AssertArchitecture AssertCredential:252#AssertArchitecture AssertDirectoryNotEmpty:218#AssertArchitecture AssertEnvironment:246#AssertArchitecture AssertFileIsExecutable:218#AssertArchitecture AssertFileNotEmpty:218#AssertArchitecture AssertFirstBoot:218#AssertArchitecture AssertFraction:261#AssertArchitecture AssertGroup:234#AssertArchitecture AssertHost:218#AssertArchitecture AssertIOPressure:250#AssertArchitecture AssertKernelCommandLine:218#AssertArchitecture AssertKernelModuleLoaded:258#AssertArchitecture AssertKernelVersion:237#AssertArchitecture AssertMachineTag:261#AssertArchitecture AssertMemory:242#AssertArchitecture AssertMemoryPressure:250#AssertArchitecture AssertNeedsUpdate:218#AssertArchitecture AssertOSRelease:249#AssertArchitecture AssertPathExists:218#AssertArchitecture AssertPathExistsGlob:218#AssertArchitecture AssertPathIsDirectory:218#AssertArchitecture AssertPathIsEncrypted:246#AssertArchitecture AssertPathIsMountPoint:218#AssertArchitecture AssertPathIsReadWrite:218#AssertArchitecture AssertPathIsSocket:260#AssertArchitecture AssertPathIsSymbolicLink:218#AssertArchitecture AssertSecurity:218#AssertArchitecture AssertUser:234#AssertArchitecture AssertVersion:258#AssertArchitecture AssertVirtualization:218#AssertArchitecture ConditionACPower ConditionArchitecture ConditionCPUFeature:248 ConditionCPUPressure:250#ConditionMemoryPressure ConditionCPUs:242 ConditionCapability ConditionControlGroupController:237 ConditionCredential:252 ConditionDirectoryNotEmpty ConditionEnvironment:246 ConditionFileIsExecutable ConditionFileNotEmpty ConditionFirmware:249 ConditionFirstBoot ConditionFraction:261 ConditionGroup:234 ConditionHost ConditionIOPressure:250#ConditionMemoryPressure ConditionKernelCommandLine ConditionKernelModuleLoaded:258 ConditionKernelVersion:237 ConditionMachineTag:261 ConditionMemory:242 ConditionMemoryPressure:250 ConditionNeedsUpdate:215 ConditionOSRelease:249 ConditionPathExists ConditionPathExistsGlob ConditionPathIsDirectory ConditionPathIsEncrypted:246 ConditionPathIsMountPoint ConditionPathIsReadWrite ConditionPathIsSocket:260 ConditionPathIsSymbolicLink ConditionSecurity ConditionUser:234 ConditionVersion:258 ConditionVirtualization
Unit unit MODE OnFailureJobMode:209#OnSuccessJobMode OnSuccessJobMode:209
Unit unit OTHER CollectMode:236 FailureActionExitStatus:240 JobRunningTimeoutSec#JobTimeoutSec JobTimeoutRebootArgument:217#JobTimeoutAction JobTimeoutSec RebootArgument:229 SuccessActionExitStatus:240#FailureActionExitStatus
Unit unit PATH SourcePath
Unit unit PATHS RequiresMountsFor WantsMountsFor:256
Unit unit SECONDS StartLimitIntervalSec:229
Unit unit STRING Description
Unit unit UNITS After#Before Before BindsTo Conflicts JoinsNamespaceOf:209 OnFailure OnSuccess:249 PartOf PropagatesReloadTo PropagatesStopTo:249 ReloadPropagatedFrom#PropagatesReloadTo Requires Requisite StopPropagatedFrom:249#PropagatesStopTo Upholds:249 Wants
Unit unit UNSIGNED StartLimitBurst:229#StartLimitIntervalSec
Unit unit URL Documentation
Unit unlisted BOOLEAN OnFailureIsolate
Unit unlisted OTHER RequiresOverridable RequisiteOverridable
Unit unlisted UNITS BindTo PropagateReloadFrom PropagateReloadTo
`;

export const ARCHITECTURES: string = `
alpha arc arc-be arm arm64 arm64-be arm-be cris ia64 loongarch64 m68k mips mips64 mips64-le mips-le nios2 parisc
parisc64 ppc ppc64 ppc64-le ppc-le riscv32 riscv64 s390 s390x sh sh64 sparc sparc64 tilegx x86 x86-64
`;

export const CAPABILITIES: string = `
CAP_CHOWN CAP_DAC_OVERRIDE CAP_DAC_READ_SEARCH CAP_FOWNER CAP_FSETID CAP_KILL CAP_SETGID CAP_SETUID CAP_SETPCAP
CAP_LINUX_IMMUTABLE CAP_NET_BIND_SERVICE CAP_NET_BROADCAST CAP_NET_ADMIN CAP_NET_RAW CAP_IPC_LOCK CAP_IPC_OWNER
CAP_SYS_MODULE CAP_SYS_RAWIO CAP_SYS_CHROOT CAP_SYS_PTRACE CAP_SYS_PACCT CAP_SYS_ADMIN CAP_SYS_BOOT CAP_SYS_NICE
CAP_SYS_RESOURCE CAP_SYS_TIME CAP_SYS_TTY_CONFIG CAP_MKNOD CAP_LEASE CAP_AUDIT_WRITE CAP_AUDIT_CONTROL CAP_SETFCAP
CAP_MAC_OVERRIDE CAP_MAC_ADMIN CAP_SYSLOG CAP_WAKE_ALARM CAP_BLOCK_SUSPEND CAP_AUDIT_READ CAP_PERFMON CAP_BPF
CAP_CHECKPOINT_RESTORE
`;

export const EXIT_STATUSES: string = `
SUCCESS FAILURE INVALIDARGUMENT NOTIMPLEMENTED NOPERMISSION NOTINSTALLED NOTCONFIGURED NOTRUNNING USAGE DATAERR
NOINPUT NOUSER NOHOST UNAVAILABLE SOFTWARE OSERR OSFILE CANTCREAT IOERR TEMPFAIL PROTOCOL NOPERM CONFIG CHDIR NICE FDS
EXEC MEMORY LIMITS OOM_ADJUST SIGNAL_MASK STDIN STDOUT CHROOT IOPRIO TIMERSLACK SECUREBITS SETSCHEDULER CPUAFFINITY
GROUP USER CAPABILITIES CGROUP SETSID CONFIRM STDERR PAM NETWORK NAMESPACE NO_NEW_PRIVILEGES SECCOMP SELINUX_CONTEXT
PERSONALITY APPARMOR ADDRESS_FAMILIES RUNTIME_DIRECTORY CHOWN SMACK_PROCESS_LABEL KEYRING STATE_DIRECTORY
CACHE_DIRECTORY LOGS_DIRECTORY CONFIGURATION_DIRECTORY NUMA_POLICY CREDENTIALS BPF KSM MEMORY_THP EXCEPTION
`;

export const FILE_SYSTEM_SETS: string = `
@basic-api @anonymous @application @auxiliary-api @common-block @historical-block @network @privileged-api @security
@temporary @known
`;

export const SYSTEM_CALL_SETS: string = `
@default @aio @basic-io @chown @clock @cpu-emulation @debug @file-system @io-event @ipc @keyring @memlock @module
@mount @network-io @obsolete @pkey @privileged @process @raw-io @reboot @resources @sandbox @setuid @signal @swap
@sync @system-service @timer @known
`;

export const SYSTEM_CALLS: string = `
_llseek _newselect _sysctl accept accept4 access acct add_key adjtimex afs_syscall alarm arc_gettls arc_settls
arc_usr_cmpxchg arch_prctl arm_fadvise64_64 atomic_barrier atomic_cmpxchg_32 bdflush bind bpf break breakpoint brk
cachectl cacheflush cachestat capget capset chdir chmod chown chown32 chroot clock_adjtime clock_adjtime64
clock_getres clock_getres_time64 clock_gettime clock_gettime64 clock_nanosleep clock_nanosleep_time64 clock_settime
clock_settime64 clone clone3 close close_range connect copy_file_range creat create_module delete_module dipc dup dup2
dup3 epoll_create epoll_create1 epoll_ctl epoll_ctl_old epoll_pwait epoll_pwait2 epoll_wait epoll_wait_old eventfd
eventfd2 exec_with_loader execv execve execveat exit exit_group faccessat faccessat2 fadvise64 fadvise64_64 fallocate
fanotify_init fanotify_mark fchdir fchmod fchmodat fchmodat2 fchown fchown32 fchownat fchroot fcntl fcntl64 fdatasync
fgetxattr file_getattr file_setattr finit_module flistxattr flock fork fremovexattr fsconfig fsetxattr fsmount fsopen
fspick fstat fstat64 fstatat fstatat64 fstatfs fstatfs64 fsync ftime ftruncate ftruncate64 futex futex_requeue
futex_time64 futex_wait futex_waitv futex_wake futimesat get_kernel_syms get_mempolicy get_robust_list get_thread_area
get_tls getcpu getcwd getdents getdents64 getdomainname getdtablesize getegid getegid32 geteuid geteuid32 getgid
getgid32 getgroups getgroups32 gethostname getitimer getpagesize getpeername getpgid getpgrp getpid getpmsg getppid
getpriority getrandom getresgid getresgid32 getresuid getresuid32 getrlimit getrusage getsid getsockname getsockopt
gettid gettimeofday getuid getuid32 getxattr getxattrat getxgid getxpid getxuid gtty idle init_module
inotify_add_watch inotify_init inotify_init1 inotify_rm_watch io_cancel io_destroy io_getevents io_pgetevents
io_pgetevents_time64 io_setup io_submit io_uring_enter io_uring_register io_uring_setup ioctl ioperm iopl ioprio_get
ioprio_set ipc kcmp kern_features kexec_file_load kexec_load keyctl kill landlock_add_rule landlock_create_ruleset
landlock_restrict_self lchown lchown32 lgetxattr link linkat listen listmount listns listxattr listxattrat llistxattr
llseek lock lookup_dcookie lremovexattr lseek lsetxattr lsm_get_self_attr lsm_list_modules lsm_set_self_attr lstat
lstat64 madvise map_shadow_stack mbind membarrier memfd_create memfd_secret memory_ordering migrate_pages mincore
mkdir mkdirat mknod mknodat mlock mlock2 mlockall mmap mmap2 modify_ldt mount mount_setattr move_mount move_pages
mprotect mpx mq_getsetattr mq_notify mq_open mq_timedreceive mq_timedreceive_time64 mq_timedsend mq_timedsend_time64
mq_unlink mremap mseal msgctl msgget msgrcv msgsnd msync multiplexer munlock munlockall munmap name_to_handle_at
nanosleep newfstat newfstatat nfsservctl nice old_adjtimex oldfstat oldlstat oldolduname oldstat oldumount olduname
open open_by_handle_at open_tree open_tree_attr openat openat2 or1k_atomic osf_fstat osf_fstatfs osf_fstatfs64
osf_getdirentries osf_getdomainname osf_getitimer osf_getrusage osf_getsysinfo osf_gettimeofday osf_lstat osf_mount
osf_proplist_syscall osf_select osf_set_program_attributes osf_setitimer osf_setsysinfo osf_settimeofday osf_shmat
osf_sigprocmask osf_sigstack osf_stat osf_statfs osf_statfs64 osf_swapon osf_syscall osf_sysinfo osf_usleep_thread
osf_utimes osf_utsname osf_wait4 pause pciconfig_iobase pciconfig_read pciconfig_write perf_event_open perfctr
personality pidfd_getfd pidfd_open pidfd_send_signal pipe pipe2 pivot_root pkey_alloc pkey_free pkey_mprotect poll
ppoll ppoll_time64 prctl pread64 preadv preadv2 prlimit64 process_madvise process_mrelease process_vm_readv
process_vm_writev prof profil pselect6 pselect6_time64 ptrace putpmsg pwrite64 pwritev pwritev2 query_module quotactl
quotactl_fd read readahead readdir readlink readlinkat readv reboot recv recvfrom recvmmsg recvmmsg_time64 recvmsg
remap_file_pages removexattr removexattrat rename renameat renameat2 request_key restart_syscall riscv_flush_icache
riscv_hwprobe rmdir rseq rseq_slice_yield rt_sigaction rt_sigpending rt_sigprocmask rt_sigqueueinfo rt_sigreturn
rt_sigsuspend rt_sigtimedwait rt_sigtimedwait_time64 rt_tgsigqueueinfo rtas s390_guarded_storage s390_pci_mmio_read
s390_pci_mmio_write s390_runtime_instr s390_sthyi sched_get_affinity sched_get_priority_max sched_get_priority_min
sched_getaffinity sched_getattr sched_getparam sched_getscheduler sched_rr_get_interval sched_rr_get_interval_time64
sched_set_affinity sched_setaffinity sched_setattr sched_setparam sched_setscheduler sched_yield seccomp security
select semctl semget semop semtimedop semtimedop_time64 send sendfile sendfile64 sendmmsg sendmsg sendto set_mempolicy
set_mempolicy_home_node set_robust_list set_thread_area set_tid_address set_tls setdomainname setfsgid setfsgid32
setfsuid setfsuid32 setgid setgid32 setgroups setgroups32 sethae sethostname setitimer setns setpgid setpgrp
setpriority setregid setregid32 setresgid setresgid32 setresuid setresuid32 setreuid setreuid32 setrlimit setsid
setsockopt settimeofday setuid setuid32 setxattr setxattrat sgetmask shmat shmctl shmdt shmget shutdown sigaction
sigaltstack signal signalfd signalfd4 sigpending sigprocmask sigreturn sigsuspend socket socketcall socketpair splice
spu_create spu_run ssetmask stat stat64 statfs statfs64 statmount statx stime stty subpage_prot swapcontext swapoff
swapon switch_endian symlink symlinkat sync sync_file_range sync_file_range2 syncfs sys_debug_setcontext syscall sysfs
sysinfo syslog sysmips tee tgkill time timer_create timer_delete timer_getoverrun timer_gettime timer_gettime64
timer_settime timer_settime64 timerfd timerfd_create timerfd_gettime timerfd_gettime64 timerfd_settime
timerfd_settime64 times tkill truncate truncate64 tuxcall ugetrlimit ulimit umask umount umount2 uname unlink unlinkat
unshare uprobe uretprobe uselib userfaultfd usr26 usr32 ustat utime utimensat utimensat_time64 utimes utrap_install
vfork vhangup vm86 vm86old vmsplice vserver wait4 waitid waitpid write writev
`;
