export interface PlotSeries {
  readonly name: string;
  /** Numbers in a scatter chart, labels in the others. */
  readonly x: readonly unknown[];
  /** Anything but a finite number leaves a gap. */
  readonly y: readonly unknown[];
  /** The theme's next colour if not given. */
  readonly color?: string;
  /** How a scatter chart draws the series; a line if not given. */
  readonly mark?: "line" | "points";
}

/** A labelled point of a scatter chart, or without `y` an upright line. */
export interface PlotMarker {
  readonly label: string;
  readonly x: number;
  readonly y?: number;
}

export interface PlotData {
  /** A scatter chart if not given. Bars lie sideways from 0 and overlap: a tornado chart. */
  readonly kind?: "scatter" | "column" | "bar";
  readonly title: string;
  /** Of the axis that shows the series' `x`, whichever way it runs. */
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly PlotSeries[];
  readonly markers?: readonly PlotMarker[];
  /** Whether a scatter chart's upright axis takes in 0. Columns and bars always start there. */
  readonly fromZero?: boolean;
  /** What the chart shows, in a sentence, for those who cannot see it. */
  readonly description?: string;
  readonly locale?: string;
  /** Labels the bottom of a scatter chart, in place of the locale's plain numbers. */
  readonly formatX?: (value: number) => string;
  /** Labels the axis of the series' `y`, in place of the locale's plain numbers. */
  readonly formatY?: (value: number) => string;
}

/** A chart's data, and the pixels that it has to fill. */
export interface DrawingProps extends PlotData {
  readonly width: number;
  readonly height: number;
}
