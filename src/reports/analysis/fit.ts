import { FAR_FETCHED, type Fit, FIT_FIELDS } from "../../model/analysis/fit";
import { INPUTS } from "../../model/inputs";
import { listed } from "../../wording";
import { call, plottable, textLiteral } from "../call";
import { stepAcross, STEPS } from "../curve";
import { calculated, HEADING_ROW, type ReportOptions } from "../input-cells";
import { absolute, area, columnOf, relative } from "../layout/address";
import { Draft } from "../layout/draft";
import { formatFor, shownAs } from "../layout/number-format";
import { COLORS, seriesColor, STYLES } from "../layout/styles";
import { addTitle, CHART_ROWS, COLUMN_WIDTH, sheetName } from "../report";
import type { Area, Series, Sheet } from "../sheet";
import { clockLabel, CLOCKS, type FitStudy, type Life } from "./fit-study";

const KIND = { tab: "Demand fit", title: "Demand fitted to sales by age" };
const RANKING_ROW = HEADING_ROW + 4;
const DATA_ROW = HEADING_ROW + CHART_ROWS + 3;
const TABLE_COLUMN = 4;
const CURVES_COLUMN = 7;
const HANDICAP = 1e8;
const FIGURES = ["rate", "shape", "rmse", "aicc"] as const;

/** Sales by age, each family's fit to them, and a chart of both. */
export function fitSheet(study: FitStudy, options: ReportOptions): Sheet {
  const draft = new FitDraft(study, options);
  const records = draft.addRecords();
  const [ages, sales] = [columnOf(records, 1), columnOf(records, 2)];
  const fitCall = (family: string): string =>
    call("FIT", [absolute(ages), absolute(sales), draft.life.shelf_life, textLiteral(family)]);
  const curves = draft.addCurves(draft.addRanking(fitCall, sales));
  const table = study.table.length > 0 ? [draft.addTable(fitCall("table"))] : [];
  draft.charts.push({
    kind: "scatter",
    title: "Sales by age, and the fitted curves",
    xTitle: draft.ageTitle,
    yTitle: draft.salesTitle,
    yFormat: "General",
    fromZero: true,
    series: [
      { name: "Sales", x: ages, y: sales, color: COLORS.grey, mark: "points" },
      ...curves,
      ...table,
    ],
    place: area(HEADING_ROW, CURVES_COLUMN, CHART_ROWS + 2, 6),
  });
  const widths = [COLUMN_WIDTH, ...study.fits.map(() => COLUMN_WIDTH)];
  return draft.finish(sheetName(KIND, study.name), [16, 12, 15, 12, 10, 10, 2, ...widths]);
}

class FitDraft extends Draft {
  readonly life: Life<string>;
  readonly ageTitle: string;
  readonly salesTitle: string;

  constructor(
    private readonly study: FitStudy,
    private readonly options: ReportOptions,
  ) {
    super();
    addTitle(this, KIND, study.name, options);
    this.ageTitle = `Age (${study.timeUnit}s)`;
    this.salesTitle = `Sales (per ${study.timeUnit})`;
    this.text(HEADING_ROW, 0, "Inputs", STYLES.heading);
    const { fromDelivery } = CLOCKS[study.clock];
    this.life = {
      shelf_life: this.addInput(HEADING_ROW + 1, "shelf_life"),
      age_at_receipt: fromDelivery ? this.addInput(HEADING_ROW + 2, "age_at_receipt") : "0",
    };
  }

  /** The user's time, the age that it means, and the sales. */
  addRecords(): Area {
    const { clock, records, timeUnit } = this.study;
    this.startPage(DATA_ROW, "Sales records");
    this.header(DATA_ROW + 1, 0, [clockLabel(clock, timeUnit), this.ageTitle, this.salesTitle]);
    const place = this.fill(area(DATA_ROW + 2, 0, records.length, 3), (index) => {
      const { time, age, sales } = records[index];
      const formula = CLOCKS[clock].ageFormula(relative(DATA_ROW + 2 + index, 0), this.life);
      return [time, calculated(this.options, formula, () => age), sales];
    });
    this.markAsInput(columnOf(place, 0));
    this.markAsInput(columnOf(place, 2));
    return place;
  }

  /** A row for each family: its name, `FIGURES` and its rank. */
  addRanking(fitCall: (family: string) => string, sales: Area): Area {
    const { fits } = this.study;
    const titles = ["Demand", INPUTS.rate.label, "Shape", "Typical error", "AICc", "Rank"];
    this.text(RANKING_ROW, 0, "Fitted families", STYLES.heading);
    const top = this.header(RANKING_ROW + 1, 0, titles, [0]).row + 1;
    const scores = area(top, FIGURES.length, fits.length);
    // A far-fetched fit is ranked as if its AICc were higher than any real one.
    const rankedBy = (rates: string, aiccs: string): string =>
      `${aiccs}+${HANDICAP}*(${rates}>${FAR_FETCHED}*MAX(${absolute(sales)}))`;
    const scoreOf = ({ aicc, isFarFetched }: Fit): number => aicc + HANDICAP * Number(isFarFetched);
    const all = rankedBy(absolute({ ...scores, column: 1 }), absolute(scores));
    const rows = fits.map((fit, index) => [
      fit.family.label,
      ...FIGURES.map((field) => {
        const formula = `INDEX(${fitCall(fit.demand)},2,${FIT_FIELDS.indexOf(field) + 1})`;
        const value = fit[field];
        return value === undefined ? null : calculated(this.options, formula, () => value);
      }),
      // Families that draw the same curve differ only by rounding, and share a rank.
      calculated(
        this.options,
        `1+SUMPRODUCT(--(${all}<${rankedBy(relative(top + index, 1), relative(top + index, scores.column))}-1E-6))`,
        () => 1 + fits.filter((other) => scoreOf(other) < scoreOf(fit) - 1e-6).length,
      ),
    ]);
    const place = this.put(top, 0, rows);
    const salesFormat = formatFor([fits[0].rate]);
    [salesFormat, "General", salesFormat, "0.0"].forEach((numberFormat, index) =>
      this.format(columnOf(place, 1 + index), { numberFormat }),
    );
    fits.forEach(({ shape, isFarFetched }, index) => {
      this.format(area(top + index, 2), { numberFormat: formatFor([shape]) });
      if (isFarFetched) this.format(area(top + index, 1), { numberFormat: "0.0E+00" });
    });
    const note = "Lower AICc is better. A gap below 2 is too small to matter.";
    this.text(top + fits.length, 0, note, STYLES.note);
    const doubtful = fits.filter((fit) => fit.note).map(({ family }) => family.label);
    if (doubtful.length > 0) {
      const doubt = `The fresh rate is a long extrapolation: ${listed(doubtful)}.`;
      this.text(top + fits.length + 1, 0, doubt, STYLES.note);
    }
    return place;
  }

  addCurves(ranking: Area): Series[] {
    const { fits, shelf_life } = this.study;
    const life = this.life.shelf_life;
    this.text(DATA_ROW, CURVES_COLUMN, "Fitted curves", STYLES.heading);
    this.header(DATA_ROW + 1, CURVES_COLUMN, [
      this.ageTitle,
      ...fits.map(({ family }) => family.label),
    ]);
    const place = area(DATA_ROW + 2, CURVES_COLUMN, STEPS + 1, 1 + fits.length);
    this.fill(
      place,
      (step) => {
        const age = stepAcross({ from: 0, to: shelf_life }, step);
        const rates = fits.map((fit, index) => {
          const parameters = [1, 2].map((column) => absolute(area(ranking.row + index, column)));
          const terms = [
            relative(place.row + step, place.column),
            life,
            textLiteral(fit.demand),
            ...parameters,
          ];
          return calculated(this.options, plottable(call("DEMAND", terms)), () => fit.rateAt(age));
        });
        return [calculated(this.options, `${life}*${step}/${STEPS}`, () => age), ...rates];
      },
      { numberFormat: formatFor([fits[0].rate]) },
    );
    const x = columnOf(place, 0);
    this.format(x, { numberFormat: formatFor([shelf_life / 2]) });
    // A far-fetched curve would flatten all the others.
    return fits
      .filter((fit) => !fit.isFarFetched)
      .map(({ family }, index) => ({
        name: family.label,
        x,
        y: columnOf(place, 1 + index),
        color: seriesColor(index),
      }));
  }

  /** On a live sheet this one spills, since its length follows the number of different ages. */
  addTable(formula: string): Series {
    const { table, fits } = this.study;
    const name = "Closest table";
    this.text(DATA_ROW, TABLE_COLUMN, name, STYLES.heading);
    const rows = this.options.live
      ? [[{ formula: `=${formula}` }]]
      : [["age", "rate"], ...table.map(({ age, rate }) => [age, rate])];
    this.put(DATA_ROW + 1, TABLE_COLUMN, rows);
    ["Age", "Sales"].forEach((title, index) => {
      const style = { ...STYLES.header, align: "right", numberFormat: shownAs(title) } as const;
      this.format(area(DATA_ROW + 1, TABLE_COLUMN + index), style);
    });
    const x = area(DATA_ROW + 2, TABLE_COLUMN, table.length);
    const y = { ...x, column: TABLE_COLUMN + 1 };
    this.format(y, { numberFormat: formatFor([fits[0].rate]) });
    return { name, x, y, color: seriesColor(fits.length) };
  }

  private addInput(row: number, name: keyof Life): string {
    this.put(row, 0, [[INPUTS[name].label, this.study[name]]]);
    this.markAsInput(area(row, 1));
    this.remark(row, 2, `${this.study.timeUnit}s`);
    return absolute(area(row, 1));
  }

  private markAsInput(place: Area): void {
    if (this.options.live) this.format(place, STYLES.input);
  }
}
