/** For large-documents.ts: a valid block of each preset that has statements or closers, with "typed here" in a value. */
export const presetBlocks: Record<string, (n: number) => string> = {
  nginx: (n) =>
    `# site ${n}\nserver {\n    listen ${8000 + (n % 1000)};\n    server_name a${n}.example.org\n        b${n}.example.org;\n    add_header X-Note "typed here; {now}";  # why\n    location / { return 404; }\n    location ~ ^/v\\d{2}/ {\n        proxy_pass http://\${upstream}/${n};\n    }\n}\nmap $host $site${n} {\n    default 0;\n    ~^a 'one\n      two';\n}\n`,
  apache: (n) =>
    `# site ${n}\n<VirtualHost *:${8000 + (n % 1000)}>\n    ServerName a${n}.example.org\n    Header set X-Note \\\n        "typed here"\n    <directory "/srv/${n}">\n        Require all granted\n    </Directory>\n</VirtualHost>\n`,
  deb822: (n) =>
    `Package: tool${n}\nArchitecture: any\n# why\nDepends: libc6,\n         lib${n}\nDescription: a tool, typed here\n It does one thing.\n .\n It does it well.\n\n`,
  fortios: (n) =>
    `config system interface\n    edit "port${n}"\n        set alias "typed here"\n        set description "one\nend\ntwo"\n        config ipv6\n            set mode static\n        end\n    next\nend\n`,
  gherkin: (n) =>
    `${n === 0 ? "Feature: Baskets\n\n" : ""}  @fast\n  Scenario Outline: Basket ${n}\n    Given a basket, typed here\n      | item | count |\n      | fig  | <n>   |\n    Then the receipt reads\n      """\n      Thank you.\n      """\n    Examples:\n      | n |\n      | ${n} |\n\n`,
};
