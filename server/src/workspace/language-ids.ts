// What other editors and extensions call the languages of our formats.
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  systemd: ["systemd-conf", "systemd-unit-file", "systemd-unit", "systemd-network", "podman-quadlet", "quadlet"],
  mustache: ["mustache-text", "html.mustache"],
  gitconfig: ["git-config", "git_config"],
  desktop: ["desktop-entry", "freedesktop", "desktop-file"],
  "ssh-config": ["ssh_config", "sshconfig", "sshclientconfig"],
  "sshd-config": ["sshd_config", "sshdconfig"],
  nginx: ["NGINX", "nginx-conf"],
  apache: ["apacheconf", "apache-conf"],
  deb822: ["debcontrol", "debian-control", "deb822sources"],
  ini: ["ini", "dosini"],
};

/** The format of a language that counts for less than a file's name: editors call many things `ini` or `ssh_config`. */
export function formatOfWeakLanguage(languageId: string): string | undefined {
  return Object.keys(ALIASES).find((id) => ALIASES[id].includes(languageId));
}
