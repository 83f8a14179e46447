// The values of ConditionX= and AssertX=. systemd reads most of them only when the unit starts.
import { char, choice, judged, nearMissOf, optional, quote, skip, string, suggesting } from "../../../authoring.js";
import type { Parser, ValueType } from "../../../authoring.js";
import { ARCHITECTURES, CAPABILITIES } from "../table.js";
import { blanks, ifAhead, refusal, typeOf } from "./parts.js";
import { wholePath } from "./paths.js";
import { judgeSize, remainder, truth, wholeNumber, wordsIn } from "./scalars.js";
import { HAS_SPECIFIER } from "./specifiers.js";
import { textUntil } from "./words.js";

/** Each release adds to these lists, so only a near miss is wrong. */
function likely(list: string): Parser<unknown> {
  const names = wordsIn(list).map(({ name }) => name);
  const name = judged(textUntil(), (written) => {
    const isKnown = names.includes(written) || (list === CAPABILITIES && names.includes(written.toUpperCase()));
    const meant = isKnown ? undefined : nearMissOf(written, names);
    return meant ? refusal(`systemd does not know ${quote(written)}. Did you mean ${quote(meant)}?`, meant) : undefined;
  });
  return suggesting(names, name);
}

const comparison = () =>
  skip(optional(choice(...["<=", ">=", "!=", "<>", "==", "<", ">", "="].map((sign) => string(sign)))), blanks);

const VIRTUALIZATIONS =
  "vm container private-users qemu kvm amazon zvm vmware microsoft oracle powervm xen bochs uml parallels bhyve qnx " +
  "apple sre google acrn openvz lxc lxc-libvirt systemd-nspawn docker podman rkt wsl proot pouch vm-other container-other";

const TESTS: Readonly<Record<string, readonly [name: string, grammar: () => Parser<unknown>]>> = {
  ACPower: ["a boolean", () => truth],
  FirstBoot: ["a boolean", () => truth],
  Architecture: ["an architecture", () => likely(`native ${ARCHITECTURES}`)],
  Virtualization: ["a boolean or a kind of virtualization", () => choice(truth, likely(VIRTUALIZATIONS))],
  Security: [
    "a security feature",
    () => likely("selinux apparmor tomoyo smack ima audit uefi-secureboot tpm2 cvm measured-uki measured-os"),
  ],
  Capability: ["a capability", () => likely(CAPABILITIES)],
  Memory: [
    "a comparison with a size",
    () =>
      skip(
        comparison(),
        judged(remainder, (text) => judgeSize(text)),
      ),
  ],
  CPUs: ["a comparison with a number", () => skip(comparison(), wholeNumber())],
};

const PATH_TEST = /^(?:Path|Directory|File|NeedsUpdate)/;

const swapped = judged(string("!|").hide(), () => refusal('"|" must stand before "!".', "|!"));

/** `test` is the key less its `Condition` or `Assert`. */
export function condition(test: string): ValueType {
  const isPath = PATH_TEST.test(test);
  const [name, grammar] = isPath ? ["an absolute path", () => wholePath] : (TESTS[test] ?? ["text", () => textUntil()]);
  const mark = (sign: string) => optional(skip(char(sign).hide(), ...(isPath ? [] : [blanks])));
  const value = () => (isPath ? grammar() : choice(ifAhead(HAS_SPECIFIER, textUntil()), grammar()));
  return typeOf(
    `${name}, after "!" for the opposite`,
    () => skip(choice(swapped, skip(mark("|"), mark("!"))), value()),
    {
      mayBeEmpty: true,
      form: name === "text" ? "text" : undefined,
      ...(test in TESTS && { onBadValue: "systemd cannot make the test that was meant." }),
    },
  );
}
