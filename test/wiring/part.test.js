import assert from "node:assert/strict";
import { decodePart } from "../../catalogue/decode-part";
import { attachmentOf } from "../../cli/display-flags";

describe("a part number", () => {
  it("is decoded by KSE's scheme", () => {
    const { module, rom, glass, backlight, temperature } = decodePart("KSECB1602-BWE-A03");
    assert.deepEqual([module, rom], ["KSECB1602", "japanese"]);
    assert.deepEqual(glass, { type: "STN", colour: "blue", isNegative: true });
    assert.deepEqual(backlight, { type: "LED", colour: "white" });
    assert.deepEqual(temperature, { min: -20, max: 70 });
  });

  it("is decoded by Bolymin's scheme", () => {
    const { rom, glass, backlight, temperature, isThreeVolt, hasNegativeSupply } = decodePart("BC1602E-GPLCB-3n");
    assert.deepEqual([rom, isThreeVolt, hasNegativeSupply], ["cyrillic", true, true]);
    assert.deepEqual(glass, { type: "STN", colour: "grey", isNegative: false });
    assert.deepEqual(backlight, { type: "LED array", colour: "yellow-green" });
    assert.deepEqual(temperature, { min: 0, max: 50 });
  });

  it("may be in any case, with or without dashes, or as on the datasheet's cover", () => {
    assert.deepEqual(decodePart("ksegb12864yyz08v"), decodePart("KSE G B 12864-YYZ-08-V"));
    const covers = ["KSECB1602-XXX-R03", "LT-1602F-403", "lcm1602b-49", "KSEGB12864XXX-08"];
    const modules = covers.map((cover) => decodePart(cover).module);
    assert.deepEqual(modules, ["KSECB1602", "LT1602F", "LCM1602B", "KSEGB12864"]);
  });

  it("leaves open what the datasheet does not explain", () => {
    const { temperature, isThreeVolt, doubts } = decodePart("BC1602EYPLJU301");
    assert.deepEqual([temperature, isThreeVolt], [undefined, undefined]);
    assert.match(doubts.join(), /ultra wide.*301/);
  });

  it("is refused for a wrong letter, or a version whose pins may differ", () => {
    assert.throws(() => decodePart("KSECB1602-QWE-A03"), /"Q" is no glass letter.*B, F, G, Y/);
    assert.throws(() => decodePart("KSEGB12864-YYZ-01"), /ends in 08, not "01"/);
  });

  it("gives --module its ROM, unless --rom is given or the name is short", () => {
    assert.equal(attachmentOf({ module: "bc1602e-yplhh" }).rom, "hebrew");
    assert.equal(attachmentOf({ module: "bc1602e-yplhh", rom: "a02" }).rom, "a02");
    assert.equal(attachmentOf({ module: "bc1602e" }).rom, undefined);
    assert.equal(attachmentOf({ module: "hd44780" }).module, "HD44780");
  });
});
