import { demand } from "./errors";
import { unset } from "./range";

const axis = () => ({
  ...unset("numberFormat", "minimum", "tickLabelPosition", "reversePlotOrder", "position"),
  title: unset("text"),
});

export class Chart {
  readonly title = unset("text");
  readonly legend = unset("position", "visible");
  readonly series = new SeriesCollection();
  place?: object;
  private readonly bothAxes = { categoryAxis: axis(), valueAxis: axis() };

  /** Like Excel, it starts with series of its own guessing. */
  constructor(
    readonly type: string,
    private readonly source,
    seriesBy,
  ) {
    demand(seriesBy === "Columns" || seriesBy === "Rows", "Excel would guess the direction");
    const guesses = seriesBy === "Columns" ? source.columnCount : source.rowCount;
    for (let count = 0; count < guesses; count++) this.series.add("A guess");
  }

  get axes() {
    demand(this.series.count > 0, "A chart without series has no axes", "InvalidOperation");
    return this.bothAxes;
  }

  delete() {
    const { items } = this.source.worksheet.charts;
    items.splice(items.indexOf(this), 1);
  }

  setPosition(first, last) {
    this.place = first.getBoundingRect(last).area;
  }
}

class SeriesCollection {
  readonly items = [];

  get count() {
    return this.items.length;
  }

  add(name) {
    demand(name.length <= 255, "A series' name has at most 255 characters");
    demand(this.count < 255, "A chart has at most 255 series");
    const series = {
      ...unset("x", "y", "chartType", "gapWidth", "overlap", "invertIfNegative", "markerStyle"),
      ...unset("markerSize", "markerBackgroundColor", "markerForegroundColor"),
      name,
      format: {
        line: unset("color", "weight"),
        fill: { color: undefined, setSolidColor: (color) => (series.format.fill.color = color) },
      },
      setValues: (range) => (series.y = line(range)),
      setXAxisValues: (range) => (series.x = line(range)),
      delete: () => this.items.splice(this.items.indexOf(series), 1),
    };
    this.items.push(series);
    return series;
  }

  getItemAt(index) {
    demand(this.items[index], `There is no series ${index}`);
    return this.items[index];
  }
}

function line(range) {
  demand(range.rowCount === 1 || range.columnCount === 1, "A series is one row or one column");
  const { items } = range.worksheet.tables;
  const isInHeader = items.some((table) => table.range.getRow(0).overlaps(range));
  demand(!isInHeader, "A table's header holds text, which a chart cannot plot");
  return range.area;
}
