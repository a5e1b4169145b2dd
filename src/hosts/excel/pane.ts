import { mountPane } from "../../taskpane/mount";
import { followOfficeTheme } from "./theme";
import { excelWorkbook } from "./workbook";

export async function createPane(): Promise<HTMLElement> {
  const workbook = await excelWorkbook();
  const element = document.createElement("main");
  element.id = "pane";
  followOfficeTheme(element);
  mountPane(element, workbook);
  return element;
}
