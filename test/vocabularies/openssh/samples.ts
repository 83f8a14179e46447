// Right files with a value of every type. Each line is right by itself too.
export const CLIENT_SAMPLE = `IgnoreUnknown Frobnicate,Vendor*
CanonicalDomains harbour.example tides.example
CanonicalizeMaxDots 1
Host gate gate.example
  HostName 192.0.2.7
  User pilot
  Port 2200
  IdentityFile "~/.ssh/harbour key"
  IdentitiesOnly true
  AddKeysToAgent confirm 1h
  ServerAliveInterval 1m30s
  ServerAliveCountMax 4
  StrictHostKeyChecking accept-new
  UserKnownHostsFile ~/.ssh/known_hosts ~/.ssh/known_%k
  PreferredAuthentications publickey,password
Host *.inner !db.inner
  ProxyJump pilot@gate:2200,[2001:db8::1]:22
  LocalForward 8080 localhost:80
  LocalForward 127.0.0.1:5433 /run/db/socket
  RemoteForward 0 [::1]:22
  RemoteForward 1080
  DynamicForward localhost:1080
  PermitRemoteOpen db:5432 *:80
  RequestTTY force
  RemoteCommand tmux new -A -s %n
  SetEnv TERM=xterm GREETING="good morning"
  SendEnv LANG LC_*
  EscapeChar ^]
Match host *.example,*.test !user root
  ProxyCommand nc -X connect -x proxy:3128 %h %p
  Ciphers ^aes256-gcm@openssh.com,aes128-ctr
  MACs -hmac-sha1*
  KexAlgorithms +diffie-hellman-group14-sha1
  HostKeyAlgorithms ssh-ed25519,rsa-sha2-*
  RekeyLimit 512M 1h
  IPQoS af21 cs1
  Tunnel point-to-point
  TunnelDevice 0:any
Match all
  ControlMaster auto
  ControlPath ~/.ssh/%C
  ControlPersist 10m
  ConnectTimeout=15
  Compression = yes # on slow links
  LogLevel VERBOSE
  FingerprintHash sha256
  StreamLocalBindMask 0177
`;

export const SERVER_SAMPLE = `Port 22
Port 2200
AddressFamily inet
PermitRootLogin prohibit-password
PasswordAuthentication no
AuthenticationMethods publickey,keyboard-interactive:pam publickey,password
AuthorizedKeysFile .ssh/authorized_keys /etc/ssh/keys/%u
AuthorizedKeysCommand /usr/bin/keys %u %f
AuthorizedKeysCommandUser nobody
AllowUsers pilot deploy@192.0.2.0/24,198.51.100.7
AllowGroups admin "domain users"
AcceptEnv LANG LC_*
SetEnv HARBOUR=north
LoginGraceTime 2m
MaxAuthTries 4
MaxStartups 10:30:100
PerSourceMaxStartups none
PerSourceNetBlockSize 24:64
ClientAliveInterval 300
ChannelTimeout session=30m
Ciphers aes256-gcm@openssh.com,aes256-ctr
PubkeyAcceptedAlgorithms +ssh-rsa
PubkeyAuthOptions verify-required
SyslogFacility AUTHPRIV
Subsystem sftp internal-sftp -l INFO
UsePAM yes
Banner /etc/issue.net
Match Group sftp Address 192.0.2.0/24,!192.0.2.1,2001:db8::/32
  ChrootDirectory /srv/%u
  ForceCommand internal-sftp
  AllowTcpForwarding local
  PermitOpen db:5432 [::1]:*
  PermitListen 8080 localhost:9090
  PermitTunnel no
Match User backup LocalPort 2200
  GatewayPorts clientspecified
  X11Forwarding no
`;
