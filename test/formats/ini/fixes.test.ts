import { describe, expect, it } from "vitest";
import { applyTogether, fixesAt } from "../../../server/src/features/fixes.js";
import { parseDocument } from "../../../server/src/index.js";
import { damaged } from "./damage.js";
import { DIALECTS, soundTexts, syntaxOf } from "./samples.js";

function mended(dialect: string, text: string) {
  const document = parseDocument(syntaxOf(dialect), text);
  const fix = fixesAt(document, { from: 0, to: text.length }).find(({ preferred }) => preferred);
  return fix && applyTogether(document, fix.changes).text.toString();
}

describe("The preferred fix", () => {
  it.each([
    ["ini", "[a  ; note\nb=1", "[a]  ; note\nb=1"],
    ["ini", "[a}\n", "[a]\n"],
    ["python-cfg", "[a]\n[b:c\nd = 1", "[a]\n[b:c]\nd = 1"],
    ["python-cfg", "[a]\nb]\n", "[a]\n[b]\n"],
    ["python-cfg", "[a]\n［b］\n", "[a]\n[b]\n"],
    ["python-cfg", "\ufeffa = 1\n[b]\nc = 2", "\ufeff[b]\na = 1\nc = 2"],
    ["python-cfg", "metadata\na = 1", "[metadata]\na = 1"],
    ["python-cfg", "[a]\nb =\n\tc\n# note\nd\n", "[a]\nb =\n\tc\n# note\n\td\n"],
    ["python-cfg", "[a]\nb =\nc\n  d\n", "[a]\nb =\n  c\n  d\n"],
    ["python-cfg", "[a]\nb =\n  c\nd>=1\n", "[a]\nb =\n  c\n  d>=1\n"],
    ["python-cfg", "[a]\nb =\n  c\nd\n  e\n", "[a]\nb =\n  c\n  d\n  e\n"],
    ["python-cfg", "[a]\nb = 1\nc 2\n", "[a]\nb = 1\nc = 2\n"],
    ["python-cfg", "[a]\nb =\n  2\nb =\n  2\nc = 3", "[a]\nb =\n  2\nc = 3"],
    ["python-cfg", "[a]\nb = 1\n[a]\nc = 3", "[a]\nb = 1\nc = 3"],
    ["python-cfg", "[a]\n  b = 1  # note\n", "[a]\n  # note\n  b = 1\n"],
    ["python-cfg", "[a] b = 1\n", "[a]\nb = 1\n"],
    ["pytest.ini", "[a]\n  b = 1\n", "[a]\nb = 1\n"],
    ["gitconfig", '[a "b\n', '[a "b"]\n'],
    ["gitconfig", '[a "b]\n', '[a "b"]\n'],
    ["gitconfig", "[a 'b']\n", '[a "b"]\n'],
    ["gitconfig", "[a “b”]\n", '[a "b"]\n'],
    ["gitconfig", '[a]\n\tb = "c d \n', '[a]\n\tb = "c d" \n'],
    ["gitconfig", '[a]\n\tb = c d"\n', '[a]\n\tb = "c d"\n'],
    ["gitconfig", '[a]\n\tb = "c;\n\t\td e"\n', '[a]\n\tb = "c; \\\n\t\td e"\n'],
    ["gitconfig", "[a]\n\tb = c \\ \n\t\td e\n", "[a]\n\tb = c \\\n\t\td e\n"],
    ["gitconfig", "[a]\n\tb = C:\\Users\\nat\\\\x\n", "[a]\n\tb = C:\\\\Users\\\\nat\\\\x\n"],
    ["gitconfig", '[a]\n\tb = "C:\\Dir\\"\n', '[a]\n\tb = "C:\\\\Dir\\\\"\n'],
    ["gitconfig", "[a]\n\tb = grep \\w\\n\n", "[a]\n\tb = grep \\\\w\\n\n"],
    ["gitconfig", "[a]\n\tb # note\n", "[a]\n\t# note\n\tb\n"],
    ["gitconfig", "[a]\n\tb_c = d\n", "[a]\n\tb-c = d\n"],
    ["gitconfig", "[a]\n\tb: c\n", "[a]\n\tb = c\n"],
    ["systemd", "[Unit] # note\n", "# note\n[Unit]\n"],
    ["systemd", '["Unit"]\n', "[Unit]\n"],
    ["systemd", "[Service]\nA=b\n  --c=d\n", "[Service]\nA=b \\\n  --c=d\n"],
    ["systemd", "[Service]\nA=b\nC d\n", "[Service]\nA=b\nC=d\n"],
    ["systemd", "[Service]\nA=b \\ # note\n  --c\n", "[Service]\n# note\nA=b \\\n  --c\n"],
    ["editorconfig", "][*]\n", "[*]\n"],
    ["desktop", "Name=a", "[Desktop Entry]\nName=a"],
    ["desktop", "[A]\n; note", "[A]\n# note"],
    ["desktop", "[A]\nName[de=b", "[A]\nName[de]=b"],
    ["desktop", "[A]\n_Comment=b", "[A]\nComment=b"],
    ["editorconfig", "[[Mm]akefile\n", "[[Mm]akefile]\n"],
    ["editorconfig", "root = true\na = b\n", "root = true\n[*]\na = b\n"],
  ])("mends %s %j", (dialect, broken, sound) => {
    expect(mended(dialect, broken)).toBe(sound);
    if (dialect === "desktop") return;
    expect(mended(dialect, broken.replaceAll("\n", "\r\n"))).toBe(sound.replaceAll("\n", "\r\n"));
  });

  it.each(Object.keys(DIALECTS))("removes its diagnostic from damaged %s files, and adds none", (dialect) => {
    let [wrong, cured] = [0, 0];
    for (const [index, source] of damaged(soundTexts(DIALECTS[dialect].id), 80, 1).entries()) {
      const text = index % 2 && dialect !== "desktop" ? source.replaceAll("\n", "\r\n") : source;
      const document = parseDocument(syntaxOf(dialect), text);
      const before = document.diagnostics();
      const fixes = fixesAt(document, { from: 0, to: text.length });
      const fix = fixes.find(({ preferred }) => preferred);
      if (before.length > 0) wrong++;
      if (fix || fixes.some(({ lossy }) => lossy)) cured++;
      if (!fix) continue;
      const after = applyTogether(document, fix.changes).text.toString();
      expect(parseDocument(syntaxOf(dialect), after).diagnostics().length).toBeLessThan(before.length);
      expect(after).not.toMatch(text.includes("\r") ? /(?<!\r)\n/ : /\r/);
      const untouched = new Set(after.split(/\r?\n/));
      const lost = text.split(/\r?\n/).filter((line) => !untouched.has(line));
      if (fix.diagnostic.code !== "duplicate-key") expect(lost.length).toBeLessThanOrEqual(1);
    }
    expect(cured / wrong).toBeGreaterThan(0.8);
  });
});
