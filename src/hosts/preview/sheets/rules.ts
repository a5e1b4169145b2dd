/** Conditional formats, from a workbook's description to Univer's terms and back. */
import {
  CFRuleType,
  CFSubRuleType,
  type CFValueType,
  createCfId,
  type IConditionalFormattingRuleConfig,
  type IConditionFormattingRule,
  type ITextHighlightCell,
} from "@univerjs/preset-sheets-conditional-formatting";
import type { Rule } from "../../../files/workbook/book";
import { Conditions } from "../../../files/workbook/conditions";
import { toArea, toRange } from "../ranges";
import { colorOf, toCellStyle, toStyleData } from "./styles";

type Highlight = Extract<IConditionalFormattingRuleConfig, { type: CFRuleType.highlightCell }>;

export function toUniverRule(rule: Rule): IConditionFormattingRule {
  const common = { cfId: createCfId(), ranges: rule.areas.map(toRange) };
  if ("stops" in rule) {
    const config = rule.stops.map(({ at, value, color }, index) => {
      const isFormula = value !== undefined && !Number.isFinite(Number(value));
      const type = (isFormula ? "formula" : at === "formula" ? "num" : at) as CFValueType;
      return { index, color, value: { type, value: isFormula ? `=${value}` : Number(value ?? 0) } };
    });
    return { ...common, stopIfTrue: false, rule: { type: CFRuleType.colorScale, config } };
  }
  return {
    ...common,
    stopIfTrue: rule.stopsOthers ?? false,
    rule: {
      type: CFRuleType.highlightCell,
      subType: CFSubRuleType.formula,
      value: rule.formula,
      style: toStyleData(rule.style),
    },
  };
}

/** Undefined for data bars, icons, and periods such as "last week". */
export function toRule({ ranges, rule, stopIfTrue }: IConditionFormattingRule): Rule | undefined {
  const areas = ranges.map(toArea);
  if (rule.type === CFRuleType.colorScale) {
    const stops = rule.config.map(({ color, value: { type, value } }) => ({
      at: `${type}` as const,
      value: /^(min|max)$/.test(type) ? undefined : String(value ?? 0).replace(/^=/, ""),
      color: colorOf({ rgb: color }) ?? "#FFFFFF",
    }));
    return { areas, stops };
  }
  if (rule.type !== CFRuleType.highlightCell) return undefined;
  const formula = formulaOf(rule, new Conditions(areas));
  if (!formula) return undefined;
  return { areas, formula, style: toCellStyle(rule.style), stopsOthers: stopIfTrue };
}

function formulaOf(rule: Highlight, conditions: Conditions): string | undefined {
  switch (rule.subType) {
    case CFSubRuleType.formula:
      return rule.value;
    case CFSubRuleType.number: {
      const test = conditions.comparison(rule.operator, [rule.value ?? 0].flat().map(String));
      return test && `=AND(ISNUMBER(${conditions.cell}),${test.slice(1)})`;
    }
    case CFSubRuleType.average:
      return conditions.againstAverage(rule.operator);
    case CFSubRuleType.rank:
      return conditions.ranked(rule.value, rule.isPercent, rule.isBottom);
    case CFSubRuleType.duplicateValues:
    case CFSubRuleType.uniqueValues:
      return conditions.repeated(rule.subType === CFSubRuleType.duplicateValues);
    case CFSubRuleType.text:
      return textFormula(rule, conditions.cell);
    default:
      return undefined;
  }
}

function textFormula({ operator, value = "" }: ITextHighlightCell, cell: string): string {
  const text = `"${value.replaceAll('"', '""')}"`;
  return {
    beginsWith: `=LEFT(${cell},${value.length})=${text}`,
    endsWith: `=RIGHT(${cell},${value.length})=${text}`,
    containsText: `=ISNUMBER(FIND(${text},${cell}))`,
    notContainsText: `=ISERROR(FIND(${text},${cell}))`,
    equal: `=${cell}&""=${text}`,
    notEqual: `=${cell}&""<>${text}`,
    containsBlanks: `=TRIM(${cell})=""`,
    notContainsBlanks: `=TRIM(${cell})<>""`,
    containsErrors: `=ISERROR(${cell})`,
    notContainsErrors: `=NOT(ISERROR(${cell}))`,
  }[operator];
}
