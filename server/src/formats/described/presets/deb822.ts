// Debian's control files, and their kin: .dsc, .changes, .sources and the indexes of an archive.
const FIELDS = `
  Source Package Binary Package-Type Package-List Version Architecture Section Priority Essential Build-Essential
  Protected Important Multi-Arch Maintainer Original-Maintainer Uploaders Changed-By Homepage Bugs Origin Description
  Tag Task Standards-Version Rules-Requires-Root Testsuite Testsuite-Triggers Vcs-Browser Vcs-Arch Vcs-Bzr Vcs-Cvs
  Vcs-Darcs Vcs-Git Vcs-Hg Vcs-Mtn Vcs-Svn Build-Depends Build-Depends-Arch Build-Depends-Indep Build-Conflicts
  Build-Conflicts-Arch Build-Conflicts-Indep Build-Profiles Build-Driver Depends Pre-Depends Recommends Suggests
  Enhances Breaks Conflicts Provides Replaces Built-Using Static-Built-Using Installed-Size Format Files Filename Size
  MD5sum SHA1 SHA256 SHA512 Checksums-Sha1 Checksums-Sha256 Checksums-Sha512 Dgit Date Distribution Urgency Changes
  Closes Status Conffiles Config-Version Types URIs Suite Suites Component Components Architectures Languages Targets
  Enabled Signed-By Trusted Check-Valid-Until Tests Test-Command Restrictions Features Classes License Copyright
  Comment Upstream-Name Upstream-Contact Files-Excluded Files-Included
`;

export const deb822 = {
  files: ["debian/control"],
  comment: "#",
  aligned: false,
  document: ["signed?", "stanza*", "signature?"],
  rules: {
    signed: {
      match: "-----BEGIN PGP SIGNED MESSAGE-----",
      body: "until",
      end: "^$",
      label: "header of a signed message",
    },
    signature: {
      match: "-----BEGIN PGP SIGNATURE-----",
      body: "until",
      end: "-----END PGP SIGNATURE-----",
    },
    stanza: {
      match: "[^-].*",
      body: "record",
      children: ["field*", "signature?"],
      symbol: "package",
      title: "{Package}",
      detail: "{Architecture}",
    },
    field: {
      match: "(?<name>[^\\s:-][^\\s:]*)\\s*:\\s*(?<value>.*)",
      unindented: true,
      body: "indented",
      symbol: "field",
      detail: "{value}",
      unique: true,
      ignoreCase: true,
      words: { name: [...FIELDS.trim().split(/\s+/), "X*", "Comments*", "Sources*", "Description-*", "..."] },
      explain: 'A field is written "Name: value", and each further line of its value starts with a blank',
    },
  },
} as const;
