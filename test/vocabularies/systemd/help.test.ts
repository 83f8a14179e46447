import { describe, expect, it } from "vitest";
import { completionsAt } from "../../../server/src/features/completion.js";
import { hoverAt } from "../../../server/src/features/hover.js";
import { diagnose, open } from "./support.js";

/** `‸` is the cursor. */
const at = (path: string, text: string) => [open(path, text.replace("‸", "")), text.indexOf("‸")] as const;
const labels = (path: string, text: string) => completionsAt(...at(path, text)).map(({ label }) => label);

describe("completion", () => {
  it("offers the sections of this type of unit", () => {
    expect(labels("a.timer", "[Unit]\n[‸")).toEqual(["[Unit]", "[Timer]", "[Install]"]);
    expect(labels("a.target", "[Unit]\n[‸")).toEqual(["[Unit]", "[Install]"]);
  });

  it.each([
    ["a.service", "[Service]\n‸", ["ExecStart", "Type", "Restart", "User"]],
    ["a.service", "[Unit]\n‸", ["Description", "After"]],
    ["a.timer", "[Timer]\n‸", ["OnCalendar"]],
    ["a.mount", "[Mount]\n‸", ["What", "Where", "Type", "Options"]],
    ["a.service", "[Service]\nRestart=‸", ["on-failure", "always"]],
    ["a.service", "[Service]\nPrivateDevices=‸", ["yes", "no"]],
    ["a.service", "[Install]\nWantedBy=‸", ["multi-user.target"]],
    ["a.service", "[Unit]\nAfter=a.service net‸", ["network-online.target", "network.target"]],
    ["a.service", "[Service]\nExecStart=/bin/a --on=%‸", ["%i", "%I", "%h"]],
    ["a.service", "[Unit]\nDescription=Tides at %‸", ["%i"]],
    ["a.service", "[Service]\nSystemCallFilter=~@mount @‸", ["@system-service"]],
    ["a.service", "[Service]\nAmbientCapabilities=‸", ["CAP_NET_BIND_SERVICE"]],
    ["a.service", "[Service]\nRestartSec=5‸", ["s", "min"]],
    ["a.timer", "[Timer]\nOnCalendar=‸", ["daily", "weekly"]],
  ])("in %s at %j starts with what people write most", (path, text, first) => {
    expect(
      labels(path, text)
        .slice(0, first.length)
        .map((label) => label.replace(/=$/, "")),
    ).toEqual(first);
  });

  it("leaves out old names", () => {
    expect(
      labels("a.service", "[Service]\n‸").filter((label) => /MemoryLimit|ReadWriteDirectories/.test(label)),
    ).toEqual([]);
  });

  it.each(["a.service", "a.timer", "a.socket", "a.path", "mnt-data.mount"])(
    "fills an empty %s with a right unit",
    (path) => {
      const snippets = completionsAt(...at(path, "‸")).filter(({ kind }) => kind === "snippet");
      expect(snippets).not.toEqual([]);
      for (const { insert } of snippets) {
        expect(diagnose(path, insert.replace(/\$\{\d(?::([^}]*)|\|([^,]*)[^}]*)\}/g, "$1$2"))).toEqual([]);
      }
    },
  );
});

describe("hover", () => {
  it("gives a key's type, first release and manual page", () => {
    expect(hoverAt(...at("a.service", "[Service]\nProtect‸Home=yes\n"))).toMatchObject({
      summary: expect.stringContaining("home folders"),
      since: "systemd 214",
      words: expect.arrayContaining(["read-only", "tmpfs", "yes"]),
      link: { title: "systemd.exec", url: expect.stringMatching(/systemd\.exec\.html#ProtectHome=$/) },
    });
  });

  it("links a key to the item that it shares with others", () => {
    expect(hoverAt(...at("a.service", "[Service]\nGro‸up=a\n"))?.link?.url).toMatch(/#User=$/);
  });

  it.each([
    ["[Serv‸ice]\n", "process to run"],
    ["[Service]\nType=one‸shot\n", "commands have ended"],
    ["[Unit]\nAfter=getty@%‸i.service\n", "instance's name"],
    ["[Service]\nExecStart=/bin/a '%‸hx'\n", "home folder"],
    ["[Install]\nWantedBy=multi‸-user.target\n", "system is up"],
  ])("explains %j", (text, part) => expect(hoverAt(...at("a.service", text))?.summary).toContain(part));
});
