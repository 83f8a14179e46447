// Podman's values that have several parts: ports, volumes, images and their like.
import { judged, listOf, quote, suggesting } from "../../../authoring.js";
import type { Mistake, ValueType } from "../../../authoring.js";
import { isIPv4, isIPv6 } from "../values/addresses.js";
import { refusal, token, typeOf } from "../values/parts.js";
import { anyWord, textUntil } from "../values/words.js";
import { judgeTilde } from "./paths.js";
import { eachOf, judgedType, slipIn, testedType } from "./values.js";

/** How many ports `80` or `8000-8099` are. */
function portsIn(text: string): number | undefined {
  const [low, high = low] = /^\d+(?:-\d+)?$/.test(text) ? text.split("-").map(Number) : [0];
  return low >= 1 && low <= high && high <= 65_535 ? high - low + 1 : undefined;
}

function judgePort(text: string): Mistake | undefined {
  const [mapping, protocol = "tcp", ...more] = text.split("/");
  if (more.length > 0 || !/^(?:tcp|udp|sctp)$/i.test(protocol)) {
    return refusal('A protocol stands once, at the end, and is "/tcp", "/udp" or "/sctp".');
  }
  const [, bracketed, ports = mapping] = /^\[(.*)\]:(.*)$/.exec(mapping) ?? [];
  const [inner, outer = "", address = "", ...extra] = ports.split(":").reverse();
  if (extra.length > 0)
    return refusal('Write [[ADDRESS:]HOST-PORT:]PORT, with an IPv6 address in brackets: "[::1]:8080:80".');
  if (bracketed === undefined ? address !== "" && !isIPv4(address) : !isIPv6(bracketed) && !isIPv4(bracketed)) {
    return refusal(`${quote(bracketed ?? address)} is not an IP address.`);
  }
  if (isIPv4(outer))
    return refusal(`An address needs the host's port too.`, { insert: text.replace(":", `:${inner}:`), lossy: true });
  const wrong = [inner, outer || inner].find((part) => portsIn(part) === undefined);
  if (wrong !== undefined) return refusal(`${quote(wrong)} is not a port from 1 to 65535, or a range of them.`);
  return outer && portsIn(outer) !== portsIn(inner)
    ? refusal("The two ranges must have as many ports as each other.")
    : undefined;
}

export const publishedPort: ValueType = judgedType("[[ADDRESS:]HOST-PORT:]PORT", "8080:80", "kept", eachOf(judgePort));

export const exposedPort: ValueType = {
  ...testedType(
    "a port or a range of ports",
    "8000-8099",
    "kept",
    (text) => portsIn(text.replace(/\/(?:tcp|udp)$/, "")) !== undefined,
  ),
  onBadValue: "Quadlet makes no service of the file.",
};

const VOLUME_OPTIONS =
  `ro rw z Z U O copy nocopy dev nodev exec noexec suid nosuid bind rbind shared rshared slave rslave
private rprivate unbindable runbindable idmap upperdir workdir subpath cached delegated consistent no-dereference noatime nocreate`.split(
    /\s/,
  );

function judgeOptions(options: string, from: number): Mistake | undefined {
  for (const { 0: option, index } of options.matchAll(/(?<=^|,)[^,=]+/g)) {
    const on = { from: from + index, to: from + index + option.length };
    if (/^read-?only$/i.test(option)) return { ...refusal('The option for that is "ro".', "ro"), on };
    const slip = slipIn(option, VOLUME_OPTIONS, on.from);
    if (slip) return slip;
    if (VOLUME_OPTIONS.includes(option)) continue;
    return { ...refusal(`${quote(option)} is not an option of a volume, such as "ro" or "Z".`), on };
  }
  return undefined;
}

function judgeVolume(text: string): Mistake | undefined {
  const [source, target = source, options = "", ...more] = text.split(":");
  const tilde = judgeTilde(text);
  if (tilde) return tilde;
  const start = text.includes(":") ? source.length + 1 : 0;
  if (!target.startsWith("/")) {
    if (target === "") return refusal('The place inside the container is missing after ":".');
    const message = `${quote(target)} is the place inside the container, and must start with "/".`;
    return { ...refusal(message), on: { from: start, to: start + target.length } };
  }
  const from = start + target.length + 1;
  if (more.length === 0) return judgeOptions(options, from);
  if (![options, ...more].every((option) => VOLUME_OPTIONS.includes(option)))
    return refusal("Write SOURCE:TARGET:OPTIONS, one volume on each line.");
  return {
    ...refusal('Commas separate the options, not ":".', [options, ...more].join()),
    on: { from, to: text.length },
  };
}

/** A specifier at the start, as in `%h/data:/data`, leaves the rest to be judged. */
function judgeAfterSpecifiers(text: string): Mistake | undefined {
  const [source, target = source] = text.split(":");
  return target.split("/")[0].includes("%") ? judgeTilde(text) : judgeVolume(text);
}

export const volume: ValueType = typeOf(
  "[SOURCE:]TARGET[:OPTIONS]",
  () =>
    judged(textUntil(), (text) => {
      const [, , inner] = /^(["'])(.*)\1$/.exec(text) ?? [];
      return inner
        ? refusal("Quadlet passes these quotes on as part of the value. Remove them.", inner)
        : judgeAfterSpecifiers(text);
    }),
  { example: "data.volume:/var/lib/app:Z", mayBeEmpty: true },
);

function judgeImage(text: string): Mistake | undefined {
  if (/^(?:docker-archive|docker-daemon|oci|oci-archive|dir|containers-storage|sif):|\.(?:image|build)$/.test(text))
    return undefined;
  const [scheme] = /^https?:\/\//.exec(text) ?? [];
  if (scheme) return { ...refusal(`An image's name has no ${quote(scheme)}.`, ""), on: { from: 0, to: scheme.length } };
  if (/\s/.test(text)) return refusal("An image's name has no blanks.");
  // The registry, which has a dot or a port, and the tag may have capitals.
  const [first, ...others] = text.replace(/^docker:\/\//, "").split("/");
  const [path] = (others.length > 0 && /[.:]/.test(first) ? others : [first, ...others]).join("/").split(/[:@]/);
  if (/[A-Z]/.test(path))
    return refusal(
      "An image's path must be in lower case.",
      text.replace(path, () => path.toLowerCase()),
    );
  return /[:@/]$/.test(text) ? refusal(`Something is missing after ${quote(text.slice(-1))}.`) : undefined;
}

export const image: ValueType = judgedType("an image", "docker.io/library/nginx:1.27", "removed", judgeImage);

export const pod: ValueType = {
  ...judgedType("the name of a .pod file", "web.pod", "removed", (text) =>
    text.endsWith(".pod")
      ? undefined
      : refusal("Pod= names a .pod file, with its ending.", { insert: `${text}.pod`, lossy: true }),
  ),
  onBadValue: "Quadlet makes no service of the file.",
};

const NAMESPACES = ["auto", "keep-id", "host", "nomap", "private", "container", "ns"];

export const userNamespace: ValueType = judgedType(
  'a mode, with options after ":"',
  "keep-id:uid=1000",
  "removed",
  (text) => {
    const [mode] = text.split(":");
    if (NAMESPACES.includes(mode)) return undefined;
    return slipIn(mode, NAMESPACES) ?? refusal(`${quote(mode)} is not a mode, such as "auto" or "keep-id".`);
  },
  NAMESPACES.slice(0, 4),
);

export const limit: ValueType = judgedType(
  "NAME=SOFT[:HARD]",
  "nofile=1024:4096",
  "kept",
  eachOf((text) =>
    /^(?:host|\w+=-?\d+(?::-?\d+)?)$/i.test(text)
      ? undefined
      : refusal(`${quote(text)} is not NAME=SOFT or NAME=SOFT:HARD. No limit is -1.`),
  ),
);

/** No mount has more, and each is compared with every known name. */
const MAX_OPTIONS = 50;

/** `a=b,c=d`, where the names that are known are checked for slips. */
function optionList(name: string, example: string, known: string, skipsFirst: boolean): ValueType {
  const judge = (text: string) => {
    const options = [...text.matchAll(/(?<=^|,)[^,="']+/g)].slice(skipsFirst ? 1 : 0, MAX_OPTIONS);
    return options.map(({ 0: option, index }) => slipIn(option, known.split(" "), index)).find(Boolean);
  };
  return typeOf(name, () => listOf(judged(anyWord, judge)), { example, mayBeEmpty: true });
}

export const secret: ValueType = optionList(
  "a secret's name and its options",
  "token,type=env,target=TOKEN",
  "type target source uid gid mode id src env",
  true,
);

export const mount: ValueType = optionList(
  "a mount's options",
  "type=tmpfs,target=/tmp",
  `type source src target destination dest dst readonly readwrite relabel chown bind-propagation bind-nonrecursive tmpfs-size tmpfs-mode tmpcopyup notmpcopyup consistency volume-opt volume-subpath volume-label volume-nocopy noswap digest title name ${VOLUME_OPTIONS.join(" ")}`,
  false,
);

export const network: ValueType = typeOf(
  "a network, a mode, or the name of a .network or .container file",
  () => suggesting(["host", "none", "bridge", "pasta", "slirp4netns"], textUntil()),
  { mayBeEmpty: true },
);

export const kubeUpdates: ValueType = typeOf(
  'a list of "registry" or "local", each after NAME/ if it is for one container',
  () =>
    listOf(
      judged(token(), (text) =>
        slipIn(text.slice(text.indexOf("/") + 1), ["registry", "local"], text.indexOf("/") + 1),
      ),
    ),
  { mayBeEmpty: true },
);
