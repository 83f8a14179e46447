import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { decode } from "../../../server/src/workspace/files/decode.js";

const bytes = (latin1: string) => Buffer.from(latin1, "latin1");
const little = (text: string) => Buffer.from(text, "utf16le");

describe("decode", () => {
  it.each(["", "a", "key = é 日本 😀\r\n", "日本語"])("reads %j after each byte-order mark", (text) => {
    const marked = `\ufeff${text}`;
    for (const saved of [Buffer.from(marked), little(marked), little(marked).swap16()]) {
      expect(decode(saved)).toEqual({ text });
    }
  });

  it("reads UTF-8 and UTF-16 without a mark", () => {
    const text = "[é]\n名前 = 😀\n";
    for (const saved of [Buffer.from(text), little(text), little(text).swap16()]) {
      expect(decode(saved)).toEqual({ text });
    }
  });

  it("reads other bytes as Windows-1252, which is not Latin-1", () => {
    expect(decode(bytes("\x80 \x93caf\xe9\x94 \x96\x9f\x81"))).toEqual({ text: "€ “café” –Ÿ\x81" });
  });

  it("finds the first bad byte where UTF-8 is required, past a real replacement character", () => {
    const saved = Buffer.concat([Buffer.from("\ufeff😀\ufffd\n"), bytes("\xe9x\xff")]);
    expect(decode(saved, { requiresUtf8: true })).toMatchObject({
      text: "😀\ufffd\néxÿ",
      flaw: { code: "bad-encoding", from: 4, to: 5, message: expect.stringContaining("0xE9") },
    });
  });

  it("says that UTF-16 was cut short, and that UTF-32 is not read", () => {
    expect(decode(bytes("\xff\xfea\0b"))).toMatchObject({ text: "a", flaw: { code: "bad-encoding", from: 1 } });
    expect(decode(bytes("\xff\xfe\0\0a\0\0\0")).flaw?.message).toContain("UTF-32");
  });

  it.each([
    ["an archive", gzipSync("some text")],
    ["an image", bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01")],
    ["zeros", Buffer.alloc(100)],
  ])("takes %s for binary", (_, saved) => {
    expect(decode(saved)).toEqual({ flaw: expect.objectContaining({ code: "binary-file" }) });
  });

  it.each(["a\0b = 1\n", "banner \x03\x1b[1mhello\x03\n\f"])("takes %j for text", (text) => {
    expect(decode(Buffer.from(text))).toEqual({ text });
  });
});
