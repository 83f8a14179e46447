const TYPE = /^(?:network|netdev|link|container|pod|volume|kube|image|build|artifact)$/;

/** Which of networkd's or Quadlet's types a path names. A drop-in and a template's source are only a part of a file. */
export function kindOfFile(path: string): { type?: string; isPart: boolean } {
  const [fileName, folder = ""] = path.split("/").reverse();
  const [last, earlier] = fileName.split(".").slice(1).reverse();
  if (TYPE.test(last ?? "")) return { type: last, isPart: false };
  const [, ofFolder] = /(?:^|\.)([a-z]+)\.d$/.exec(folder) ?? [];
  // "eth0.network.j2" is a template, and "app.network.service" a service.
  const isTemplate = /^(?:j2|jinja2?|in|erb|epp|tmpl|tpl|template|example|sample)$/.test(last ?? "");
  const named = last === "conf" ? ofFolder : isTemplate ? earlier : undefined;
  return { type: TYPE.test(named ?? "") ? named : undefined, isPart: true };
}
