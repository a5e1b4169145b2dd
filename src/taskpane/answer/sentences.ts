import { inPlainWords } from "../messages";
import type { Numbers } from "../numbers";
import type { Answer } from "./answer";

/** An answer in a buyer's words. */
export class Sentences {
  constructor(
    private readonly answer: Answer,
    private readonly numbers: Numbers,
  ) {}

  /** "185 units", or "192 units (16 cases)". */
  get quantity(): string {
    const { quantity, cases } = this.answer.plan;
    if (cases === undefined) return this.units(quantity);
    // Whole cases make an exact quantity, which must not be rounded to one that cannot be ordered.
    const exact = counted(this.numbers.figure(quantity, 10), "unit");
    return `${exact} (${counted(this.numbers.figure(cases), "case")})`;
  }

  /** "every 9.7 days". */
  get cycle(): string {
    return this.every(this.answer.plan.cycle);
  }

  /** "9.36 a day", for a profit or a loss alike. */
  get result(): string {
    return this.perTime(Math.abs(this.answer.plan.profit));
  }

  get lossWarning(): string | undefined {
    const { plan } = this.answer;
    if (plan.profit >= 0) return undefined;
    return `Every ${plan.losesAtAnyCycle ? "cycle" : "order on these terms"} loses money.`;
  }

  get limit(): string {
    const { plan, order, cycleWithoutTerms } = this.answer;
    if (cycleWithoutTerms !== undefined) {
      const free = cycleWithoutTerms > 0 && this.every(cycleWithoutTerms);
      const contrast = free && free !== this.cycle ? ` Without them you would order ${free}.` : "";
      return `The supplier's terms set the cycle.${contrast}`;
    }
    const longest = this.span(order.economics.longestCycle);
    return {
      interior: `Nothing limits the cycle: stock could stay for ${longest}, but reordering sooner earns more.`,
      "shelf-life limit": `The shelf life limits the cycle: the stock expires after ${longest}.`,
      "margin limit": `The margin limits the cycle: after ${longest}, keeping a unit has cost all that it earns.`,
    }[plan.regime];
  }

  /** Why it loses money, which term binds and what that costs; "" if there is nothing to add. */
  get note(): string {
    const note = this.numbers.inText(inPlainWords(this.answer.plan.note));
    return this.lossWarning ? `${note} Not stocking it at all would do better.` : note;
  }

  get classic(): string {
    const { classic, plan } = this.answer;
    if (!classic) return "The classic EOQ has no answer without both a holding and an order cost.";
    const advice = `${this.units(classic.quantity)} ${this.every(classic.cycle)}`;
    const opening = `The classic EOQ, which ignores ageing, would order ${advice}.`;
    const { outcome } = classic;
    if (!outcome) return `${opening} The supplier's terms allow nothing like it.`;

    const followed = `${this.units(outcome.quantity)} ${this.every(outcome.cycle)}`;
    const subject = followed === advice ? "That" : `In practice that is ${followed}, which`;
    const gap = plan.profit - outcome.profit;
    if (Math.abs(gap) <= 1e-9 * Math.abs(plan.profit)) {
      return `${opening} ${subject} does just as well here.`;
    }
    const verb = outcome.profit < 0 ? "lose" : "earn";
    const result = `${subject} would ${verb} ${this.perTime(Math.abs(outcome.profit))}`;
    if (gap < 0) return `${opening} ${result}, but only by keeping stock past the limit.`;
    return `${opening} ${result}: ${this.perTime(gap)} worse than this plan.`;
  }

  /** "9.7 days". */
  span(time: number): string {
    const { item, plan, timeUnit } = this.answer;
    // A free cycle is a rough figure. A limit or a supplier's round is an exact one.
    const isExact = plan.regime !== "interior" || item.options.delivery_interval > 0;
    return counted(this.numbers.figure(time, isExact || time >= 10 ? 3 : 2), timeUnit);
  }

  private every(time: number): string {
    return `every ${this.span(time).replace(/^1 /, "")}`;
  }

  private units(quantity: number): string {
    return counted(this.numbers.figure(quantity), "unit");
  }

  private perTime(amount: number): string {
    const { timeUnit } = this.answer;
    return `${this.numbers.money(amount)} ${timeUnit === "hour" ? "an" : "a"} ${timeUnit}`;
  }
}

function counted(figure: string, noun: string): string {
  return `${figure} ${noun}${figure === "1" ? "" : "s"}`;
}
