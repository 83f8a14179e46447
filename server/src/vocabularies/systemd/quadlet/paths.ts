// Values that name files and devices, and lists of short settings.
import { judged, listOf } from "../../../authoring.js";
import type { Mistake, ValueType } from "../../../authoring.js";
import { refusal, typeOf } from "../values/parts.js";
import { anyWord, textUntil, unquoted } from "../values/words.js";
import { isNot } from "./values.js";
import type { Judge } from "./values.js";

export function judgeTilde(path: string): Mistake | undefined {
  if (!/^~(?:[/:]|$)/.test(path)) return undefined;
  return { ...refusal('Only a shell reads "~". Write "%h" for the home folder.', "%h"), on: { from: 0, to: 1 } };
}

function judgeFile(path: string): Mistake | undefined {
  if (!/^-[/%]/.test(path)) return judgeTilde(path);
  const message = 'Unlike systemd, Quadlet reads "-" as part of the path.';
  return { ...refusal(message, { insert: "", lossy: true }), on: { from: 0, to: 1 } };
}

export const file: ValueType = typeOf("a path", () => judged(textUntil(), judgeFile), { mayBeEmpty: true });

function wordsThatAre(name: string, example: string, shape: RegExp): ValueType {
  const judge: Judge = (written) => isNot(name, (text) => text.includes("%") || shape.test(text))(unquoted(written));
  return typeOf(`a list, each item ${name}`, () => listOf(judged(anyWord, judge)), { example, mayBeEmpty: true });
}

/** `vendor.example/gpu=all` is a name of the Container Device Interface. */
export const devices: ValueType = wordsThatAre(
  "a device's path or CDI name",
  "/dev/net/tun",
  /^-?(?:\/|[^/]+\/[^=]+=.)/,
);
export const settings: ValueType = wordsThatAre("NAME=value", "max-size=10mb", /^[^=]+=/);
export const idMaps: ValueType = wordsThatAre(
  "INSIDE:OUTSIDE:COUNT",
  "0:10000:1000",
  /^[+ug]*\d+:@?\d+(?::\d+)?(?::[+ug]*\d+:@?\d+:\d+)*$/,
);
