import type { JSX } from "preact";
import type { DrawingProps } from "./data";
import { Axes, fitted, frameOf, paintOf, type Tick, tickLabels, ticksOf } from "./frame";
import { type Axis, axisOver, isDrawable, scaleOf } from "./scale";

/** The share of a label's band that its bars fill. */
const FILL = 0.66;

export function Columns(props: DrawingProps): JSX.Element {
  const axis = valueAxis(props, props.height / 50);
  const labels = tickLabels(axis, props.locale, props.formatY);
  const frame = frameOf(props, labels);
  const toY = scaleOf(axis, frame.bottom, frame.top);
  const names = namesOf(props);
  const band = (frame.right - frame.left) / Math.max(1, names.length);
  const thickness = (band * FILL) / props.series.length;
  const column = (value: number, place: number, order: number): string => {
    const x = frame.left + band * (place + (1 - FILL) / 2) + order * thickness;
    return `M${x} ${toY(0)}V${toY(value)}h${thickness}V${toY(0)}z`;
  };
  return (
    <>
      <Axes
        frame={frame}
        ruled="side"
        sideTitle={props.yTitle}
        sideTicks={ticksOf(axis, labels, toY)}
        bottomTitle={props.xTitle}
        bottomTicks={bandTicks(names, frame.left, band, 40, Math.max(band, 40))}
      />
      {shapesOf(props, column)}
    </>
  );
}

export function Bars(props: DrawingProps): JSX.Element {
  const names = namesOf(props);
  const frame = frameOf(props, names);
  const axis = valueAxis(props, (frame.right - frame.left) / 60);
  const toX = scaleOf(axis, frame.left, frame.right);
  const band = (frame.bottom - frame.top) / Math.max(1, names.length);
  const bar = (value: number, place: number): string => {
    const y = frame.top + band * (place + (1 - FILL) / 2);
    return `M${toX(0)} ${y}H${toX(value)}v${band * FILL}H${toX(0)}z`;
  };
  return (
    <>
      <Axes
        frame={frame}
        ruled="bottom"
        sideTitle={props.xTitle}
        sideTicks={bandTicks(names, frame.top, band, 12, frame.left - 16)}
        bottomTitle={props.yTitle}
        bottomTicks={ticksOf(axis, tickLabels(axis, props.locale, props.formatY), toX)}
      />
      {shapesOf(props, bar)}
    </>
  );
}

function valueAxis({ series }: DrawingProps, steps: number): Axis {
  return axisOver([0, ...series.flatMap(({ y }) => y)], Math.max(2, steps));
}

function namesOf({ series }: DrawingProps): string[] {
  return (series[0]?.x ?? []).map((name) =>
    typeof name === "string" || typeof name === "number" ? String(name) : "",
  );
}

/** Names the bands at least `spacing` pixels apart, each in at most `room` pixels. */
function bandTicks(
  names: readonly string[],
  start: number,
  band: number,
  spacing: number,
  room: number,
): Tick[] {
  const every = Math.ceil(spacing / band);
  return names
    .map((name, place) => ({ at: start + band * (place + 0.5), label: fitted(name, room) }))
    .filter((_, place) => place % every === 0);
}

function shapesOf(
  { series }: DrawingProps,
  outline: (value: number, place: number, order: number) => string,
): JSX.Element[] {
  return series.map((one, order) => (
    <g {...paintOf(one, order)}>
      {one.y.map(
        (value, place) =>
          isDrawable(value) && <path class="bar" d={outline(value, place, order)} />,
      )}
    </g>
  ));
}
