import { setTimeout as sleep } from 'node:timers/promises';
import { call, type Request } from './call.js';

export interface Client {
  cookie: string;
  requests: Request[];
}

export interface Sample {
  name: string;
  milliseconds: number;
  error?: string;
}

/** Each client goes round its requests from a different start, with one in flight at a time. */
export async function sendTraffic(
  url: string,
  clients: Client[],
  { seconds, pause }: { seconds: number; pause: number },
): Promise<Sample[]> {
  const samples: Sample[] = [];
  const end = performance.now() + seconds * 1000;
  const browse = async ({ cookie, requests }: Client, index: number): Promise<void> => {
    for (let turn = Math.floor((index * requests.length) / clients.length); performance.now() < end; turn++) {
      const request = requests[turn % requests.length];
      const start = performance.now();
      const error = await call(url, cookie, request).then(({ errors }) => errors?.[0].message, String);
      samples.push({ name: request.name, milliseconds: performance.now() - start, error });
      if (pause > 0) await sleep(pause);
    }
  };
  await Promise.all(clients.map(browse));
  return samples;
}

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * fraction) - 1)];
}
