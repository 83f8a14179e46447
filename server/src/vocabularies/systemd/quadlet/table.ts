// Made by scripts/tables/quadlet.js from Quadlet itself. Do not edit.
export const VERSION = "5.8";

/** A row is a section and its keys, as NAME:SINCE. */
export const KEYS: string = `
Container AddCapability AddDevice AddHost:5.3 Annotation AppArmor:5.8 AutoUpdate CgroupsMode:5.3 ContainerName ContainersConfModule DNS DNSOption DNSSearch DropCapability Entrypoint:5.0 Environment EnvironmentFile EnvironmentHost Exec ExposeHostPort GIDMap GlobalArgs Group GroupAdd:5.1 HealthCmd HealthInterval HealthLogDestination HealthMaxLogCount HealthMaxLogSize HealthOnFailure HealthRetries HealthStartPeriod HealthStartupCmd HealthStartupInterval HealthStartupRetries HealthStartupSuccess HealthStartupTimeout HealthTimeout HostName HttpProxy:5.7 IP IP6 Image Label LogDriver LogOpt:5.2 Mask Memory:5.5 Mount Network NetworkAlias:5.2 NoNewPrivileges Notify PidsLimit Pod PodmanArgs PublishPort Pull ReadOnly ReadOnlyTmpfs ReloadCmd:5.5 ReloadSignal:5.5 RemapGid RemapUid RemapUidSize RemapUsers Retry:5.5 RetryDelay:5.5 Rootfs RunInit SeccompProfile Secret SecurityLabelDisable SecurityLabelFileType SecurityLabelLevel SecurityLabelNested SecurityLabelType ServiceName ShmSize StartWithPod:5.3 StopSignal:5.2 StopTimeout:5.0 SubGIDMap SubUIDMap Sysctl Timezone Tmpfs UIDMap Ulimit Unmask User UserNS VolatileTmp Volume WorkingDir
Pod AddHost:5.3 ContainersConfModule DNS:5.3 DNSOption:5.3 DNSSearch:5.3 ExitPolicy:5.6 GIDMap GlobalArgs HostName:5.5 IP:5.3 IP6:5.3 Label:5.6 Network NetworkAlias:5.2 PodName PodmanArgs PublishPort RemapGid RemapUid RemapUidSize RemapUsers ServiceName ShmSize:5.4 StopTimeout:5.7 SubGIDMap SubUIDMap UIDMap UserNS:5.3 Volume
Kube AutoUpdate ConfigMap ContainersConfModule ExitCodePropagation GlobalArgs KubeDownForce LogDriver LogOpt Network PodmanArgs PublishPort RemapGid RemapUid RemapUidSize RemapUsers ServiceName SetWorkingDirectory UserNS Yaml
Network ContainersConfModule DNS DisableDNS Driver Gateway GlobalArgs IPAMDriver IPRange IPv6 InterfaceName:5.6 Internal Label NetworkDeleteOnStop NetworkName Options PodmanArgs ServiceName Subnet
Volume ContainersConfModule Copy Device Driver GlobalArgs Group Image Label Options PodmanArgs ServiceName Type User VolumeName
Build Annotation Arch AuthFile BuildArg:5.7 ContainersConfModule DNS DNSOption DNSSearch Environment File ForceRM GlobalArgs GroupAdd IgnoreFile:5.7 ImageTag Label Network PodmanArgs Pull Retry:5.5 RetryDelay:5.5 Secret ServiceName SetWorkingDirectory TLSVerify Target Variant Volume
Image AllTags Arch AuthFile CertDir ContainersConfModule Creds DecryptionKey GlobalArgs Image ImageTag OS PodmanArgs Policy:5.6 Retry:5.5 RetryDelay:5.5 ServiceName TLSVerify Variant
Artifact Artifact AuthFile CertDir ContainersConfModule Creds DecryptionKey GlobalArgs PodmanArgs Quiet Retry RetryDelay ServiceName TLSVerify
Quadlet DefaultDependencies
`;
