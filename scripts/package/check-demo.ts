import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const RUN_LIMIT_MS = 600_000;

/** Fetches a page, and every script and style sheet that it names. */
async function checkPage(url: string): Promise<void> {
  const response = await fetch(url, { headers: { accept: 'text/html' } });
  assert.equal(response.status, 200, url);
  const assets = [...(await response.text()).matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css))"/g)];
  assert(assets.length > 0, `${url} has no scripts`);
  for (const [, path] of assets) {
    const asset = await fetch(new URL(path!, url));
    assert.equal(asset.status, 200, path);
    await asset.arrayBuffer();
  }
}

async function completeRun(origin: string, token: string): Promise<void> {
  async function ask<Data>(query: string, id?: string): Promise<Data> {
    const response = await fetch(`${origin}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify({ query, variables: { id } }),
    });
    const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
    assert.equal(errors, undefined, JSON.stringify(errors));
    return data;
  }

  const { viewer } = await ask<{ viewer: { alliances: { nodes: { currentRound: { id: string } }[] } } }>(
    '{ viewer { alliances { nodes { currentRound { id } } } } }',
  );
  const { runStart } = await ask<{ runStart: { run: { id: string; status: string } | null } }>(
    'mutation ($id: ID!) { runStart(input: { roundId: $id }) { run { id status } errors { message } } }',
    viewer.alliances.nodes[0]!.currentRound.id,
  );
  assert(runStart.run, JSON.stringify(runStart));

  let { run } = runStart;
  const deadline = Date.now() + RUN_LIMIT_MS;
  while (['QUEUED', 'RUNNING'].includes(run.status) && Date.now() < deadline) {
    await sleep(1000);
    ({ run } = await ask<{ run: typeof run }>('query ($id: ID!) { run(id: $id) { id status } }', run.id));
  }
  assert.equal(run.status, 'DONE');
}

/** Starts the copy installed in `folder`, with its data there too. */
export async function checkDemo(folder: string): Promise<void> {
  const server = spawn('node_modules/.bin/interline', ['start', '--demo'], {
    cwd: folder,
    env: {
      ...process.env,
      PORT: '0',
      INTERLINE_DATA_DIR: join(folder, 'data'),
      DATABASE_URL: '',
      INTERLINE_PUBLIC_URL: '',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    let greeting = '';
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (chunk) => (greeting += chunk).includes('Press Ctrl-C') && resolve(undefined));
      server.once('exit', () => reject(new Error('interline start ended before it was ready')));
    });
    const origin = /running at (\S+)/.exec(greeting)![1]!;
    for (const path of ['/', '/sign-in', '/graphql']) await checkPage(origin + path);
    await completeRun(origin, /API token: (\S+)/.exec(greeting)![1]!);
  } finally {
    server.kill('SIGINT');
    await exited;
  }
  assert.equal(server.exitCode, 0, 'Ctrl-C did not stop it cleanly');
}
