import { generateNetwork } from '../../src/generate/index.js';
import { solve } from '../../src/solver/index.js';

const TIME_LIMIT_SECONDS = 1;

/** The resident megabytes of this process, solver threads included, after each of many different solves. */
export async function measureMemory(solves: number): Promise<number[]> {
  const megabytes: number[] = [];
  for (let seed = 1; seed <= solves; seed++) {
    await solve(generateNetwork({ size: seed % 4 === 0 ? 'I4' : 'I1', seed }), {
      timeLimit: TIME_LIMIT_SECONDS,
    });
    megabytes.push(process.memoryUsage.rss() / 2 ** 20);
  }
  return megabytes;
}
