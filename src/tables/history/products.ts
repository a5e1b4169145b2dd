import type { Pacer } from "../../numerics/pacer";
import type { Calendar } from "./calendar";
import { MARKS, type RecordedDays, type RecordedProduct, type Takings } from "./history";
import { type Listing, SUMS, type Tally } from "./tally";

/** A name or a code whatever its case and spacing, and without the zeros that spreadsheets drop. */
export function matchKey(text: string): string {
  const key = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, "");
  return /^'?\d+(\.0)?$/.test(key) ? key.replace(/^'?0*|\.0$/g, "") : key;
}

/** The listings of each product, in the order in which the history first has them. */
async function groupsOf(tally: Tally, pacer: Pacer): Promise<Listing[][]> {
  const listings = [...tally.listings.values()].filter(({ slots }) => slots.length > 0);
  const codeKey = ({ codes, variant }: Listing): string =>
    `${matchKey(codes[0])}\t${matchKey(variant)}`;
  const nameKey = (listing: Listing): string => matchKey(fullNameOf(listing));
  // A line without a code belongs to the one coded product of its name, if there is just one.
  const codesByName = new Map<string, Set<string>>();
  for (const listing of listings.filter(({ codes }) => codes.length > 0)) {
    if (pacer.isDue()) await pacer.rest();
    const codes = codesByName.get(nameKey(listing)) ?? new Set();
    codesByName.set(nameKey(listing), codes.add(codeKey(listing)));
  }
  const groups = new Map<string, Listing[]>();
  for (const listing of listings) {
    if (pacer.isDue()) await pacer.rest();
    const [only, rival] = codesByName.get(nameKey(listing)) ?? [];
    const key =
      listing.codes.length > 0 ? codeKey(listing) : only && !rival ? only : nameKey(listing);
    groups.set(key, [...(groups.get(key) ?? []), listing]);
  }
  return [...groups.values()].flatMap(byUnit);
}

/** Cases and pieces, or grams and kilograms, must not be added up. */
function byUnit(group: Listing[]): Listing[][] {
  const units = new Set(group.map(({ unit }) => unit));
  if (units.size - Number(units.has("")) < 2) return [group];
  return [...units].map((unit) => group.filter((listing) => listing.unit === unit));
}

export async function productsOf(
  tally: Tally,
  calendar: Calendar,
  pacer: Pacer,
): Promise<RecordedProduct[]> {
  const groups = await groupsOf(tally, pacer);
  const names = groups.map((group) => fullNameOf(latestOf(group, tally, calendar)));
  const namesakes = new Map<string, string[]>();
  names.map(matchKey).forEach((key, at) => {
    if (!namesakes.has(key)) namesakes.set(key, []);
    namesakes.get(key)?.push(groups[at][0].unit);
  });
  return pacer.map(groups, (group, at) => {
    const codes = [...new Set(group.flatMap((listing) => listing.codes))];
    const { unit } = group[0];
    const units = namesakes.get(matchKey(names[at])) ?? [];
    const isToldByUnit = units.indexOf(unit) === units.lastIndexOf(unit);
    const mark = units.length > 1 && (isToldByUnit ? unit : codes[0]);
    return {
      name: mark ? `${names[at]} (${mark})` : names[at],
      names: [...new Set(group.map(fullNameOf))],
      codes,
      otherCells: Object.assign(
        [],
        ...group.map(({ otherCells }) => otherCells).reverse(),
      ) as unknown[],
      days: () => daysOf(group, tally, calendar),
    };
  });
}

/** The units of all products. A day is closed if some row says so, and no other row sold anything. */
export async function shopOf(
  tally: Tally,
  calendar: Calendar,
  pacer: Pacer,
): Promise<RecordedDays> {
  const { firstDay, dayCount, spans, areSpread } = calendar;
  const units = new Float64Array(dayCount);
  const closedDates = new Set(tally.closedDates);
  for (const listing of tally.listings.values()) {
    if (pacer.isDue()) await pacer.rest();
    tally.forEachDate(listing, (date, sums, at) => {
      const [start, length] = spans[date] ?? [0, 0];
      if (sums[at + SUMS.marks] & MARKS.closed) return void closedDates.add(date);
      for (let day = start; day < start + length; day++)
        units[day] += Math.abs(sums[at + SUMS.units]) / length;
    });
  }
  const marks = new Uint8Array(dayCount);
  for (const date of closedDates) {
    const [start, length] = spans[date] ?? [0, 0];
    if (units[start] === 0 || tally.closedDates.has(date))
      marks.fill(MARKS.closed, start, start + length);
  }
  return { firstDay, units, marks, areSpread };
}

function daysOf(group: readonly Listing[], tally: Tally, calendar: Calendar): RecordedDays {
  const { firstDay, dayCount, spans, areSpread } = calendar;
  const byDay = (): Float64Array => new Float64Array(dayCount);
  const [units, marks] = [byDay(), new Uint8Array(dayCount)];
  const [price, cost] = [0, 1].map((): Takings => ({ money: byDay(), units: byDay() }));
  for (const listing of group) {
    tally.forEachDate(listing, (date, sums, at) => {
      const [start, length] = spans[date] ?? [0, 0];
      for (let day = start; day < start + length; day++) {
        units[day] += sums[at + SUMS.units] / length;
        marks[day] |= sums[at + SUMS.marks];
        price.money[day] += sums[at + SUMS.revenue] / length;
        price.units[day] += sums[at + SUMS.pricedUnits] / length;
        cost.money[day] += sums[at + SUMS.cost] / length;
        cost.units[day] += sums[at + SUMS.costedUnits] / length;
      }
    });
  }
  return { firstDay, units, marks, price, cost, areSpread };
}

function fullNameOf({ name, variant, codes }: Listing): string {
  if (name === "") return codes[0];
  return variant && !matchKey(name).endsWith(matchKey(variant)) ? `${name} - ${variant}` : name;
}

/** A renamed product goes by its latest name, whatever the order of the rows. */
function latestOf(group: readonly Listing[], tally: Tally, { spans }: Calendar): Listing {
  if (group.length === 1) return group[0];
  const dated = group.map((listing) => {
    let last = -1;
    tally.forEachDate(listing, (date) => (last = Math.max(last, spans[date]?.[0] ?? -1)));
    return { listing, last: listing.name ? last : -2 };
  });
  return dated.sort((a, b) => b.last - a.last || (a.listing.name < b.listing.name ? -1 : 1))[0]
    .listing;
}
