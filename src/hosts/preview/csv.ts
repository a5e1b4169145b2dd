import Papa from "papaparse";

/**
 * The text with tabs between its cells, if it is plainly a CSV file: a header of words over rows of
 * the same length. A column of "1,5", of "Milk, whole" or of formulas is not one.
 */
export function csvAsTabs(text: string): string | undefined {
  if (text.includes("\t")) return undefined;
  for (const delimiter of [";", ","]) {
    const { data, errors } = Papa.parse<string[]>(text.trimEnd(), { delimiter });
    const [header = [], ...rows] = data;
    const isHeader = header.length > 1 && header.every((name) => /^[^\s=]*\p{L}/u.test(name));
    const isTable = rows.length > 0 && rows.every((row) => row.length === header.length);
    if (isHeader && isTable && errors.length === 0) return Papa.unparse(data, { delimiter: "\t" });
  }
  return undefined;
}
