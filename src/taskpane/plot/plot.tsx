import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Bars, Columns } from "./bars";
import type { PlotData } from "./data";
import { paintOf } from "./frame";
import { Scatter } from "./scatter";

export type { PlotMarker, PlotSeries } from "./data";

export interface PlotProps extends PlotData {
  /** Of the whole figure, in pixels or as a CSS length such as "100%". It fills the width. */
  readonly height?: number | string;
}

const DRAWINGS = { scatter: Scatter, column: Columns, bar: Bars };

/** A chart in the colours of the text around it, so that it suits any theme and any host. */
export function Plot({ height = 200, ...data }: PlotProps): JSX.Element {
  const canvas = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const measure = (): void =>
      setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return (): void => observer.disconnect();
  }, []);

  const { kind = "scatter", title, xTitle, yTitle, description } = data;
  const Drawing = DRAWINGS[kind];
  return (
    <figure
      class="shelflife-plot"
      style={{ height: typeof height === "number" ? `${height}px` : height }}
    >
      <figcaption>{title}</figcaption>
      {data.series.length > 1 && <Legend {...data} />}
      <div class="canvas" ref={canvas}>
        <svg role="img" aria-label={`${title}. ${description ?? `${yTitle} by ${xTitle}.`}`}>
          {size.width > 0 && <Drawing {...data} {...size} />}
        </svg>
      </div>
    </figure>
  );
}

function Legend({ kind = "scatter", series }: PlotData): JSX.Element {
  const samples = { line: "M1 5h16", points: "M9 5h0", bar: "M4 0h10v10H4z" };
  return (
    <ul class="legend">
      {series.map((one, index) => {
        const mark = kind === "scatter" ? (one.mark ?? "line") : "bar";
        return (
          <li>
            <svg width={18} height={10} aria-hidden="true" {...paintOf(one, index)}>
              <path class={mark} d={samples[mark]} />
            </svg>
            {one.name}
          </li>
        );
      })}
    </ul>
  );
}
