// Files made from a vocabulary's own names and words.
import type { Format } from "sectional";
import type { Term, TermSet } from "sectional/authoring";
import { offersIn } from "../../server/src/engine/run-value.js";
import type { Random } from "./random.js";

const UNITS =
  "service socket timer mount automount swap path slice target network netdev link container pod volume kube image build";

/** For each format that has vocabularies, paths that choose them. */
export const PATHS: Record<string, string[]> = {
  systemd: [...UNITS.split(" ").map((type) => `a.${type}`), "a@.service", "a.service.d/b.conf"],
  "python-cfg": ["setup.cfg", "tox.ini", "pytest.ini", "mypy.ini", ".flake8", ".coveragerc", "pylintrc"],
  gitconfig: [".gitconfig", ".gitmodules"],
  desktop: ["a.desktop", "a.directory"],
  editorconfig: [".editorconfig"],
  "ssh-config": [".ssh/config"],
  "sshd-config": ["sshd_config", "sshd_config.d/a.conf"],
};

// prettier-ignore
const PARTS = [
  " ", " ", ",", ";", ":", "-", "~", "+", "=", "/", ".", "*", "%", "%i", "@", "$", '"', "'", "\\", "(", ")", "[", "]", "{", "}", "!", "..",
  "0", "1", "07", "65536", "1e9", "99999999999999999999", "yes", "a", "/bin/a", "10.0.0.1", "::1", "5s", "1G", "é", ">=1", "\n  ",
];

function valueOf(random: Random, { value: type }: Term) {
  let value = random.below(2) ? (type?.example ?? "") : "";
  for (let count = random.below(5); count > 0; count--) {
    const words =
      type && random.below(2) ? offersIn(type.grammar, value, { from: value.length, to: value.length }) : [];
    value += words.length > 0 ? random.pick(words).word.name : random.pick(PARTS);
  }
  return value;
}

export function writtenBy(random: Random, { vocabulary, nodes = {} }: Format): string {
  const roles = Object.values(nodes).flatMap((role) => role.entry ?? []);
  const linesOf = (set: TermSet | undefined, count: number): string[] =>
    Array.from({ length: set?.terms.length ? count : 0 }, () => {
      const term = random.pick(set!.terms);
      const { write } = roles.find(({ kind }) => kind === (term.kind ?? set!.kind ?? "key"))!;
      const line = write!(term.name) + (term.value || !term.inside ? valueOf(random, term) : "");
      return [line, ...linesOf(term.inside, 12)];
    }).flat();
  return `${linesOf(vocabulary?.root, vocabulary?.root.kind === "section" ? 3 : 20).join("\n")}\n`;
}
