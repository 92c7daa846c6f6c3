import type { Contest } from './contest.js';

export async function runCrew(contest: Contest): Promise<void> {
  const { method } = contest.options;
  await (
    await contest.hire()
  )({ kind: method === 'benders' ? method : 'textbook' });
}
