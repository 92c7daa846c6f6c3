import { solveAsPrinted } from '../baselines/paper-methods.js';
import { Deadline } from '../clock.js';
import { Findings, type Finding } from '../findings.js';
import type { Problem } from '../model/problem.js';

export interface SessionSettings {
  problem: Problem;
  gap: number;
  endsAt: number;
  stopFlag: Int32Array;
  seed: number;
}
export type Task = { kind: 'textbook' | 'benders' };
export type TaskResult = object;

/** One thread's part in one solve. */
export class Session {
  private readonly findings: Findings;

  constructor(
    private readonly settings: SessionSettings,
    announce: (finding: Finding) => void,
  ) {
    this.findings = new Findings(settings.problem, announce);
  }

  work(task: Task, news: Finding[]): TaskResult {
    const { problem, gap, endsAt, stopFlag } = this.settings;
    for (const finding of news) this.findings.add(finding);
    solveAsPrinted(problem, task.kind, gap, new Deadline(endsAt, stopFlag), this.findings);
    return {};
  }

  dispose(): void {}
}
