import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packageRoot } from '../../src/package-root.js';

/** Runs Node in the package's folder. Output goes to standard error, as `npm pack` needs the other. */
export async function runNode(args: string[], env: Partial<NodeJS.ProcessEnv> = {}): Promise<void> {
  const child = spawn(process.execPath, args, {
    cwd: packageRoot(),
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  });
  const [code, signal] = await once(child, 'exit');
  if (code !== 0) throw new Error(`"node ${args.join(' ')}" ended with ${signal ?? code}`);
}
