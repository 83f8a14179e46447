import { execFileSync } from "node:child_process";

/** The language servers that this extension host has started, with the memory that each holds. Not on Windows. */
export function serverProcesses(): { pid: number; kilobytes: number }[] {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" }).split("\n");
  return rows
    .filter((row) => row.includes("dist/launch-server.cjs"))
    .map((row) => row.trim().split(/\s+/, 3).map(Number))
    .flatMap(([pid, parent, kilobytes]) => (parent === process.pid ? [{ pid, kilobytes }] : []));
}
