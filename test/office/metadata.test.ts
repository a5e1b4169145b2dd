/** One bad entry in functions.json stops every function in Excel, and the generator checks little. */
import { statSync } from "node:fs";
import { builtFile } from "../support/build";
import { metadata } from "../support/functions";

test("errors and data types in a range reach the functions", () => {
  expect(metadata).toMatchObject({
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
  });
});

test("the file is far below the megabyte that Excel for Windows refuses", () => {
  expect(statSync(builtFile("functions.json")).size).toBeLessThan(500_000);
});

describe.each(metadata.functions)("$id", ({ id, name, description, parameters, ...declared }) => {
  test("has a name that Excel accepts", () => {
    expect(name).toBe(id);
    expect(name).toMatch(/^[A-Z][A-Z\d_.]{2,63}$/);
    expect(name).not.toMatch(/^[A-Z]{1,3}\d+$/);
  });

  test("explains itself and each parameter in at most 128 characters", () => {
    for (const text of [description, ...parameters.map((parameter) => parameter.description)]) {
      expect(text).toMatch(/^.{10,128}$/);
    }
  });

  test("takes and returns matrices, and is not volatile", () => {
    for (const parameter of parameters) {
      expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    }
    expect(declared.result.dimensionality).toBe("matrix");
    expect(declared.options).toBeUndefined();
  });

  test("has required parameters first, and a repeating one only as an optional last", () => {
    const kinds = parameters.map(({ optional, repeating }) =>
      [optional ? "optional" : "required", repeating ? "*" : ""].join(""),
    );
    expect(kinds.join(" ")).toMatch(/^required( required)*( optional)*( optional\*)?$/);
  });
});
