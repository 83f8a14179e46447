import assert from "node:assert/strict";
import { formats, parseDocument } from "sectional";
import { largeDocument } from "../support/large-documents.js";
import { MB, printHeading, printRow } from "./measure.js";

const EDITS = 100_000;
const TARGET = 4;

function held() {
  for (let round = 0; round < 3; round++) gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function measure(id: string) {
  parseDocument(formats[id], largeDocument(id, MB)).diagnostics();
  const before = held();
  let text: string | undefined = largeDocument(id, 10 * MB);
  const { length } = text;
  const places = Int32Array.from(text.matchAll(/typed here/g), ({ index }) => index + 2);
  let document = parseDocument(formats[id], text);
  // The document alone holds the text from here on, at one byte a character. A regular expression holds its last input.
  text = void /./.test("x");
  const beyondText = () => {
    assert.deepEqual([document.diagnostics(), document.text.length, text], [[], length, undefined]);
    return (held() - before - places.byteLength) / length - 1;
  };
  const figures = [beyondText()];
  for (let edit = 1; edit <= 2 * EDITS; edit++) {
    const from = places[(edit * 7919) % places.length];
    (document = document.edit([{ from, to: from + 1, insert: "x" }])).diagnostics();
    if (edit % EDITS === 0) figures.push(beyondText());
  }
  return figures;
}

export async function memory() {
  printHeading(
    "Bytes held for each character of 10 MB, beyond the text",
    "format",
    "fresh",
    "after 100,000 edits",
    "after 200,000",
    "target",
  );
  for (const id of ["nestedtext", "mustache", "python-cfg"]) {
    const figures = measure(id);
    printRow(
      id,
      ...figures.map((bytes) => bytes.toFixed(2)),
      `${TARGET}: ${Math.max(...figures) <= TARGET ? "met" : "MISSED"}`,
    );
  }
}
