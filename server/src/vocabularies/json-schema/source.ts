// One file of a schema: its JSON, and the places of its problems.
import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Node, ParseError } from "jsonc-parser";
import { basename } from "pathe";
import { Text } from "../../text/text.js";
import { MAX_NESTING } from "./limits.js";
import type { Json } from "./schema.js";

export type Steps = readonly (string | number)[];

/** Why a schema cannot be used, in whole sentences. */
export class SchemaError extends Error {}

const SYNTAX = { allowTrailingComma: true };

export class Source {
  readonly json: Json;
  readonly #text: string;
  readonly #root: Node;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.#text = text.replace(/^\ufeff/, "");
    this.#limitNesting();
    const errors: ParseError[] = [];
    const root = parseTree(this.#text, errors, SYNTAX);
    if (!root) throw this.#errorAt(errors[0]?.offset ?? 0, "This is not JSON.");
    if (errors.length > 0) {
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
      throw this.#errorAt(errors[0].offset, `This is not JSON: ${cause.toLowerCase()}.`);
    }
    this.#root = root;
    this.json = getNodeValue(root);
  }

  error(steps: Steps, message: string): SchemaError {
    return this.#errorAt(findNodeAtLocation(this.#root, [...steps])?.offset ?? 0, message);
  }

  #errorAt(offset: number, message: string): SchemaError {
    const { line, character } = Text.of(this.#text).positionAt(offset);
    return new SchemaError(`${basename(this.path)}, line ${line + 1}, column ${character + 1}: ${message}`);
  }

  /** jsonc-parser recurses. */
  #limitNesting(): void {
    let depth = 0;
    const open = (offset: number) => {
      if (++depth > MAX_NESTING) throw this.#errorAt(offset, `This is nested more than ${MAX_NESTING} levels deep.`);
    };
    const close = () => void depth--;
    visit(this.#text, { onObjectBegin: open, onArrayBegin: open, onObjectEnd: close, onArrayEnd: close }, SYNTAX);
  }
}
