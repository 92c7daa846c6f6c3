import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../../src/package-root.js';
import { BUILT, FROM_SOURCE, runToEnd, startUntilReady } from '../../support/interline-process.js';

export interface Server {
  url: string;
  /** An unused link that creates a coordinator: first the one printed at the start, then the operator's. */
  setupLink(): Promise<string>;
  /** With the `demo` installation: the printed sign-ins, and the coordinator's token. */
  signIns: { label: string; email: string; password: string }[];
  apiToken?: string;
  stop(): Promise<void>;
}

/** Set it to test the source instead of the build: through the `npm run dev` on that port, or a new one. */
export const DEV_PORT = process.env.INTERLINE_E2E_PORT;

async function addCoordinator(dataDir: string) {
  const { stdout, stderr } = await runToEnd([...(DEV_PORT ? FROM_SOURCE : BUILT), 'add-coordinator'], {
    INTERLINE_DATA_DIR: dataDir,
  });
  const link = /http\S+/.exec(stdout)?.[0];
  if (!link) throw new Error(`No set-up link was printed:\n${stderr}`);
  return link;
}

async function runningDevStack(): Promise<Server | undefined> {
  const url = `http://127.0.0.1:${DEV_PORT}`;
  if (!DEV_PORT || !(await fetch(`${url}/healthz`).catch(() => undefined))) return undefined;
  const dataDir = join(packageRoot(), 'node_modules', '.cache', 'interline', `dev-${DEV_PORT}`);
  return { url, signIns: [], setupLink: () => addCoordinator(dataDir), stop: async () => undefined };
}

/** Starts Interline on an empty data folder. */
export async function startServer({ demo }: { demo: boolean }): Promise<Server> {
  const running = await runningDevStack();
  if (running) return running;

  const dataDir = mkdtempSync(join(tmpdir(), 'interline-e2e-'));
  const command = DEV_PORT ? ['--import', 'tsx', 'scripts/dev.ts'] : [...BUILT, 'start'];
  const server = await startUntilReady([...command, ...(demo ? ['--demo'] : [])], {
    INTERLINE_DATA_DIR: dataDir,
    PORT: DEV_PORT ?? '0',
  });
  const printed = [server.setupLink];
  return {
    ...server,
    setupLink: async () => printed.pop() ?? addCoordinator(dataDir),
    async stop() {
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
      const errors = server.output.stderr.split('\n').filter((line) => line.includes('"level":"error"'));
      if (errors.length > 0) throw new Error(`The server logged errors:\n${errors.join('\n')}`);
    },
  };
}
