import { testScopes } from "./marked.js";
import { SCOPES } from "./scopes.js";

const { key, comment } = SCOPES;

testScopes("ssh-config", [
  ["keywords", key, "«Host» a\n  «Port»=22"],
  ["comments", comment, '«# a»\nUser a#b «# c»\nProxyCommand "a # b"'],
]);
testScopes("sshd-config", [["keywords", key, "«Match» User a\n\t«Banner» none"]]);
testScopes("nginx", [["directives that share a line", key, "«location» / { «return» 404; «gzip» on; }"]]);
testScopes("apache", [["sections", "entity.name.tag", "<«Directory» />\n  Require all denied\n</«Directory»>"]]);
testScopes("deb822", [["fields, but not their further lines", key, "«Source»: a\n«Description»: b: c\n d: e"]]);
