import type { Command } from 'commander';
import type { RuleKey } from '../../../src/sharing/sharing.js';
import { jsonOption } from '../options.js';
import { printJson, printSections } from '../output.js';
import { formatSharing } from '../print-sharing.js';
import { ruleOption } from '../sharing-options.js';

const EXAMPLE = `
A game file gives every coalition's cost (or, with "kind": "savings", its savings):
  {"kind": "cost", "players": ["A", "B"], "values": {"A": 4, "B": 5, "A,B": 7}}`;

export function registerAllocate(program: Command): void {
  program
    .command('allocate')
    .description('split coalition figures that you already have, by every rule, with verdicts')
    .argument('<game>', 'a game file (JSON)')
    .addOption(ruleOption())
    .addOption(jsonOption())
    .addHelpText('after', EXAMPLE)
    .action(async (path: string, { rule, json }: { rule: RuleKey; json?: boolean }) => {
      const { readJsonFile } = await import('../../../src/network/read-json.js');
      const { allocate, parseGame } = await import('../../../src/sharing/index.js');
      const sharing = allocate(parseGame(await readJsonFile(path)), { rule });
      if (json) printJson(sharing);
      else printSections([formatSharing(sharing)]);
    });
}
