// What people put in `HostName` that belongs on a line of its own.
import { quote } from "../../authoring.js";
import type { Check, Fix, SyntaxNode, ValueType } from "../../authoring.js";
import { misread, unquoted } from "./arguments.js";
import { oneArgument, unknownToken } from "./paths.js";

export const hostName: ValueType = oneArgument("a host's name or address", (text) =>
  /^"?[a-z]+:\/\//.test(text)
    ? misread("ssh looks for a host with this whole URL as its name. Write the host's name alone.")
    : unknownToken(text, "h"),
);

/** Puts `host` in place of the value, and a new line below. It is lossy if the block has such a line already. */
function splitOff(node: SyntaxNode, value: string, host: string, keyword: string, argument: string): Fix[] {
  const block = node.parent?.text ?? "";
  const before = block.slice(0, node.from - (node.parent?.from ?? 0));
  const indent = before.slice(before.search(/(?<![ \t])[ \t]*$/));
  const from = node.from + node.text.indexOf(value, "HostName".length);
  const changes = [
    { from, to: from + value.length, insert: host },
    { from: node.to, to: node.to, insert: `\n${indent}${keyword} ${argument}` },
  ];
  const lossy = new RegExp(`^[ \\t]*${keyword}\\b`, "im").test(block);
  return [{ title: `Move it to a "${keyword}" line`, changes, lossy }];
}

export const namesHostAlone: Check = ({ node, value = "" }) => {
  const name = unquoted(value);
  const advice = (line: string) =>
    `ssh looks for a host with all of this as its name. Put ${quote(line)} on a line of its own.`;
  const [, host, port] = /^([^:\s]+|\[[^\]]+\]):(\d+)$/.exec(name) ?? [];
  if (port !== undefined) {
    const fixes = () => splitOff(node, value, host.replace(/^\[|\]$/g, ""), "Port", port);
    return { code: "port-in-host-name", message: advice(`Port ${port}`), fixes };
  }
  const [, user, bare] = /^([^@/:\s]+)@([^@:\s]+)$/.exec(name) ?? [];
  return user === undefined
    ? undefined
    : { message: advice(`User ${user}`), fixes: () => splitOff(node, value, bare, "User", user) };
};
