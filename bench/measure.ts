const ROUNDS = 9;

export type Work = () => unknown;

/** The median milliseconds of each piece of work. They take turns, so that noise hits all alike. */
export async function sideBySide(works: readonly Work[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (const work of works) await work();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) times[index].push(await millisecondsOf(work));
  }
  return times.map((samples) => samples.sort((a, b) => a - b)[(ROUNDS - 1) / 2]);
}

async function millisecondsOf(work: Work): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The longest time for which `work` kept a timer from firing. */
export async function longestStallOf(work: Work): Promise<number> {
  let last = performance.now();
  let longest = 0;
  const beat = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(beat, 1);
  await work();
  clearInterval(timer);
  beat();
  return longest;
}
