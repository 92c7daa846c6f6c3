import type { Lane, Network } from '../network/network.js';

export type LaneFinder = (ends: { from: string; to: string }) => Lane;

export function laneFinder(network: Pick<Network, 'lanes'>): LaneFinder {
  const lanes = new Map<string, Map<string, Lane>>();
  for (const lane of network.lanes) {
    lanes.set(lane.from, (lanes.get(lane.from) ?? new Map<string, Lane>()).set(lane.to, lane));
  }
  return ({ from, to }) => {
    const lane = lanes.get(from)?.get(to);
    if (!lane) throw new Error(`There is no lane from ${JSON.stringify(from)} to ${JSON.stringify(to)}.`);
    return lane;
  };
}
