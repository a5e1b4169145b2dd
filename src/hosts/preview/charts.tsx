/** Univer has no charts, so a sheet's charts are drawn on a layer that follows its grid. */
import {
  IRenderManagerService,
  RefRangeService,
  SHEET_VIEWPORT_KEY,
  type FWorksheet,
  type Scene,
} from "@univerjs/preset-sheets-core";
import { CommandType, numfmt, type Injector } from "@univerjs/presets";
import { render, type JSX } from "preact";
import type { Area, Chart } from "../../reports/sheet";
import { Plot } from "../../taskpane/plot/plot";
import "./charts.css";
import { toArea, toRange, valuesIn } from "./ranges";
import type { Spreadsheet } from "./spreadsheet";

/** Kept with the sheet, so that its charts are copied, deleted and restored with it. */
export function chartData(charts: readonly Chart[]): { charts: Chart[] } {
  return { charts: structuredClone([...charts]) };
}

function chartsOf(sheet: FWorksheet): Chart[] {
  return (sheet.getSheet().getCustomMetadata()?.charts ?? []) as Chart[];
}

export function showCharts(spreadsheet: Spreadsheet): void {
  const { api, book, injector } = spreadsheet;
  const unit = injector.get(IRenderManagerService).getRenderUnitById(book.getId());
  if (!unit) throw new Error("The grid has not been drawn.");
  const frame = document.createElement("div");
  frame.className = "sheet-charts";
  const layer = frame.appendChild(document.createElement("div"));
  unit.engine.getCanvasElement().after(frame);

  const followed = new WeakSet<Chart>();
  let isDue = false;
  const draw = (): void => {
    isDue = false;
    const sheet = book.getActiveSheet();
    const charts = chartsOf(sheet);
    for (const chart of charts.filter((each) => !followed.has(each))) {
      followed.add(chart);
      followCells(spreadsheet, sheet, chart);
    }
    const shown = charts.filter(({ place }) => place.rowCount > 0);
    render(
      shown.map((chart) => <SheetChart {...{ injector, sheet, chart }} />),
      layer,
    );
  };
  const drawSoon = (): void => {
    if (!isDue) setTimeout(draw);
    isDue = true;
  };

  api.addEvent(api.Event.ActiveSheetChanged, drawSoon);
  api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    // Calculation reports its progress by mutations too, which change nothing.
    if (type === CommandType.MUTATION && !id.endsWith("notification")) drawSoon();
  });
  unit.scene.afterRender$.subscribe(() => followView(unit.scene, frame, layer));
}

/** Inserting or deleting rows and columns moves a chart and its data, as in Excel. */
function followCells({ book, injector }: Spreadsheet, sheet: FWorksheet, chart: Chart): void {
  for (const area of [chart.place, ...chart.series.flatMap(({ x, y }) => [x, y])]) {
    injector
      .get(RefRangeService)
      .watchRange(book.getId(), sheet.getSheetId(), toRange(area), (_, moved) => {
        Object.assign(area, moved ? toArea(moved) : { rowCount: 0 });
      });
  }
}

/** The frame cuts off what scrolls under the headings; the layer has the sheet's coordinates. */
function followView(scene: Scene, frame: HTMLElement, layer: HTMLElement): void {
  const view = scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
  if (!view) return;
  const { left, top, viewportScrollX, viewportScrollY } = view;
  const bar = view.getScrollBar()?.totalSize ?? 0;
  frame.style.clipPath = `inset(${top}px ${bar}px ${bar}px ${left}px)`;
  layer.style.transform = `scale(${scene.scaleX}) translate(${-viewportScrollX}px, ${-viewportScrollY}px)`;
}

interface SheetChartProps {
  readonly injector: Injector;
  readonly sheet: FWorksheet;
  readonly chart: Chart;
}

function SheetChart({ injector, sheet, chart }: SheetChartProps): JSX.Element {
  const { kind, title, xTitle, yTitle, yFormat, fromZero, place } = chart;
  const read = (area: Area): unknown[] => valuesIn(injector, sheet, area).flat();
  // Columns and bars are labelled as their cells are formatted.
  const label = (area: Area): unknown[] =>
    area.rowCount > 0 ? sheet.getRange(toRange(area)).getDisplayValues().flat() : [];
  const series = chart.series.map((one) => ({
    ...one,
    x: kind === "scatter" ? read(one.x) : label(one.x),
    y: read(one.y),
  }));
  const formatY = yFormat ? (value: number): string => numfmt.format(yFormat, value) : undefined;
  return (
    <div class="sheet-chart" role="group" aria-label={title} style={boxOf(sheet, place)}>
      <Plot
        {...{ kind, title, xTitle, yTitle, series, fromZero, formatY }}
        locale="en-US"
        height="100%"
      />
    </div>
  );
}

function boxOf(sheet: FWorksheet, area: Area): string {
  const { startRow, startColumn, endRow, endColumn } = toRange(area);
  const { startX, startY } = sheet.getRange(startRow, startColumn).getCell();
  const { endX, endY } = sheet.getRange(endRow, endColumn).getCell();
  return `left: ${startX}px; top: ${startY}px; width: ${endX - startX}px; height: ${endY - startY}px`;
}
