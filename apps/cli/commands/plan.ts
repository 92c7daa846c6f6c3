import type { Command } from 'commander';
import { withPlanningOptions } from '../planning/options.js';
import type { PlanFileOptions } from '../planning/plan-file.js';
import { currencyOption, ruleOption } from '../sharing-options.js';

export function registerPlan(program: Command): void {
  const command = program
    .command('plan')
    .description('plan an alliance: the joint schedule, what each coalition would pay, and every split')
    .addOption(ruleOption())
    .addOption(currencyOption());
  withPlanningOptions(command).action(async (path: string, options: PlanFileOptions) => {
    const { planFile } = await import('../planning/plan-file.js');
    await planFile(path, options);
  });
}
