import { expectNear, expectRefusal } from "../support/expectations";
import { ask, call, cellsOf, column, solve } from "../support/functions";
import { EXAMPLE } from "../support/products";

const demandAt = (age, demand, rate, shape) => call("DEMAND", age, 30, demand, rate, shape);
const cycleWith = (demand, rate) => ask("OPTIMAL_T", { ...EXAMPLE, demand, rate });

describe("a family or a number", () => {
  test("a number is constant demand", async () => {
    expect(await cycleWith(20)).toBe(10);
    expect(await cycleWith("20")).toBe(10);
    expectRefusal(await cycleWith(20, 30), /demand \(20\) and rate \(30\) both give/);
  });

  test("a misspelt family gets a suggestion", async () => {
    expectRefusal(await cycleWith("exponental", 20), /Did you mean "exponential"\?/);
  });

  test("demand is 0 after expiry", async () => {
    expect(await cellsOf("DEMAND", [[0, 30, 31]], 30, " Linear ", 20, 0.5)).toEqual([[20, 10, 0]]);
  });
});

describe("a table", () => {
  const table = [
    [2, 20],
    [6, 10],
    [6, 4],
    [10, 2],
  ];

  test("is flat outside its points, and takes the left value at a step", async () => {
    const rates = await cellsOf("DEMAND", column([0, 4, 6, 8, 20]), 30, table);
    expect(rates.flat()).toEqual([20, 15, 10, 3, 2]);
  });

  test("may have a header and trailing blanks", async () => {
    const padded = [["Age", "Sales"], ...table, [0, 0], [null, ""]];
    expect(await cycleWith(padded)).toBe(await cycleWith(table));
  });

  test("is rescaled by a rate other than 0", async () => {
    expect(await demandAt(4, table, 40)).toBe(30);
    expect(await demandAt(4, table, 0)).toBe(15);
  });

  test("that changes between calls is read anew", async () => {
    const edited = table.map((row) => [...row]);
    await demandAt(0, edited);
    edited[0][1] = 25;
    expect(await demandAt(0, edited)).toBe(25);
  });

  test.each([
    [
      [
        [0, 5],
        [3, 9],
      ],
      /rises from 5 to 9 at age 3/,
    ],
    [
      [
        [3, 9],
        [1, 5],
      ],
      /has age 1 after age 3/,
    ],
    [
      [
        [0, 5],
        [3, -1],
      ],
      /negative rate \(-1\) at age 3/,
    ],
    [
      [
        [0, 5],
        [3, "few"],
      ],
      /rate in row 2 of the demand table \("few"\)/,
    ],
  ])("%j is refused", async (rows, message) => {
    expectRefusal(await cycleWith(rows), message);
  });

  test("may have 10,000 points and no more", async () => {
    const rows = Array.from({ length: 10_001 }, (_, index) => [index * 0.003, 20 - index * 0.001]);
    const line = await ask("OPTIMAL_T", { ...EXAMPLE, demand: "linear", shape: 0.5 });
    expectNear(await cycleWith(rows.slice(0, -1)), line, 1e-9);
    expectRefusal(await cycleWith(rows), /10,001 rows.*limit is 10,000/);
  });
});

describe("a formula", () => {
  test.each([
    ["=Rate / (1 + Shape*T)", 10],
    ["2^3^2 - t", 62],
    ["-2^2 * 10 - t", 38],
    ["100*50% - t", 48],
    ["rate*(t<5) + 1", 21],
    ["MIN(9, 12, 40-t) + MAX(1, 2) + ABS(-3)", 14],
    ["LOG10(100) + LN(EXP(3)) + SQRT(16) + POWER(2, 3)", 17],
    ["IF(t>2, 1, shelf_life)", 30],
    ["IF(AND(0<=t, t<=5), 20, 10) + IF(AND(t<1, 7), 1, 0)", 20],
    ["OR(t<1, t<3, 0) + NOT(t>1) + NOT(t>5) + ((t<5)=1) + ((t<5)>0)", 4],
    ["LOG(1000) + LOG(64, 2+t/100*0) - LOG(t+1, 3)", 8],
    ["10*COS(PI()*MIN(t, 3)/6) + 1", 6],
    ["10*(1-TANH(t-2))", 10],
  ])("%s is %d at age 2, as in Excel", async (formula, expected) => {
    expectNear(await demandAt(2, formula, 20, 0.5), expected, 1e-14);
  });

  test.each([
    ["20+t", /rises from age 0\./],
    ["IF(t<12, 5, 9)", /rises from age 12\./],
    ["20-t", /is negative from age 20\./],
    ["SQRT(10-t)", /not a finite number from age 10\./],
    ["1/t", /not a finite number from age 0\./],
    ["20+IF(ABS(t-7)<0.000001, 1, 0)", /rises from age 7\./],
    ["20*EXP(-t^2)", /-t\^2 means \(-t\)\^2/],
    ["20*EXPP(-t)", /Did you mean "EXP"\?/],
    ["20*(1-t/shelf_lif)", /Did you mean "shelf_life"\?/],
    ["20*(1-t/30", /lacks a closing bracket/],
    ["20-A1", /unknown name "A1"/],
    ["constructor(1)", /no function "CONSTRUCTOR"/],
    ["0*t", /sells nothing/],
    ["IF(0<=t<=5, 20, 10)", /chains two comparisons.*AND\(0<=t, t<=5\)/],
    ["10+10*(5>t>=0)", /chains two comparisons/],
    ["IF((0<=t)<=5, 20, 10)", /chains two comparisons/],
    ["IF(2<(t<5), 20, 10)", /chains two comparisons/],
    ["IF(t==5, 20, 10)", /cannot use "=="\. Write <=, >=, = or <>/],
    ["IF(0≤t≤5, 20, 10)", /cannot use "≤".*AND\(0<=t, t<=5\)/],
    ["IF(t>=0 and t<=5, 20, 10)", /cannot use "and"\. Write AND\(/],
    ["rate = 20-t/2", /starts with "rate ="\. Write only what comes after/],
    ["λ(t)=20-t/2", /starts with "λ\(t\)="/],
    ["20*(1-t/30)**2", /Write \^ for a power/],
    ["20*(1-t/30)²", /Write \^ for a power/],
    ["20×(1-t/30)", /Write \* to multiply/],
    ["20*(1−t/30)", /keyboard's - for a minus/],
    ["20*[1-t/30]", /round brackets/],
    ["20-0.5t", /cannot be read.*\* to multiply/],
    ["20*(1-t/T)", /both t and T.*shelf_life/],
    ["20*(1-t/T0)", /"T0"\. Write shelf_life/],
    ["20*(1-t/T₀)", /"T₀"\. Write shelf_life/],
    ["20*e^(-0.1*t)", /For e\^x write EXP\(x\)/],
    ["20e^(-0.1t)", /For e\^x write EXP\(x\)/],
    ["λ0*(1-t/30)", /Write rate/],
    ["20+COS(t)", /rises from age 3\.14/],
    ["20-LOG(1+t, 1)", /not a finite number from age 0\./],
    ["IF(t=0, rate, rate*(EXP(t)-1)/t)", /rises from age 0\./],
    ["IF(t=0, rate/2, rate*(1-EXP(-t))/t)", /rises from age 0\./],
    ["20+0*SQRT(ABS(t-7)-0.001)", /not a finite number from age 6\.999/],
  ])("%s is refused with its cause", async (formula, message) => {
    expectRefusal(await cycleWith(formula, 20), message);
  });

  // The sales are by SciPy's quad, on forms of each that do not cancel.
  test.each([
    ["IF(t=0, rate, rate*(1-EXP(-t))/t)", 57.5960982973],
    ["IF(t>0, rate*LN(1+t)/t, rate)", 83.9655577372],
    ["IF(t=0, rate, rate*t/(EXP(t)-1))", 32.888693136],
    ["IF(t=0, rate, 2*rate*(1-COS(t/10))/(t/10)^2)", 194.554150494],
    ["IF(t=5, 1, (1-EXP(5-t))/(t-5))", 40.1864236514],
  ])("%s is sound, though rounding spoils it beside its 0/0", async (demand, sold) => {
    expectNear(await ask("ORDER_Q", { ...EXAMPLE, demand }, 10), sold, 1e-7);
  });

  test("with 100 steps agrees with its table, up to an optimum exactly on a step", async () => {
    const ages = Array.from({ length: 100 }, (_, index) => (index + 1) / 4);
    const formula = ages.map((age) => `(t<${age})`).join("+");
    const table = ages.flatMap((age, index) => [
      [age, 100 - index],
      [age, 99 - index],
    ]);
    for (const order_cost of [5, 50, 500]) {
      const [byFormula, byTable] = await Promise.all(
        [formula, table].map((demand) => solve({ ...EXAMPLE, order_cost, demand, rate: 0 })),
      );
      for (const name of ["cycle", "profit", "omega"]) {
        expectNear(byFormula[name], byTable[name], 1e-12);
      }
    }
    expect(await cycleWith(formula)).toBe(3.5);
  });

  test("with 70 kinks agrees with its table", async () => {
    const ages = Array.from({ length: 70 }, (_, index) => (index + 1) * 0.3);
    const formula = ages.map((age) => `MAX(0,${age.toFixed(1)}-t)`).join("+");
    const rateAt = (time) => ages.reduce((sum, age) => sum + Math.max(0, age - time), 0);
    const table = [0, ...ages].map((age) => [age, rateAt(age)]);
    const omegaWith = (demand) => ask("OMEGA", { ...EXAMPLE, demand, rate: 0 });
    expectNear(await omegaWith(formula), await omegaWith(table), 1e-12);
    expect(await demandAt(21, formula)).toBe(0);
  });

  test("may have 1,000 characters and 64 levels, and no more", async () => {
    const nested = (levels) => `${"(".repeat(levels)}20-0*t${")".repeat(levels)}`;
    const long = `20-0*t${"+0".repeat(497)}`;
    expectNear(await cycleWith(nested(64)), 10, 1e-12);
    expectNear(await cycleWith(long), 10, 1e-12);
    expectRefusal(await cycleWith(nested(65)), /limit is 64 levels/);
    expectRefusal(await cycleWith(`${long}0`), /limit is 1,000/);
  });
});
