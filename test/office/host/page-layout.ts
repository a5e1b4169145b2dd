import { demand } from "./errors";
import { unset } from "./range";

export class PageLayout {
  orientation = "Portrait";
  zoom = { scale: 100 };
  readonly headersFooters = { defaultForAllPages: unset("centerFooter") };
  printArea?: object;
  titleRows?: object;

  setPrintArea(range) {
    this.printArea = range.area;
  }

  setPrintTitleRows(range) {
    demand(range.columnCount === range.getEntireRow().columnCount, "Titles are whole rows");
    this.titleRows = range.area;
  }
}
