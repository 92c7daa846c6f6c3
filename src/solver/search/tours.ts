import { addTo } from '../model/collections.js';
import { STANDING, type Link, type Problem } from '../model/problem.js';
import type { Schedule } from '../model/schedule.js';
import { dockOf, linkOf, nodeCount, periodOf } from '../model/time-space.js';
import { EmptyRuns } from './empty-runs.js';
import type { Journal } from './journal.js';

/** A vehicle's loaded move, and the empty run that takes it on to its next. */
export class Service {
  next: Service = this;
  previous: Service = this;
  /** The empty run, or −1 while it has none. */
  run = -1;
  runCost = 0;
  runPeriods = 0;
  /** Its place in its garage's list, or −1 once removed. */
  position = -1;

  /** `from` and `to` are slots in the fleet's area; `leaves` and `arrives` are periods of the cycle. */
  constructor(
    readonly garage: Garage,
    readonly move: number,
    readonly link: Link,
    readonly from: number,
    readonly to: number,
    readonly leaves: number,
    readonly arrives: number,
  ) {}
}

/** One fleet's services. */
export interface Garage {
  runs: EmptyRuns;
  capacity: number;
  /** Vehicle periods that the fleet's count still allows; negative when it is broken. */
  sparePeriods: number;
  services: Service[];
  /** For each period, the services whose empty run covers it. */
  idleIn: Service[][];
}

/** The vehicles' side of the search: services chained into loops by cheapest empty runs. Every change is journalled. */
export class Tours {
  /** By fleet; none for a fleet that has a stand-in. */
  readonly garages: (Garage | undefined)[];
  cost = 0;
  /** By dock; only kept if some terminal has a limit. */
  readonly freeDocks?: Float64Array;
  private brokenDocks = 0;
  /** Services whose empty run has changed since the last `rematch`. */
  private changed: Service[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
  ) {
    const { periods, terminals } = problem;
    this.garages = problem.fleets.map(({ capacity, count, standIn }, fleet) =>
      standIn === fleet && count > 0
        ? {
            runs: new EmptyRuns(problem, fleet),
            capacity,
            sparePeriods: count * periods,
            services: [],
            idleIn: Array.from({ length: periods }, () => []),
          }
        : undefined,
    );
    if (terminals.some((terminal) => terminal.dockLimit < Infinity)) {
      this.freeDocks = new Float64Array(nodeCount(problem)).map(
        (_, node) => terminals[node % terminals.length].dockLimit,
      );
    }
  }

  isFeasible(): boolean {
    return this.brokenDocks === 0 && this.garages.every((garage) => !garage || garage.sparePeriods >= 0);
  }

  /** Puts a loaded move after another service of its fleet, or on a loop of its own. */
  add(move: number, after?: Service): Service {
    const link = linkOf(this.problem, move);
    const garage = this.garages[link.fleet]!;
    const leaves = periodOf(this.problem, move);
    const arrives = (leaves + link.periods) % this.problem.periods;
    const service = new Service(
      garage,
      move,
      link,
      garage.runs.slots[link.from],
      garage.runs.slots[link.to],
      leaves,
      arrives,
    );
    this.enlist(service, 1);
    this.journal.record(() => this.enlist(service, -1));
    this.connect(service, after?.next ?? service);
    if (after) this.connect(after, service);
    return service;
  }

  remove(service: Service): void {
    if (service.previous !== service) this.connect(service.previous, service.next);
    const { run, next } = service;
    this.setRun(service, -1);
    this.enlist(service, -1);
    this.journal.record(() => {
      this.enlist(service, 1);
      this.setRun(service, run);
      service.next = next;
    });
  }

  /** Lets each changed service swap its successor with another's, while that is cheaper. */
  rematch(): void {
    const wasFeasible = this.isFeasible();
    for (let service = this.changed.pop(); service; service = this.changed.pop()) {
      const partner = service.position < 0 ? undefined : this.bestPartner(service);
      if (!partner) continue;
      const [mark, waiting] = [this.journal.mark(), this.changed.length];
      const { next } = service;
      this.connect(service, partner.next);
      this.connect(partner, next);
      if (!wasFeasible || this.isFeasible()) continue;
      this.journal.rollBack(mark);
      this.changed.length = waiting;
    }
  }

  schedule(): Schedule {
    const schedule: Schedule = new Map();
    for (const garage of this.garages) {
      for (const { move, run, arrives } of garage?.services ?? []) {
        for (const made of [move, ...garage!.runs.moves(run, arrives)]) addTo(schedule, made, 1);
      }
    }
    return schedule;
  }

  private bestPartner(service: Service): Service | undefined {
    const { runs, services } = service.garage;
    const { cost } = runs;
    const { next, to, arrives } = service;
    let partner: Service | undefined;
    let best = -1e-7;
    for (const other of services) {
      const first =
        cost[runs.between(to, arrives, other.next.from, other.next.leaves)] - service.runCost - other.runCost;
      if (first >= best) continue;
      const change = first + cost[runs.between(other.to, other.arrives, next.from, next.leaves)];
      if (change < best) [partner, best] = [other, change];
    }
    return partner;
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
    this.setRun(service, service.garage.runs.between(service.to, service.arrives, next.from, next.leaves));
    this.changed.push(service);
  }

  private setRun(service: Service, run: number): void {
    const { runs } = service.garage;
    this.countRun(service, -1);
    service.run = run;
    service.runCost = run < 0 ? 0 : runs.cost[run];
    service.runPeriods = run < 0 ? 0 : runs.periods[run];
    this.countRun(service, 1);
  }

  private countRun(service: Service, sign: number): void {
    const { garage, run, runPeriods, arrives } = service;
    const { periods } = this.problem;
    this.cost += sign * service.runCost;
    garage.sparePeriods -= sign * runPeriods;
    for (let elapsed = 0; elapsed < runPeriods && elapsed < periods; elapsed++) {
      const idle = garage.idleIn[(arrives + elapsed) % periods];
      if (sign > 0) idle.push(service);
      else idle[idle.indexOf(service)] = idle[idle.length - 1];
      if (sign < 0) idle.pop();
    }
    if (this.freeDocks && runPeriods > 0)
      for (const move of garage.runs.moves(run, arrives)) this.countDock(move, sign);
  }

  private enlist(service: Service, sign: number): void {
    const { garage, link } = service;
    if (sign > 0) {
      service.position = garage.services.push(service) - 1;
    } else {
      const last = garage.services.pop()!;
      if (last !== service) garage.services[(last.position = service.position)] = last;
      service.position = -1;
    }
    this.cost += sign * link.cost;
    garage.sparePeriods -= sign * link.periods;
    if (this.freeDocks) this.countDock(service.move, sign);
  }

  private countDock(move: number, sign: number): void {
    if (linkOf(this.problem, move).lane === STANDING) return;
    const dock = dockOf(this.problem, move);
    const before = this.freeDocks![dock];
    this.freeDocks![dock] -= sign;
    this.brokenDocks += Math.max(0, sign - before) - Math.max(0, -before);
  }
}
