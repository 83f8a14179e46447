// What an empty unit may start from, by its type.
import type { Snippet } from "../../authoring.js";

const unit = (name: string, summary: string, lines: string, target?: string): Snippet => ({
  name,
  summary,
  body: `[Unit]\nDescription=\${1:What it does}\n\n${lines}\n${target ? `\n[Install]\nWantedBy=${target}\n` : ""}`,
});

export const SNIPPETS: Readonly<Record<string, readonly Snippet[]>> = {
  service: [
    unit(
      "service",
      "A program that keeps running, and starts at boot.",
      "[Service]\nExecStart=${2:/usr/bin/program}\nRestart=${3|on-failure,always,no|}",
      "${4|multi-user.target,default.target|}",
    ),
    unit(
      "oneshot service",
      "A job that runs to its end, such as a timer's.",
      "[Service]\nType=oneshot\nExecStart=${2:/usr/bin/program}",
    ),
  ],
  timer: [
    unit(
      "timer",
      "Starts the service of the same name on a schedule.",
      "[Timer]\nOnCalendar=${2:daily}\nPersistent=${3|yes,no|}",
      "timers.target",
    ),
  ],
  socket: [
    unit(
      "socket",
      "Starts the service of the same name at the first connection.",
      "[Socket]\nListenStream=${2:8080}",
      "sockets.target",
    ),
  ],
  path: [
    unit(
      "path",
      "Starts the service of the same name when a file changes.",
      "[Path]\nPathChanged=${2:/etc/program.conf}",
      "paths.target",
    ),
  ],
  mount: [
    unit(
      "mount",
      "Mounts a file system at the path that this file is named after.",
      "[Mount]\nWhat=${2:/dev/disk/by-label/data}\nWhere=${3:/mnt/data}",
      "multi-user.target",
    ),
  ],
};
