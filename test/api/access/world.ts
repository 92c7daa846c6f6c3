import { vi } from 'vitest';
import { startWorker } from '../../../apps/api/jobs/index.js';
import type { TestApi } from '../../support/api.js';
import { PATIENTLY, whenEnded } from '../../support/runs.js';
import { seedMember, seedTenant, smallNetwork } from '../../support/tenants.js';

/** Values that only the victim, C1, and the coordinator may ever see. */
export const PLANTED = {
  handedOverOrder: 'MARKER-handed-over',
  ownTruckOrder: 'MARKER-own-truck',
  outsourcedOrder: 'MARKER-outsourced',
  vehicleType: 'MARKER-vehicle',
  comment: 'MARKER-comment',
  capacity: 23.45671,
  costFactor: 1.01379,
  volume: 6.54329,
  deviation: 1.73913,
  outsourceCost: 987.6543,
  defaultOutsourceCost: 876.5432,
  actualVolume: 5.97531,
};

/** Three carriers, since with two the totals give the partner's figures away. */
function plantedNetwork() {
  const network = smallNetwork();
  const { capacity, costFactor, volume, deviation, outsourceCost } = PLANTED;
  const [handedOver, ownTruck] = network.orders;
  network.terminals.push(
    { code: 'N', parkingCost: 5, storageCost: 0 },
    { code: 'X', parkingCost: 5, storageCost: 0 },
  );
  network.lanes.push(
    ...['NH', 'HN'].map(([from, to]) => ({ from, to, periods: 1, fixedCost: 83, unitCost: 3 })),
  );
  network.carriers.push({
    code: 'C3',
    terminals: ['H', 'N'],
    vehicleTypes: [{ name: 'van', capacity: 15, costFactor: 0.93 }],
  });
  network.carriers[0].vehicleTypes = [{ name: PLANTED.vehicleType, capacity, costFactor }];
  Object.assign(handedOver, { ref: PLANTED.handedOverOrder, outsourceCost });
  // Partners see the quantity of what they carry, so the planted volume stays on the victim's own truck.
  Object.assign(ownTruck, { ref: PLANTED.ownTruckOrder, volume, deviation });
  network.orders.push(
    { ...ownTruck, ref: PLANTED.outsourcedOrder, to: 'X' },
    {
      ref: 'N1',
      carrier: 'C3',
      from: 'N',
      to: 'A',
      ready: 1,
      due: 4,
      volume: 6,
      deviation: 1,
      outsourceCost: 117,
    },
  );
  return network;
}

/** An alliance with rounds at every stage, and nothing running. */
export async function createWorld(api: TestApi) {
  const { db } = api;
  const tenant = await seedTenant(db, 'planted', plantedNetwork());
  const { coordinator, allianceId } = tenant;
  const [victim, rival] = tenant.carriers;
  const act = (name: string, input: object, selection = '') =>
    api.mutate(coordinator, name, input, selection);
  await act('carrierUpdate', { id: victim.carrierId, defaultOutsourceCost: PLANTED.defaultOutsourceCost });

  async function working<Result>(action: () => Promise<Result>) {
    const worker = await startWorker({ db, databaseUrl: api.databaseUrl });
    return action().finally(worker.stop);
  }

  async function openRound(): Promise<string> {
    const { id } = (await act('roundCreate', { allianceId }, 'round { id }')).round;
    for (const { carrierId } of tenant.carriers)
      await act('ordersCopy', { roundId: id, carrierId, fromRoundId: tenant.roundId });
    return id;
  }

  async function queueRun(roundId: string, settings = {}): Promise<string> {
    return (await act('runStart', { roundId, gap: 0.01, ...settings }, 'run { id }')).run.id;
  }

  async function finishRun(roundId: string, settings = {}) {
    const { id, status, failure } = await whenEnded(api, await queueRun(roundId, settings));
    if (status !== 'DONE') throw new Error(`The run ended as ${status}: ${failure}`);
    return id;
  }

  async function queueStudy(runId: string): Promise<string> {
    return (await act('studyStart', { runId, kind: 'SIMULATION', weeks: 10 }, 'study { id }')).study.id;
  }

  /** Takes a round all the way. It needs a worker. */
  async function settle(roundId: string) {
    const draftRunId = await finishRun(roundId, { members: ['C1', 'C2'] });
    const runId = await finishRun(roundId);
    const studyId = await queueStudy(runId);
    await act('runPublish', { id: runId });
    await api.mutate(victim, 'runRespond', { id: runId, accepted: false, comment: PLANTED.comment });
    await api.mutate(victim, 'actualsSave', {
      roundId,
      actuals: [{ ref: PLANTED.ownTruckOrder, volume: PLANTED.actualVolume }],
    });
    await act('roundSettle', { roundId, assumePlannedVolumes: true });
    const where = { carrierId: victim.carrierId, settlement: { roundId } };
    const statement = await vi.waitUntil(() => db.statement.findFirst({ where }), PATIENTLY);
    await vi.waitUntil(() => db.study.count({ where: { id: studyId, status: 'DONE' } }), PATIENTLY);
    return { roundId, runId, draftRunId, studyId, statementId: statement.id };
  }

  /** People who had a role and lost it, in the two ways that there are. */
  async function formerly(carrierId: string | null) {
    const [removed, revoked] = [
      await seedMember(db, allianceId, carrierId),
      await seedMember(db, allianceId, carrierId),
    ];
    await act('memberRemove', { id: removed.memberId });
    await api.mutate(revoked, 'apiTokenRevoke', { id: revoked.tokenId });
    return { removed, revoked };
  }

  const [openRoundId, plannedRoundId] = [await openRound(), await openRound()];
  const { settled, plannedRunId } = await working(async () => ({
    settled: await settle(tenant.roundId),
    plannedRunId: await finishRun(plannedRoundId),
  }));
  const own = { carrierId: victim.carrierId };

  return {
    ...tenant,
    ...own,
    api,
    db,
    victim,
    rival,
    outsider: api.south.coordinator,
    former: { coordinator: await formerly(null), carrier: await formerly(victim.carrierId) },
    roundId: openRoundId,
    orderId: (await db.order.findFirstOrThrow({ where: { ...own, roundId: openRoundId } })).id,
    vehicleTypeId: (await db.vehicleType.findFirstOrThrow({ where: own })).id,
    settled,
    planned: { roundId: plannedRoundId, runId: plannedRunId },
    act,
    working,
    openRound,
    queueRun,
    settle,
  };
}

export type World = Awaited<ReturnType<typeof createWorld>>;
