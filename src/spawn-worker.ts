import { createRequire } from 'node:module';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Starts a thread on a module named by its `.js` URL, from `dist/` or, through tsx, from source. */
export function spawnWorker(module: URL, options: WorkerOptions = {}): Worker {
  // The parent's own flags, such as --input-type, would stop the thread from starting.
  const settings = { execArgv: [], ...options };
  if (!import.meta.url.endsWith('.ts')) return new Worker(module, settings);
  const loader = createRequire(import.meta.url).resolve('tsx/esm/api');
  const source = module.href.replace(/\.js$/, '.ts');
  const script = `require(${JSON.stringify(loader)}).register(); import(${JSON.stringify(source)});`;
  return new Worker(script, { ...settings, eval: true });
}
