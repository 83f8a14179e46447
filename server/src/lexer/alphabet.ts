import { countUpTo } from "../text/arrays.js";
import { type CharSet, CODE_POINT_LIMIT, hasChar } from "./char-set.js";

const TABLE_SIZE = 256;

/** Groups the code points that none of the given sets tells apart, so that an automaton needs one edge a group. */
export class Alphabet {
  /** One code point of each class. */
  readonly samples: number[] = [];
  private readonly starts: Int32Array;
  private readonly classes: Int32Array;
  private readonly table: Int32Array;

  constructor(sets: Iterable<CharSet>) {
    const distinct = [...new Map([...new Set(sets)].map((set) => [set.join(), set])).values()];
    const boundaries = new Set([0, ...distinct.flat()]);
    boundaries.delete(CODE_POINT_LIMIT);
    this.starts = Int32Array.from(boundaries).sort();
    const classByMembership = new Map<string, number>();
    this.classes = this.starts.map((start) => {
      let membership = "";
      distinct.forEach((set, index) => {
        if (hasChar(set, start)) membership += `${index},`;
      });
      if (!classByMembership.has(membership)) classByMembership.set(membership, this.samples.push(start) - 1);
      return classByMembership.get(membership)!;
    });
    this.table = Int32Array.from({ length: TABLE_SIZE }, (_, codePoint) => this.search(codePoint));
  }

  classOf(codePoint: number): number {
    return codePoint < TABLE_SIZE ? this.table[codePoint] : this.search(codePoint);
  }

  private search(codePoint: number): number {
    return this.classes[countUpTo(this.starts, codePoint) - 1];
  }
}
