import { addTo } from '../../collections.js';
import { STANDING, type Link, type Problem } from '../model/problem.js';
import type { Schedule } from '../model/schedule.js';
import { dockOf, linkOf, nodeCount, periodOf } from '../model/time-space.js';
import { emptyRunsOf, runTable, type EmptyRuns } from './empty-runs.js';
import type { Journal } from './journal.js';
import { takeOut } from './lists.js';

const table = runTable;

/** A vehicle's loaded move, and the empty run that takes it on to its next. */
export class Service {
  next: Service = this;
  previous: Service = this;
  /** The empty run, or −1 while it has none. */
  run = -1;
  runPeriods = 0;

  /** `start` is the target of runs to it, `end` the origin of runs from it, and `arrives` a period of the cycle. */
  constructor(
    readonly garage: Garage,
    readonly move: number,
    readonly link: Link,
    readonly start: number,
    readonly end: number,
    readonly arrives: number,
  ) {}
}

/** One fleet's services. */
export interface Garage {
  runs: EmptyRuns;
  capacity: number;
  isCounted: boolean;
  /** Vehicle periods that the fleet's count still allows; negative when it is broken. */
  sparePeriods: number;
  /** The services whose empty run takes any time, and for each period those whose run covers it. */
  idle: Service[];
  idleIn: Service[][];
}

/** The vehicles' side of the search: services chained into loops by cheapest empty runs. Every change is journalled. */
export class Tours {
  /** By fleet; none for a fleet that has a stand-in. */
  readonly garages: (Garage | undefined)[];
  cost = 0;
  /** By dock; only kept if some terminal has a limit. */
  readonly freeDocks?: Float64Array;
  private readonly counted: Garage[];
  private brokenDocks = 0;
  /** Services whose empty run has changed since the last `rematch`. */
  private readonly changed: Service[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
  ) {
    const { periods, terminals, fleets } = problem;
    this.garages = emptyRunsOf(problem).map(
      (runs, fleet) =>
        runs && {
          runs,
          capacity: fleets[fleet].capacity,
          isCounted: fleets[fleet].count < Infinity,
          sparePeriods: fleets[fleet].count * periods,
          idle: [],
          idleIn: Array.from({ length: periods }, () => []),
        },
    );
    this.counted = this.garages.filter((garage): garage is Garage => garage?.isCounted === true);
    if (terminals.some((terminal) => terminal.dockLimit < Infinity)) {
      this.freeDocks = new Float64Array(nodeCount(problem)).map(
        (_, node) => terminals[node % terminals.length].dockLimit,
      );
    }
  }

  isFeasible(): boolean {
    for (const garage of this.counted) if (garage.sparePeriods < 0) return false;
    return this.brokenDocks === 0;
  }

  /** Puts a loaded move after another service of its fleet, or on a loop of its own. */
  add(move: number, after?: Service): Service {
    const link = linkOf(this.problem, move);
    const garage = this.garages[link.fleet]!;
    const { runs } = garage;
    const leaves = periodOf(this.problem, move);
    const arrives = (leaves + link.periods) % this.problem.periods;
    const start = runs.target(runs.slots[link.from], leaves);
    const service = new Service(
      garage,
      move,
      link,
      start,
      runs.origin(runs.slots[link.to], arrives),
      arrives,
    );
    this.count(service, 1);
    this.journal.record(() => this.count(service, -1));
    this.connect(service, after ? after.next : service);
    if (after) this.connect(after, service);
    return service;
  }

  remove(service: Service): void {
    if (service.previous !== service) this.connect(service.previous, service.next);
    const { run } = service;
    this.setRun(service, -1);
    this.count(service, -1);
    this.journal.record(() => {
      this.count(service, 1);
      this.setRun(service, run);
    });
  }

  /** Lets each changed service swap its successor with another's, while that is cheaper. */
  rematch(): void {
    const { changed, journal } = this;
    const wasFeasible = this.isFeasible();
    while (changed.length > 0) {
      const service = changed.pop()!;
      const partner = service.runPeriods > 0 ? bestPartner(service) : undefined;
      if (!partner) continue;
      const mark = journal.mark();
      const waiting = changed.length;
      const { next } = service;
      this.connect(service, partner.next);
      this.connect(partner, next);
      if (!wasFeasible || this.isFeasible()) continue;
      journal.rollBack(mark);
      changed.length = waiting;
    }
  }

  scheduleOf(services: Service[]): Schedule {
    const schedule: Schedule = new Map();
    for (const { move, run, arrives, garage } of services) {
      addTo(schedule, move, 1);
      for (const empty of garage.runs.moves(run, arrives)) addTo(schedule, empty, 1);
    }
    return schedule;
  }

  private connect(service: Service, next: Service): void {
    const { run, next: oldNext } = service;
    const oldPrevious = next.previous;
    this.journal.record(() => {
      this.setRun(service, run);
      service.next = oldNext;
      next.previous = oldPrevious;
    });
    service.next = next;
    next.previous = service;
    this.setRun(service, service.end + next.start);
    this.changed.push(service);
  }

  private setRun(service: Service, run: number): void {
    const { costs, periods } = table;
    const { garage, runPeriods: before, arrives } = service;
    const { idle, idleIn } = garage;
    const after = run < 0 ? 0 : periods[run];
    if (before > 0) this.cost -= costs[service.run];
    if (after > 0) this.cost += costs[run];
    if (garage.isCounted) garage.sparePeriods += before - after;
    if (before === 0 && after > 0) idle.push(service);
    if (before > 0 && after === 0) takeOut(idle, service);
    const cycle = idleIn.length;
    for (let elapsed = before; elapsed < after && elapsed < cycle; elapsed++)
      idleIn[(arrives + elapsed) % cycle].push(service);
    for (let elapsed = after; elapsed < before && elapsed < cycle; elapsed++)
      takeOut(idleIn[(arrives + elapsed) % cycle], service);
    if (this.freeDocks) {
      if (before > 0) for (const move of garage.runs.moves(service.run, arrives)) this.countDock(move, -1);
      if (after > 0) for (const move of garage.runs.moves(run, arrives)) this.countDock(move, 1);
    }
    service.run = run;
    service.runPeriods = after;
  }

  private count({ garage, link, move }: Service, sign: number): void {
    this.cost += sign * link.cost;
    if (garage.isCounted) garage.sparePeriods -= sign * link.periods;
    if (this.freeDocks) this.countDock(move, sign);
  }

  private countDock(move: number, sign: number): void {
    if (linkOf(this.problem, move).lane === STANDING) return;
    const dock = dockOf(this.problem, move);
    const before = this.freeDocks![dock];
    this.freeDocks![dock] -= sign;
    this.brokenDocks += Math.max(0, sign - before) - Math.max(0, -before);
  }
}

/** A swap with a service that goes straight on to its next can save nothing, so only the idle are tried. */
function bestPartner(service: Service): Service | undefined {
  const { costs } = table;
  const { end, run } = service;
  const { idle } = service.garage;
  let partner: Service | undefined;
  let best = costs[run] - 1e-7;
  for (let index = 0; index < idle.length; index++) {
    const other = idle[index];
    const cost = costs[end + other.run - other.end] + costs[other.end + run - end] - costs[other.run];
    if (cost >= best) continue;
    partner = other;
    best = cost;
  }
  return partner;
}
