import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';

export type OperationSet = Record<string, (...input: never[]) => unknown>;
export type Reply<News> = { news: News } | { result: unknown; bytes: number } | { error: string };

const send = (reply: Reply<unknown>): void => parentPort!.postMessage(reply);

/** Tells the calling thread of something found before the operation has ended. */
export function announce(news: unknown): void {
  send({ news });
}

/** Answers the calling thread's requests, one at a time. */
export function serve(operations: OperationSet): void {
  // The fixed work arrays count as external memory from the start, touched or not.
  const reservedBytes = getHeapStatistics().external_memory;
  parentPort!.on('message', ({ name, input, quiet }: { name: string; input: never[]; quiet?: boolean }) => {
    try {
      const result = operations[name](...input);
      const { total_heap_size: heap, external_memory: external } = getHeapStatistics();
      if (!quiet) send({ result, bytes: heap + external - reservedBytes });
    } catch (error) {
      // Left uncaught, an error from HiGHS would print its whole minified source.
      send({ error: String(error instanceof Error ? error.stack : error).slice(0, 600) });
    }
  });
}
