// The keywords for numbers and strings, which the validator judges on each reading of a text.
import { validate } from "@cfworker/json-schema";
import { hasHole } from "../../checks/vocabulary/holes.js";
import { MAX_FORMAT_LENGTH } from "./limits.js";
import type { Outcome } from "./outcome.js";
import { isOfType, readingsOf } from "./readings.js";
import type { Scalar, TextData } from "./readings.js";
import type { Run } from "./run.js";
import type { Schema } from "./schema.js";

/** `url` is no standard format, and its expression can take for ever. A `regex` is in the application's own dialect. */
const UNCHECKED_FORMATS = ["url", "regex"];

const NO_REFERENCES = {};

/** The first keyword that refuses this reading. */
function refuserOf(run: Run, schema: Schema, value: Scalar, outcome: Outcome): keyof Schema | undefined {
  if (typeof value !== "number" && typeof value !== "string") return undefined;
  if (typeof value === "string" && schema.pattern) {
    const matches = schema.pattern.test(value, run.spend);
    if (matches === false) return "pattern";
    if (matches === undefined) outcome.isUnsure = true;
  }
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, minLength, maxLength } = schema;
  let { format } = schema;
  const bound = minimum ?? maximum ?? exclusiveMinimum ?? exclusiveMaximum ?? multipleOf ?? minLength ?? maxLength;
  if ((bound ?? format) === undefined) return undefined;
  const { length } = String(value);
  if (format && (length > MAX_FORMAT_LENGTH || UNCHECKED_FORMATS.includes(format) || format in Object.prototype)) {
    [format, outcome.isUnsure] = [undefined, true];
  }
  run.spend(format ? length : length / 64);
  const limits = { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, minLength, maxLength, format };
  return validate(value, limits, "2020-12", NO_REFERENCES).errors[0]?.keyword as keyof Schema | undefined;
}

/** A text meets a schema if one of its readings does. Gives whether it did. */
export function applyToText(run: Run, schema: Schema, data: TextData, outcome: Outcome): boolean {
  const { value } = data.text;
  run.spend(value.length / 256);
  const all = readingsOf(value, run.isLoose);
  const fitting = all.filter(
    (reading) =>
      (schema.type?.some((type) => isOfType(reading, type)) ?? true) && (schema.enum?.includes(reading) ?? true),
  );
  const refusers = fitting.map((reading) => refuserOf(run, schema, reading, outcome));
  const readings = fitting.filter((_, index) => refusers[index] === undefined);
  // A schema that names no type leaves that to another, so its limits must hold however the text is read.
  const isMet = schema.type || schema.enum ? readings.length > 0 : readings.length === all.length;
  // What a template will put in the place of its hole is not known.
  const isOpaque = hasHole(value);
  if (isOpaque && (schema.type || schema.enum || schema.pattern || !isMet)) outcome.isUnsure = true;
  if (isMet && readings.length < all.length) outcome.notes.push({ data, readings });
  if (isMet || isOpaque) return true;
  const keyword = refusers.find((refuser) => refuser !== undefined);
  outcome.faults.push(
    keyword ? { kind: "keyword", keyword, data, schema } : { kind: "mismatch", data, schemas: [schema] },
  );
  return false;
}
