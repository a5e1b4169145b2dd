import { cpus } from "node:os";
import { growth, measureCall } from "./growth";
import { pauses } from "./pause";
import { againstBisection, againstSciPy, dragDown, manyCases } from "./speed";

async function runAll(): Promise<void> {
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
  const parts = [againstBisection, againstSciPy, dragDown, manyCases, pauses, growth];
  for (const part of parts) await part();
}

const [id, rows] = process.argv.slice(2);
void (id ? measureCall(id, Number(rows)) : runAll());
