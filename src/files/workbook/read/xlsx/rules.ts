import type { Area } from "../../../../reports/sheet";
import type { ColorStop, Rule } from "../../book";
import { Conditions } from "../../conditions";
import { parseArea } from "../../references";
import { typedFormula } from "../../stored-formulas";
import type { Element } from "../tree";
import type { Shared } from "./cells";

/** A worksheet's conditional formats, the first to win first. */
export function rulesOf(sheet: Element, shared: Shared): Rule[] {
  const stored = sheet.all("conditionalFormatting").flatMap((group) => {
    const references = group.attributes.sqref?.split(" ") ?? [];
    const areas = references.flatMap((reference) => parseArea(reference)?.area ?? []);
    return areas.length > 0 ? group.all("cfRule").map((rule) => ({ rule, areas })) : [];
  });
  const priority = ({ rule }: { rule: Element }): number => rule.number("priority") ?? 0;
  return stored
    .sort((first, second) => priority(first) - priority(second))
    .flatMap(({ rule, areas }) => {
      const read = ruleOf(rule, areas, shared);
      if (!read) shared.reading.leftOut.add("data bars and icons");
      return read ?? [];
    });
}

function ruleOf(rule: Element, areas: readonly Area[], { styles }: Shared): Rule | undefined {
  const scale = rule.first("colorScale");
  if (scale) {
    const colors = scale.all("color");
    const stops = scale.all("cfvo").map(({ attributes: { type, val } }, index) => ({
      at: type as ColorStop["at"],
      value: type === "min" || type === "max" ? undefined : val,
      color: styles.palette.ofCell(colors[index]) ?? "#FFFFFF",
    }));
    return { areas, stops };
  }
  const formula = formulaOf(rule, new Conditions(areas));
  const style = styles.ofRules[rule.number("dxfId") ?? -1] ?? {};
  return formula ? { areas, formula, style, stopsOthers: rule.flag("stopIfTrue") } : undefined;
}

function formulaOf(rule: Element, conditions: Conditions): string | undefined {
  const { type, operator = "" } = rule.attributes;
  const operands = rule.all("formula").map(({ text }) => typedFormula(text).slice(1));
  switch (type) {
    case "cellIs":
      return conditions.comparison(operator, operands);
    case "top10":
      return conditions.ranked(
        rule.number("rank") ?? 10,
        rule.flag("percent"),
        rule.flag("bottom"),
      );
    case "aboveAverage": {
      const side = rule.flag("aboveAverage", true) ? "greaterThan" : "lessThan";
      return conditions.againstAverage(rule.flag("equalAverage") ? `${side}OrEqual` : side);
    }
    case "duplicateValues":
    case "uniqueValues":
      return conditions.repeated(type === "duplicateValues");
    default:
      // Rules on texts, dates, blanks and errors bring their formula along.
      return operands[0] && `=${operands[0]}`;
  }
}
