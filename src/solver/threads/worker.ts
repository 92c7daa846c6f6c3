import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { Deadline } from '../clock.js';
import type { Finding } from '../findings.js';
import { loadHighs } from '../highs.js';
import type { Problem } from '../model/problem.js';
import type { Schedule } from '../model/schedule.js';
import { FreightRouter, type PathFlow } from '../recourse/freight-router.js';
import type { PricedSchedule } from '../recourse/priced-schedule.js';
import { priceSchedule } from '../recourse/worst-case.js';
import { Session, type SessionSettings, type Task, type TaskResult } from './session.js';

export type Operations = typeof operations;
export type Reply = { finding: Finding } | { result: unknown; bytes: number } | { error: string };

const send = (reply: Reply): void => parentPort!.postMessage(reply);
/** The fixed work arrays count as external memory from the start, touched or not. */
const reservedBytes = getHeapStatistics().external_memory;
let session: Session | undefined;

function routeEach<Result>(
  problem: Problem,
  schedule: Schedule,
  volumeSets: Float64Array[],
  read: (router: FreightRouter, cost: number) => Result,
): Result[] {
  const router = new FreightRouter(problem, schedule);
  try {
    return volumeSets.map((volumes) => read(router, router.route(volumes, new Deadline())!));
  } finally {
    router.dispose();
  }
}

const operations = {
  route: (problem: Problem, schedule: Schedule, volumes: Float64Array): PathFlow[][] =>
    routeEach(problem, schedule, [volumes], (router) => router.flows())[0],

  freightCosts: (problem: Problem, schedule: Schedule, volumeSets: Float64Array[]): number[] =>
    routeEach(problem, schedule, volumeSets, (_, cost) => cost),

  price: (problem: Problem, schedule: Schedule, endsAt: number, stopFlag: Int32Array): PricedSchedule =>
    priceSchedule(problem, schedule, { deadline: new Deadline(endsAt, stopFlag) }),

  startSession: (settings: SessionSettings): void => {
    session = new Session(settings, (finding) => send({ finding }));
  },

  work: (task: Task, news: Finding[]): TaskResult => session!.work(task, news),

  endSession: (): void => {
    session = undefined;
  },
};

await loadHighs();

parentPort!.on(
  'message',
  ({ name, input, quiet }: { name: keyof Operations; input: never[]; quiet?: boolean }) => {
    try {
      const result = (operations[name] as (...input: never[]) => unknown)(...input);
      const { total_heap_size: heap, external_memory: external } = getHeapStatistics();
      if (!quiet) send({ result, bytes: heap + external - reservedBytes });
    } catch (error) {
      // Left uncaught, an error from HiGHS would print its whole minified source.
      send({ error: String(error instanceof Error ? error.stack : error).slice(0, 600) });
    }
  },
);
