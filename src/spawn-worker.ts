import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packageRoot } from './package-root.js';

/** Starts a thread on a module named by its `.js` URL, from `dist/` or, through tsx, from source. */
export function spawnWorker(module: URL, options: WorkerOptions = {}): Worker {
  // The parent's own flags, such as --input-type, would stop the thread from starting.
  const settings = { execArgv: [], ...options };
  if (!import.meta.url.endsWith('.ts')) return new Worker(module, settings);
  const source = JSON.stringify(module.href.replace(/\.js$/, '.ts'));
  const loader = JSON.stringify(
    pathToFileURL(join(packageRoot(), 'node_modules/tsx/dist/esm/api/index.mjs')),
  );
  const script = `import(${loader}).then((tsx) => (tsx.register(), import(${source})));`;
  return new Worker(script, { ...settings, eval: true });
}
