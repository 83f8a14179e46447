import { describe, expect, it } from "vitest";
import { formats } from "sectional";
import { describeWithData } from "../../support/data.js";
import { corpusOf, filesAt } from "../openssh/support.js";
import { SAMPLE } from "./sample.js";

const entry = filesAt(formats.desktop, "applications/tides.desktop");
const START = "[Desktop Entry]\nType=Application\nName=Tides\n";
const APP = `${START}Exec=tides\n`;
const GROUP = "[Desktop Action new]\nName=New\nExec=tides";

type Row = [marked: string, verdict: string, said: string, mended?: string];

const after = (start: string, [marked, verdict, said, mended]: Row) =>
  entry.expectMistake(start + marked, verdict, said, mended && start + mended);

describe("a right file", () => {
  it.each([
    ["tides.desktop", SAMPLE],
    ["tides.desktop", `${APP}Version=1.5\nSingleMainWindow=true\nIcon=\nCategories=Utility\nMimeType=image/*;`],
    ["tides.desktop", `${APP}OnlyShowIn=sway;X-Cinnamon;Harbour;\nNotShowIn=KDE;\n[X-Own]\nA=1\n[org.example.A]\nB=1`],
    ["tides.desktop", `${START}Exec=@BINDIR@/tides %u\nIcon=\${SNAP}/icon.png\nVersion={{ version }}`],
    ["tides.desktop", `${START}Exec=\${bindir}/tides -caption "%c" --url=%u`],
    ["tides.desktop", `${START}Exec=wine C:\\\\\\\\Program\\\\ Files\\\\\\\\tides.exe`],
    ["tides.desktop", `${START}NoDisplay=true`],
    ["org.example.Tides.desktop", `${START}DBusActivatable=true\nActions=new;\n[Desktop Action new]\nName=New`],
    ["autostart/tides.desktop", "[Desktop Entry]\nHidden=true"],
    ["wayland-sessions/tides.desktop", "[Desktop Entry]\nName=Tides\nExec=tides"],
    ["tides.desktop", "[Desktop Entry]\nName=Tides\nExec=tides\nDesktopNames=Tides"],
    ["sea.directory", "[Desktop Entry]\nType=Directory\nName=Sea\nIcon=sea"],
    ["maps/.directory", "[Dolphin]\nViewMode=1\n[Desktop Entry]\nIcon=./icon.png"],
    [
      "a.desktop",
      "[Desktop Entry]\nType=Service\nActions=a_b;_SEPARATOR_;\n[Desktop Action a_b]\nComment=c\nExec=a %d | b",
    ],
    ["", "[Desktop Entry]\nName=Tides"],
  ])("%s has no diagnostics (%#)", (path, text) => filesAt(formats.desktop, path).expectRight(text));
});

it.each<Row>([
  ["«~/bin/tides»", "shell-syntax", '"~" is not expanded'],
  ["«$»HOME/tides %f", "shell-syntax", "nothing is expanded"],
  ["«tides > log»", "shell-syntax", '">" as plain text'],
  ["«cd /opt && tides»", "shell-syntax", '"&" as plain text'],
  ["«LANG=C» tides", "shell-syntax", '"env"', "env LANG=C tides"],
  ["sh -c «'a \"$b\"'»", "bad-value", "only double quotes", 'sh -c "a \\\\"\\\\$b\\\\""'],
  ['sh -c "echo «$»HOME"', "bad-value", "two backslashes", 'sh -c "echo \\\\$HOME"'],
  ['sh -c "echo «\\"»a\\\\""', "bad-value", "written twice", 'sh -c "echo \\\\"a\\\\""'],
  ["web «--app=https://a/?b&c»", "bad-value", 'reserves "?"', 'web "--app=https://a/?b&c"'],
  ['tides «"a b»', "error unclosed-quote", "not closed"],
  ["web https://a/b«%2»0c", "bad-value", "not a field code", "web https://a/b%%20c"],
  ["tides %f «%U»", "bad-value", "once"],
  ['tides «"%f"»', "bad-value", "in quotes", "tides %f"],
  ["tides --open=«%F»", "bad-value", "stand alone"],
  ["tides «%m»", "obsolete", "drop it"],
])("marks the command %j", (...row) => after(`${START}Exec=`, row));

it.each<Row>([
  ["«Catagories»=Game;", "unknown-key", '"Categories"', "Categories=Game;"],
  ["«Nmae[de]»=Gezeiten", "unknown-key", '"Name[de]"', "Name[de]=Gezeiten"],
  ["«Path[de]»=/opt", "unknown-key", "cannot be translated"],
  ["«Comment[de]»=Ebbe", "required-key", 'plain "Comment"'],
  ["«Encoding»=UTF-8", "obsolete", "can go"],
  ["«URL»=https://a", "conflicting-keys", "Type=Link"],
  ["Version=«3.4.1»", "bad-value", "not that of the program"],
  ["Terminal=«False»", "bad-value", '"false"', "Terminal=false"],
  ["Terminal=«yes»", "bad-value", '"true"', "Terminal=true"],
  ["Terminal=«0»", "obsolete", '"false"', "Terminal=false"],
  ["Icon=«tides.png»", "bad-value", "no extension", "Icon=tides"],
  ["Icon=«icons/tides.png»", "bad-value", "relative"],
  ['Path=«"/opt/a b"»', "bad-value", "quotes", "Path=/opt/a b"],
  ['Terminal=«"false"»', "bad-value", "Quotes are read as part", "Terminal=false"],
  ["Terminal=«false  »", "bad-value", "Blanks at the end", "Terminal=false"],
  ["TryExec=tides« %U»", "bad-value", "no arguments", "TryExec=tides"],
  ["Categories=Qt;«Games»;", "bad-value", '"Game"', "Categories=Qt;Game;"],
  ["Categories=«Game, Qt»", "bad-value", "separates", "Categories=Game;Qt"],
  ["Categories=«Application»;Game;", "obsolete", "No menu"],
  ["Categories=«Audio»;", "bad-value", '"AudioVideo"', "Categories=AudioVideo;Audio;"],
  ["Categories=«TrayIcon»;", "required-key", '"OnlyShowIn"'],
  ["OnlyShowIn=«Gnome»;", "bad-value", '"GNOME"', "OnlyShowIn=GNOME;"],
  ["OnlyShowIn=KDE;\nNotShowIn=XFCE;«KDE»;", "conflicting-keys", "only one"],
  ["MimeType=text/csv;«csv»;", "bad-value", "not a MIME type"],
  ["MimeType=«aplication»/pdf;", "bad-value", '"application"', "MimeType=application/pdf;"],
  ["«DBusActivatable»=true", "no-effect", "org.example"],
  ["Actions=«new»;", "required-key", "no group"],
  [`Actions=«New»;\n${GROUP}`, "required-key", 'Did you mean "new"?', `Actions=new;\n${GROUP}`],
  ["[«Desktop Action new»]\nName=New\nExec=tides", "no-effect", "does not list"],
  ["Actions=new;\n[«Desktop Action new»]\nExec=tides", "required-key", '"Name"'],
  [
    "Actions=new;\n[«Desktop Acton new»]\nName=New\nExec=tides",
    "unknown-section",
    "Desktop Action new",
    `Actions=new;\n${GROUP}`,
  ],
  [
    `Actions=new;\n${GROUP}\n«Terminal»=true`,
    "wrong-section",
    "[Desktop Entry]",
    `Actions=new;\nTerminal=true\n${GROUP}\n`,
  ],
])("marks the line %j", (...row) => after(APP, row));

it.each<Row>([
  ["[«Desktop Entry»]\nName=Tides\nExec=tides\n", "required-key", '"Type"', APP],
  ["[«Desktop Entry»]\nType=Application\nName=Tides", "required-key", '"Exec"'],
  ["[«Desktop Entry»]\nType=Link\nName=Tides", "required-key", '"URL"'],
  ["[«Desktop Entry»]\nType=Application\nName[de]=Ebbe\nExec=tides", "required-key", '"Name"'],
  [APP.replace("Application", "«application»"), "bad-value", '"Application"', APP],
  [APP.replace("Exec", "«Exce»"), "unknown-key", '"Exec"', APP],
  [APP.replace("Desktop Entry", "«Desktop entry»"), "unknown-section", "[Desktop Entry]", APP],
  [`[X-Own]\n${APP.replace("Desktop Entry", "«Desktop Entry»")}`, "wrong-section", "first group"],
])("marks the file %j", (...row) => entry.expectMistake(...row));

it.each([
  ["[Desktop Entry]\n¦", ["Name", "Type", "Exec", "Icon"]],
  ["[Desktop Entry]\nType=¦", ["Application", "Link", "Directory"]],
  [`${APP}Terminal=¦`, ["true", "false"]],
  [`${APP}Categories=Qt;¦`, ["Utility", "Development"]],
  [`${START}Exec=tides %¦`, ["%U", "%F"]],
])("completes %j, the commonest first", (marked, first) => {
  expect(entry.completions(marked).slice(0, first.length)).toEqual(first);
});

it("explains a translated key as its original", () => {
  expect(entry.hover(`${APP}Na¦me[de]=Ebbe`)).toMatch(/What menus call it.*recognized-keys/);
});

describeWithData("real files", () => {
  it("have no diagnostics", () => {
    const files = corpusOf("desktop");
    expect(files.length).toBeGreaterThan(10);
    for (const { path, text } of files) filesAt(formats.desktop, path).expectRight(text);
  });
});
