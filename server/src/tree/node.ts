import type { Span, Text } from "../text/text.js";
import type { Window } from "../text/window.js";
import { findName } from "./names.js";
import type { RecordRef } from "./names.js";
import { FROM, SIZE, TO, WIDTH, typeName } from "./records.js";
import type { NodeRole, Roles } from "./roles.js";
import type { Leaf } from "./run.js";
import { countBefore, walk } from "./walk.js";

/** What all the nodes of one version of a document share. */
export interface Source {
  readonly text: Text;
  readonly window: Window;
  readonly roles: Roles;
}

/** A name in the text: where it stands, and what it says once its format has read it. */
export interface Name extends Span {
  readonly value: string;
}

/** A node as plain data. */
export interface NodeData extends Span {
  readonly type: string;
  readonly children: readonly NodeData[];
}

/** A view of one node of a syntax tree. Views are made on demand, so compare them by place and not by identity. */
export class SyntaxNode implements Span {
  readonly from: number;
  readonly to: number;
  readonly parent: SyntaxNode | undefined;
  /** @internal */
  readonly source: Source;
  /** @internal */
  readonly leaf: Leaf;
  /** @internal */
  readonly base: number;
  /** @internal */
  readonly index: number;

  /** @internal */
  constructor(source: Source, parent: SyntaxNode | undefined, leaf: Leaf, base: number, index: number) {
    this.from = base + leaf.records[index + FROM];
    this.to = base + leaf.records[index + TO];
    this.parent = parent;
    this.source = source;
    this.leaf = leaf;
    this.base = base;
    this.index = index;
  }

  get type(): string {
    return typeName(this.leaf.records[this.index]);
  }

  get text(): string {
    return this.source.window.slice(this.from, this.to);
  }

  /** @internal */
  get role(): NodeRole | undefined {
    return this.source.roles[this.leaf.records[this.index]];
  }

  get children(): SyntaxNode[] {
    const children: SyntaxNode[] = [];
    walk(this, { enter: (child) => (children.push(child), "skip") });
    return children;
  }

  get firstChild(): SyntaxNode | undefined {
    return this.child();
  }

  get lastChild(): SyntaxNode | undefined {
    let found: SyntaxNode | undefined;
    walk(this, { backwards: true, enter: (child) => ((found = child), "stop") });
    return found;
  }

  /** The first child of that type. */
  child(type?: string): SyntaxNode | undefined {
    let found: SyntaxNode | undefined;
    walk(this, { enter: (child) => (type === undefined || child.type === type ? ((found = child), "stop") : "skip") });
    return found;
  }

  /** This node or the nearest one around it that has one of these types. */
  closest(...types: string[]): SyntaxNode | undefined {
    return types.includes(this.type) ? this : this.parent?.closest(...types);
  }

  /** The innermost node here that holds the character at `offset`, or else this node. */
  nodeAt(offset: number): SyntaxNode {
    let found: SyntaxNode | undefined;
    walk(this, { from: offset, to: offset + 1, enter: (node) => void (node.to > offset && (found = node)) });
    return found ?? this;
  }

  /** The first name inside this node, leaving aside those of the symbols inside it. */
  get name(): Name | undefined {
    const { source, leaf, base, index } = this;
    const place = findName(source.roles, leaf, base, index + WIDTH, index + leaf.records[index + SIZE]);
    return place && readName(source, place);
  }

  /** @internal How many earlier siblings have its type. */
  get ordinal(): number {
    return this.parent ? countBefore(this.parent, this) : 0;
  }

  toJSON(): NodeData {
    return { type: this.type, from: this.from, to: this.to, children: this.children.map((child) => child.toJSON()) };
  }

  /** The shape of the subtree, such as `Section(Header(Name), Entry)`. */
  toString(): string {
    const { children } = this;
    return children.length === 0 ? this.type : `${this.type}(${children.join(", ")})`;
  }
}

export function readName({ roles, window }: Source, { leaf, base, index }: RecordRef): Name {
  const from = base + leaf.records[index + FROM];
  const to = base + leaf.records[index + TO];
  const read = roles[leaf.records[index]]?.name;
  const text = window.slice(from, to);
  return { from, to, value: typeof read === "function" ? read(text) : text };
}
