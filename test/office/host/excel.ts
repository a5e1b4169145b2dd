/** The add-in's workbook, over Microsoft's Office.js, over a model of Excel. */
import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { ExcelError } from "./errors";
import { Executor } from "./executor";
import { startOfficeJs } from "./office-js";
import { Workbook } from "./workbook";

const running = [];
afterEach(() => running.splice(0).forEach((office) => office.close()));

/** `model` is what Excel holds, and `workbook` is what the pane sees of it. */
export async function openExcel(host = {}, model = new Workbook()) {
  const executor = new Executor(model, host.excelApi);
  const office = await startOfficeJs((body, flags) => executor.execute(body, flags), host);
  running.push(office);
  const { Excel, Office, OfficeExtension } = office.window;
  Object.assign(globalThis, { Excel, Office, OfficeExtension });
  return { model, executor, settings: office.settings, workbook: await excelWorkbook() };
}

/** Runs `interfere` just before the add-in makes a call for the `nth` time. */
export function before(executor, wanted, interfere, nth = 1) {
  let count = 0;
  executor.beforeCall = (call) => {
    if (call === wanted && ++count === nth) interfere();
  };
}

export const failure = (code) => () => {
  throw new ExcelError(code, "Something went wrong.");
};

export const sheetNames = (model) => model.sheets.map(({ name }) => name);
