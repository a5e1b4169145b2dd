import { nextTask, Pacer } from "../../src/numerics/pacer";

afterEach(() => jest.useRealTimers());

test("a rest ends though no timer ever fires, as in a hidden page", async () => {
  jest.useFakeTimers();
  await new Pacer().rest();
  expect(jest.getTimerCount()).toBe(0);
});

test("timers get their turn between rests", async () => {
  let hasFired = false;
  setTimeout(() => (hasFired = true), 1);
  for (let rests = 0; rests < 100_000 && !hasFired; rests++) await nextTask();
  expect(hasFired).toBe(true);
});

test("rests leave no port open to keep a process alive", async () => {
  await Promise.all([nextTask(), nextTask()]);
  await new Promise((resolve) => setTimeout(resolve, 1));
  expect(process.getActiveResourcesInfo()).not.toContain("MessagePort");
});

test("a rest rejects once the work is cancelled", async () => {
  const cancel = new AbortController();
  const pacer = new Pacer(cancel.signal);
  await pacer.rest();
  cancel.abort("Enough");
  await expect(pacer.rest()).rejects.toBe("Enough");
});
