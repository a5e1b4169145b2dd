import type { JSX } from "preact";
import type { DrawingProps, PlotSeries } from "./data";
import type { Axis, Scale } from "./scale";

/** The edges of the area inside the axes, in pixels. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Tick {
  readonly at: number;
  readonly label: string;
  readonly isZero?: boolean;
}

/** Generous for the 11 px labels, which cannot be measured before they are drawn. */
export const CHARACTER_WIDTH = 6.2;
const COLOUR_COUNT = 6;

/** Leaves room for `sideLabels` on the left, and for one row of labels and a title below. */
export function frameOf({ width, height }: DrawingProps, sideLabels: readonly string[]): Frame {
  const longest = sideLabels.reduce((most, label) => Math.max(most, label.length), 1);
  const left = Math.round(Math.min(width * 0.48, 24 + longest * CHARACTER_WIDTH));
  return { left, right: width - 14, top: 8, bottom: height - 36 };
}

export function tickLabels(
  { ticks, low, high }: Axis,
  locale: string | undefined,
  format?: (value: number) => string,
): string[] {
  const size = Math.max(-low, high);
  const plain = new Intl.NumberFormat(locale, {
    maximumSignificantDigits: 11,
    notation: size < 1e-4 || size >= 1e15 ? "scientific" : size >= 1e6 ? "compact" : "standard",
  });
  // Adding 0 turns −0 into 0.
  return ticks.map((tick) => (format ? format(tick + 0) : plain.format(tick + 0)));
}

export function ticksOf({ ticks }: Axis, labels: readonly string[], scale: Scale): Tick[] {
  return ticks.map((tick, index) => ({ at: scale(tick), label: labels[index], isZero: !tick }));
}

/** The label, cut short to fit in so many pixels. */
export function fitted(label: string, pixels: number): string {
  const room = Math.max(2, Math.floor(pixels / CHARACTER_WIDTH + 0.2));
  return label.length > room ? `${label.slice(0, room - 1)}…` : label;
}

/** The attributes that colour a series, in a chart or in its legend. */
export function paintOf({ color }: PlotSeries, index: number): { class: string; style?: string } {
  return { class: `series series-${index % COLOUR_COUNT}`, style: color && `color: ${color}` };
}

interface AxesProps {
  readonly frame: Frame;
  readonly bottomTitle: string;
  readonly bottomTicks: readonly Tick[];
  readonly sideTitle: string;
  readonly sideTicks: readonly Tick[];
  /** The axis whose ticks are ruled across the chart. */
  readonly ruled: "side" | "bottom";
}

export function Axes(props: AxesProps): JSX.Element {
  const { left, right, top, bottom } = props.frame;
  const isSideRuled = props.ruled === "side";
  return (
    <g>
      {(isSideRuled ? props.sideTicks : props.bottomTicks).map(({ at, isZero }) => (
        <path
          class={isZero ? "rule zero" : "rule"}
          d={isSideRuled ? `M${left} ${at}H${right}` : `M${at} ${top}V${bottom}`}
        />
      ))}
      {props.sideTicks.map(({ at, label }) => (
        <text x={left - 6} y={at + 4} text-anchor="end">
          {label}
        </text>
      ))}
      {props.bottomTicks.map(({ at, label }) => (
        <text x={at} y={bottom + 15} text-anchor="middle">
          {label}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + 32} text-anchor="middle">
        {props.bottomTitle}
      </text>
      <text transform={`translate(10 ${(top + bottom + 20) / 2}) rotate(-90)`} text-anchor="middle">
        {fitted(props.sideTitle, bottom + 40)}
      </text>
    </g>
  );
}
