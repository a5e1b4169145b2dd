/** Merely parses a CSV file and writes it again: node plan-baseline.mjs INPUT OUTPUT records|text */
import { createReadStream, createWriteStream } from "node:fs";
import process from "node:process";
import Papa from "papaparse";

const [input, output, form] = process.argv.slice(2);
const isRecords = form === "records";
const written = createWriteStream(output);
let header = isRecords;

Papa.parse(createReadStream(input, "utf8"), {
  header: isRecords,
  dynamicTyping: isRecords,
  skipEmptyLines: true,
  chunk({ data }) {
    written.write(`${Papa.unparse(data, { header })}\r\n`);
    header = false;
  },
  complete: () => written.end(),
});
