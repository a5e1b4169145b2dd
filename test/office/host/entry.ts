/** What Excel makes of a value that the API writes to a cell. */
import { isCallNode, isLiteralNode, parse, tokenize } from "@borgar/fx";
import { metadata } from "../../support/functions";
import { demand, ExcelError } from "./errors";

const checked = new Set();

/** Text is read as if typed. Where Excel's reading is in doubt, this takes the harmful one. */
export function entered(value) {
  if (typeof value !== "string") return value;
  if (value === "") return undefined;
  demand(value.length <= 32_767, "A cell holds at most 32,767 characters");
  if (value.startsWith("'")) return value.slice(1);
  if (!Number.isNaN(Number(value))) return Number(value);
  if (/^\d+[-/]\d+([-/]\d+)?$/.test(value)) return { date: value };
  if (/^(true|false)$/i.test(value)) return /true/i.test(value);
  if (!/^[=+\-@]/.test(value)) return value;
  checkFormula(value);
  return { formula: value };
}

function checkFormula(formula) {
  demand(formula.length <= 8192, "A formula has at most 8,192 characters");
  // Formulas that differ only in their digits stand or fall together.
  const pattern = formula.replace(/\d/g, "1");
  if (checked.has(pattern)) return;
  try {
    checkNode(parse(tokenize(formula)));
  } catch (error) {
    throw new ExcelError("InvalidArgument", `${error.message} in ${formula}`);
  }
  checked.add(pattern);
}

function checkNode(node) {
  if (isLiteralNode(node)) demand(String(node.value).length <= 255, "Text over 255 characters");
  if (isCallNode(node)) checkCall(node.callee.name, node.arguments.length);
  for (const child of node.arguments ?? node.elements?.flat() ?? []) if (child) checkNode(child);
}

function checkCall(name, count) {
  demand(count <= 255, "Too many arguments");
  if (!name.startsWith("SHELFLIFE.")) return;
  const { parameters } =
    metadata.functions.find((known) => name === `SHELFLIFE.${known.name}`) ?? {};
  demand(parameters, `There is no ${name}`);
  demand(count >= parameters.filter(({ optional }) => !optional).length, "Too few arguments");
  demand(count <= parameters.length || parameters.at(-1).repeating, "Too many arguments");
}
