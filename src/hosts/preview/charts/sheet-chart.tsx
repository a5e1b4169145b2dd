import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";
import type { BookChart } from "../../../files/workbook/book";
import { Plot, type PlotProps } from "../../../taskpane/plot/plot";
import type { Box } from "./places";

export interface SheetChartProps {
  readonly chart: BookChart;
  readonly data: PlotProps;
  readonly box: Box;
  /** Whether the series' `x` are numbers, which a line can be drawn against. */
  readonly hasNumbersAlong: boolean;
  /** Undefined deletes the chart. */
  readonly onChange: (changed: BookChart | undefined) => void;
  readonly onPlace: (box: Box) => void;
  /** Of keys that are the grid's: Escape, and Undo. */
  readonly onKey: (key: "leave" | "undo" | "redo") => void;
}

const SMALLEST = { width: 200, height: 140 };
const LOOKS = ["Line", "Points", "Columns"] as const;
const ARROWS: Partial<Record<string, readonly [down: number, across: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A chart on a sheet. While it has the focus it shows its tools. */
export function SheetChart(props: SheetChartProps): JSX.Element {
  const { chart, data, box, onChange, onPlace, onKey } = props;
  const [dragged, setDragged] = useState<Box>();

  function drag(start: TargetedPointerEvent<HTMLElement>): void {
    const [frame, target] = [start.currentTarget, start.target as Element];
    if (start.button !== 0 || target.closest(".tools")) return;
    frame.focus({ preventScroll: true });
    frame.setPointerCapture(start.pointerId);
    const zoom = frame.getBoundingClientRect().width / frame.offsetWidth;
    const boxAt = ({ clientX, clientY }: PointerEvent): Box => {
      const [right, down] = [(clientX - start.clientX) / zoom, (clientY - start.clientY) / zoom];
      if (!target.closest(".corner"))
        return { ...box, left: box.left + right, top: box.top + down };
      const width = Math.max(SMALLEST.width, box.width + right);
      return { ...box, width, height: Math.max(SMALLEST.height, box.height + down) };
    };
    frame.onpointermove = (event): void => setDragged(boxAt(event));
    frame.onpointerup = frame.onpointercancel = (event): void => {
      frame.onpointermove = frame.onpointerup = frame.onpointercancel = null;
      setDragged(undefined);
      if (event.type === "pointerup") onPlace(boxAt(event));
    };
  }

  function press(event: TargetedKeyboardEvent<HTMLElement>): void {
    const { key } = event;
    if (key === "Escape") return onKey("leave");
    if ((event.target as Element).matches("input, select")) return;
    const arrow = ARROWS[key];
    const isHistory = (event.ctrlKey || event.metaKey) && /^[yz]$/i.test(key);
    if (arrow) {
      const [row, column] = [chart.place.row + arrow[0], chart.place.column + arrow[1]];
      if (row >= 0 && column >= 0) onChange({ ...chart, place: { ...chart.place, row, column } });
    } else if (isHistory) onKey(/z/i.test(key) && !event.shiftKey ? "undo" : "redo");
    else if (key === "Delete" || key === "Backspace") onChange(undefined);
    else return;
    event.preventDefault();
  }

  const { left, top, width, height } = dragged ?? box;
  return (
    <div
      class="sheet-chart"
      role="group"
      aria-label={chart.title || "Chart"}
      tabIndex={0}
      style={`left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`}
      onPointerDown={drag}
      onKeyDown={press}
    >
      <Plot {...data} locale="en-US" height="100%" />
      <div class="tools">
        <input
          aria-label="Chart title"
          value={chart.title}
          onChange={({ currentTarget }): void => onChange({ ...chart, title: currentTarget.value })}
        />
        <select
          aria-label="Kind of chart"
          value={lookOf(chart)}
          onChange={({ currentTarget }): void =>
            onChange(withLook(chart, currentTarget.value, props.hasNumbersAlong))
          }
        >
          {chart.kind === "bar" && <option>Bars</option>}
          {LOOKS.map((look) => (
            <option>{look}</option>
          ))}
        </select>
        <button onClick={(): void => onChange(undefined)}>Delete chart</button>
      </div>
      <div class="corner" />
    </div>
  );
}

function lookOf({ kind, series }: BookChart): string {
  if (kind === "column" || kind === "bar") return kind === "bar" ? "Bars" : "Columns";
  return series.every(({ mark }) => mark === "points") ? "Points" : "Line";
}

function withLook(chart: BookChart, look: string, hasNumbersAlong: boolean): BookChart {
  const mark = look === "Points" ? ("points" as const) : undefined;
  const kind = look === "Columns" ? "column" : hasNumbersAlong ? "scatter" : "line";
  return { ...chart, kind, series: chart.series.map((series) => ({ ...series, mark })) };
}
