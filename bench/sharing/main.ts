// Times the sharing of seeded games. Usage: npx tsx bench/sharing/main.ts [players of the complete games]
import {
  allocate,
  essentialCoalitions,
  parseGame,
  sampleCoalitions,
  shareSavings,
} from '../../src/sharing/index.js';
import { FAMILIES } from './games.js';

const SAMPLED_CARRIERS = 30;
const SAMPLES = 10;

const namesOf = (count: number): string[] => Array.from({ length: count }, (_, i) => `C${i}`);
const indicesOf = (members: string[]): number[] => members.map((member) => Number(member.slice(1)));

function timed(work: () => unknown): { wall: number; cpu: number } {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return {
    wall: Math.round((performance.now() - start) / 10) / 100,
    cpu: Math.round((user + system) / 1e4) / 100,
  };
}

const players = namesOf(Number(process.argv[2] ?? 12));
const everyCoalition = Array.from({ length: 2 ** players.length - 1 }, (_, index) =>
  players.filter((_, i) => (index + 1) & (1 << i)),
);
const carriers = namesOf(SAMPLED_CARRIERS);
const sampled = Array.from({ length: SAMPLES }, (_, sample) => sampleCoalitions(carriers, sample)).flat();

const rows = Object.entries(FAMILIES).flatMap(([game, family]) => {
  const costOf = family(players.length);
  const values = Object.fromEntries(
    everyCoalition.map((members) => [members.join(), costOf(indicesOf(members))]),
  );
  const sampledCostOf = family(SAMPLED_CARRIERS);
  const coalitions = [...essentialCoalitions(carriers), ...sampled].map((members) => {
    const cost = sampledCostOf(indicesOf(members));
    return { members, cost, lowerBound: cost };
  });
  return [
    { game, players: players.length, ...timed(() => allocate(parseGame({ kind: 'cost', players, values }))) },
    {
      game: `${game}, sampled`,
      players: SAMPLED_CARRIERS,
      ...timed(() => shareSavings({ carriers, coalitions })),
    },
  ];
});
console.log('Seconds for all rules, verdicts, the core and partner selection');
console.table(rows);
