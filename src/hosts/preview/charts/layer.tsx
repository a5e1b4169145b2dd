/** Univer has no charts, so a sheet's charts are drawn on a layer that follows its grid. */
import {
  ILayoutService,
  IRenderManagerService,
  SHEET_VIEWPORT_KEY,
  type Scene,
} from "@univerjs/preset-sheets-core";
import { CommandType } from "@univerjs/presets";
import { type JSX, render } from "preact";
import type { BookChart } from "../../../files/workbook/book";
import { exists, extrasOf, setCharts } from "../sheets/extras";
import type { Spreadsheet } from "../spreadsheet";
import "./charts.css";
import { areaAt, boxOf } from "./places";
import { plotDataOf } from "./plot-data";
import { SheetChart } from "./sheet-chart";

/** Returns a function that gives the focus to a chart of the active sheet, by its index. */
export function showCharts(spreadsheet: Spreadsheet, layer: HTMLElement): (index: number) => void {
  const { api, book, injector } = spreadsheet;
  const unit = injector.get(IRenderManagerService).getRenderUnitById(book.getId());
  if (!unit) throw new Error("The grid has not been drawn.");
  const canvas = unit.engine.getCanvasElement();
  const onSheet = layer.appendChild(document.createElement("div"));

  let isDue = false;
  const draw = (): void => {
    isDue = false;
    const sheet = book.getActiveSheet();
    const charts = sheet.getSkeleton() ? extrasOf(sheet).charts : [];
    render(
      charts.map((chart, index) => exists(chart.place) && viewOf(spreadsheet, chart, index)),
      onSheet,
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
  unit.scene.afterRender$.subscribe(() => followView(unit.scene, canvas, layer, onSheet));
  // The wheel still scrolls the grid over a chart.
  layer.onwheel = (event): void => {
    event.preventDefault();
    canvas.dispatchEvent(new WheelEvent(event.type, event));
  };
  drawSoon();
  return (index) => {
    draw();
    const hidden = extrasOf(book.getActiveSheet())
      .charts.slice(0, index)
      .filter(({ place }) => !exists(place));
    (onSheet.children[index - hidden.length] as HTMLElement).focus({ preventScroll: true });
  };
}

function viewOf(spreadsheet: Spreadsheet, chart: BookChart, index: number): JSX.Element {
  const { api, book, injector } = spreadsheet;
  const sheet = book.getActiveSheet();
  const leave = (): void => injector.get(ILayoutService).focus();
  const change = (changed: BookChart | undefined): void => {
    if (JSON.stringify(changed) === JSON.stringify(chart)) return;
    const { charts } = extrasOf(sheet);
    setCharts(
      spreadsheet,
      sheet,
      charts.flatMap((each, at) => (at === index ? (changed ?? []) : each)),
    );
    if (!changed) leave();
  };
  return (
    <SheetChart
      key={`${sheet.getSheetId()} ${index}`}
      chart={chart}
      {...plotDataOf(spreadsheet, sheet, chart)}
      box={boxOf(sheet, chart.place)}
      onChange={change}
      onPlace={(box): void => change({ ...chart, place: areaAt(sheet, box) })}
      onKey={(key): void => (key === "leave" ? leave() : void api[key]())}
    />
  );
}

/**
 * The layer lies over the canvas but outside Univer's elements, within which every key is the
 * grid's. It cuts off what scrolls under the headings, and `onSheet` has the sheet's coordinates.
 */
function followView(
  scene: Scene,
  canvas: HTMLElement,
  layer: HTMLElement,
  onSheet: HTMLElement,
): void {
  const view = scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
  if (!view) return;
  const { left, top, viewportScrollX, viewportScrollY } = view;
  const bar = view.getScrollBar()?.totalSize ?? 0;
  const { x, y, width, height } = canvas.getBoundingClientRect();
  Object.assign(layer.style, {
    left: `${x + scrollX}px`,
    top: `${y + scrollY}px`,
    width: `${width}px`,
    height: `${height}px`,
    clipPath: `inset(${top}px ${bar}px ${bar}px ${left}px)`,
  });
  onSheet.style.transform = `scale(${scene.scaleX}) translate(${-viewportScrollX}px, ${-viewportScrollY}px)`;
}
