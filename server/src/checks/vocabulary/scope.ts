import type { Program, Term, TermSet, Vocabulary, Word } from "../../grammar/vocabulary.js";
import type { SyntaxNode } from "../../tree/node.js";
import type { EntryKind } from "../../tree/roles.js";

/** What a project has said about the programs that read its files. */
export interface Expectations {
  /** Names that are accepted as they are, such as `Service/BrandNewKey`. */
  readonly keys?: readonly string[];
  /** The oldest release that the file must work with, by program, such as `{ systemd: "252" }`. */
  readonly versions?: Readonly<Record<string, string>>;
}

type Index = Partial<Record<EntryKind, Map<string, Term>>>;

const lists = new WeakMap<TermSet, Term>();
const indexes = new WeakMap<TermSet, Index>();

export function kindIn(set: TermSet, term: Term): EntryKind {
  return term.kind ?? set.kind ?? "key";
}

export function foldedIn(set: TermSet | undefined, name: string): string {
  return set?.ignoreCase ? name.toLowerCase() : name;
}

function indexOf(set: TermSet): Index {
  let index = indexes.get(set);
  if (index) return index;
  indexes.set(set, (index = { [set.kind ?? "key"]: new Map() }));
  for (const term of set.terms) (index[kindIn(set, term)] ??= new Map()).set(foldedIn(set, term.name), term);
  return index;
}

export function listedTerm(set: TermSet, name: string, kind: EntryKind): Term | undefined {
  return indexOf(set)[kind]?.get(foldedIn(set, name));
}

export function isSuggested(word: Word): boolean {
  return !word.hidden && !word.obsolete;
}

function isOlder(release: string, than: string): boolean {
  const [ours, theirs] = [release, than].map((version) => /\d+(?:\.\d+)*/.exec(version)?.[0].split(".").map(Number));
  const differing = theirs?.findIndex((part, index) => part !== (ours?.[index] ?? 0)) ?? -1;
  return ours !== undefined && theirs !== undefined && differing >= 0 && (ours[differing] ?? 0) < theirs[differing];
}

/** A project has few sets of expectations at a time, and a program that passes ever new ones must not fill the heap. */
const MAX_ROOTS = 16;
const roots = new WeakMap<Vocabulary, Map<string, Scope>>();

/** A place in a vocabulary: the terms that lead to it from the root. There is one object for each, so it keys caches. */
export class Scope {
  /** The terms' names, from the outermost. */
  readonly path: readonly string[];
  #program: Program | undefined;
  #inner: WeakMap<Term, Scope> | undefined;
  #set: TermSet | undefined | null = null;

  private constructor(
    readonly vocabulary: Vocabulary,
    private readonly accepted: ReadonlySet<string>,
    private readonly versions: Readonly<Record<string, string>>,
    readonly outer?: Scope,
    readonly term?: Term,
  ) {
    this.path = outer && term ? [...outer.path, term.name] : [];
  }

  static root(vocabulary: Vocabulary, { keys = [], versions = {} }: Expectations): Scope {
    const known = roots.get(vocabulary) ?? new Map<string, Scope>();
    const identity = JSON.stringify([keys, versions]);
    let root = known.get(identity);
    if (root) return root;
    if (known.size === MAX_ROOTS) known.clear();
    root = new Scope(vocabulary, new Set(keys.map((key) => key.toLowerCase())), { ...versions });
    roots.set(vocabulary, known.set(identity, root));
    return root;
  }

  /** The names that may stand here. */
  get set(): TermSet | undefined {
    if (this.#set === null) this.#set = this.term ? this.term.inside : this.vocabulary.root;
    return this.#set;
  }

  get program(): Program {
    return (this.#program ??= this.set?.program ?? this.outer?.program ?? this.vocabulary.program);
  }

  enter(term: Term): Scope {
    let scope = (this.#inner ??= new WeakMap()).get(term);
    if (!scope) this.#inner.set(term, (scope = new Scope(this.vocabulary, this.accepted, this.versions, this, term)));
    return scope;
  }

  /** The scope of an entry that stands here, if its name is known. */
  find(name: string, kind: EntryKind): Scope | undefined {
    const { set } = this;
    if (!set) return undefined;
    // A schema describes data, which has no sections and keys to tell apart.
    const otherKind = this.vocabulary.review && kind !== "item" && (kind === "key" ? "section" : "key");
    const term =
      listedTerm(set, name, kind) ??
      (otherKind ? listedTerm(set, name, otherKind) : undefined) ??
      set.find?.(name, kind);
    return term && this.enter(term);
  }

  /** Whether its vocabulary judges nodes of this type: its words, or else entries. */
  covers(node: SyntaxNode): boolean {
    return this.vocabulary.words ? this.vocabulary.words.has(node.type) : node.role?.entry !== undefined;
  }

  /** Where a word of this list stands. */
  among(set: TermSet): Scope {
    let list = lists.get(set);
    if (!list) lists.set(set, (list = { name: "", inside: set }));
    return this.enter(list);
  }

  judges(kind: EntryKind): boolean {
    return this.set !== undefined && indexOf(this.set)[kind] !== undefined;
  }

  /** The project's release, if that is older than `since`. */
  releaseBefore(since: string | undefined): string | undefined {
    if (since === undefined || !Object.hasOwn(this.versions, this.program.id)) return undefined;
    const release = String(this.versions[this.program.id]);
    return isOlder(release, since) ? release : undefined;
  }

  /** How `keys` names an entry here. Sections that are told apart by a value or a pattern are left out. */
  keyFor(name: string): string {
    const { outer, term } = this;
    if (!outer || !term) return name;
    return outer.keyFor(term.value || !outer.set?.terms.includes(term) ? name : `${term.name}/${name}`);
  }

  accepts(name: string): boolean {
    if (this.accepted.size === 0) return false;
    return [name, this.keyFor(name), [...this.path, name].join("/")].some((key) =>
      this.accepted.has(key.toLowerCase()),
    );
  }
}
