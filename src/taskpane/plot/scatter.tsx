import type { JSX } from "preact";
import type { DrawingProps, PlotMarker, PlotSeries } from "./data";
import { Axes, CHARACTER_WIDTH, type Frame, frameOf, paintOf, tickLabels, ticksOf } from "./frame";
import { axisOver, isDrawable, type Scale, scaleOf } from "./scale";

interface Scales {
  readonly toX: Scale;
  readonly toY: Scale;
}

export function Scatter(props: DrawingProps): JSX.Element {
  const { series, markers = [], locale, width, height } = props;
  const valuesOf = (side: "x" | "y"): unknown[] =>
    [...series, ...markers].flatMap((drawn) => drawn[side]);
  const yAxis = axisOver([...valuesOf("y"), props.fromZero && 0], Math.max(3, height / 50));
  const xAxis = axisOver(valuesOf("x"), width / (props.formatX ? 120 : 70));
  const yLabels = tickLabels(yAxis, locale, props.formatY);
  const frame = frameOf(props, yLabels);
  const toX = scaleOf(xAxis, frame.left, frame.right);
  const toY = scaleOf(yAxis, frame.bottom, frame.top + (markers.length > 0 ? 12 : 0));
  return (
    <>
      <Axes
        frame={frame}
        ruled="side"
        sideTitle={props.yTitle}
        sideTicks={ticksOf(yAxis, yLabels, toY)}
        bottomTitle={props.xTitle}
        bottomTicks={ticksOf(xAxis, tickLabels(xAxis, locale, props.formatX), toX)}
      />
      {series.map((one, index) => (
        <g {...paintOf(one, index)}>
          <path class={one.mark ?? "line"} d={pathOf(one, { toX, toY })} />
        </g>
      ))}
      {markers.map((marker) => (
        <Marker marker={marker} frame={frame} toX={toX} toY={toY} />
      ))}
    </>
  );
}

/** A stroke of no length shows as a dot, so one path serves for lines, points and lone values. */
function pathOf({ x, y, mark }: PlotSeries, { toX, toY }: Scales): string {
  let isJoined = false;
  const steps = x.map((across, index) => {
    const up = y[index];
    if (!isDrawable(across) || !isDrawable(up)) {
      isJoined = false;
      return "";
    }
    const point = `${toX(across)} ${toY(up)}`;
    if (isJoined) return `L${point}`;
    isJoined = mark !== "points";
    return `M${point}h0`;
  });
  return steps.join("");
}

function Marker(props: Scales & { marker: PlotMarker; frame: Frame }): JSX.Element {
  const { marker, frame } = props;
  const x = props.toX(marker.x);
  const half = (marker.label.length * CHARACTER_WIDTH) / 2;
  if (marker.y === undefined) {
    const hasRoomOnLeft = x - 2 * half - 4 > frame.left;
    return (
      <g class="marker">
        <path d={`M${x} ${frame.top}V${frame.bottom}`} />
        <text
          x={x + (hasRoomOnLeft ? -4 : 4)}
          y={frame.bottom - 5}
          text-anchor={hasRoomOnLeft ? "end" : "start"}
        >
          {marker.label}
        </text>
      </g>
    );
  }
  const y = props.toY(marker.y);
  const centre = Math.min(Math.max(x, frame.left + half), frame.right + 12 - half);
  return (
    <g class="marker">
      <circle cx={x} cy={y} r={4} />
      <text x={centre} y={y - 9} text-anchor="middle">
        {marker.label}
      </text>
    </g>
  );
}
