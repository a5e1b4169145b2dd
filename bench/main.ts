/** `npm run bench` measures everything, and `npm run bench -- joint sales` only the parts named. */
import { cpus } from "node:os";
import { againstValueIteration, DAILY_PROBES, dailyOrders } from "./daily";
import { growth, probeCall } from "./growth";
import { probeJointPlan, sharedDeliveries } from "./joint";
import { pauses } from "./pause";
import { againstPapaParse } from "./plan";
import { previewTimes } from "./preview";
import { longHistory } from "./sales";
import { againstBisection, againstSciPy, dragDown, manyCases } from "./speed";

const PARTS: Readonly<Record<string, () => Promise<void>>> = {
  bisection: againstBisection,
  scipy: againstSciPy,
  drag: dragDown,
  cases: manyCases,
  pauses,
  growth,
  plan: againstPapaParse,
  sales: longHistory,
  daily: dailyOrders,
  exact: againstValueIteration,
  joint: sharedDeliveries,
  preview: previewTimes,
};

/** What `costOfProbe` can ask of a second process. */
const PROBES: Readonly<Record<string, (size: number) => Promise<void>>> = {
  OPTIMAL_T: (rows) => probeCall("OPTIMAL_T", rows),
  PLAN: (rows) => probeCall("PLAN", rows),
  JOINT_PLAN: probeJointPlan,
  ...DAILY_PROBES,
};

async function measure(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`No part is called ${unknown}: ${Object.keys(PARTS).join(", ")}.`);
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) await PARTS[name]();
}

const words = process.argv.slice(2);
if (words[0] === "--probe") void PROBES[words[1]](Number(words[2]));
else void measure(words.length > 0 ? words : Object.keys(PARTS));
