'use client';

import type { ReactNode } from 'react';
import { SelectField } from '@/kit';
import type { Preview } from './operations';
import { SettingInput } from './setting-input';
import { type SettingsProps, withAnswer } from './use-preview';

/** The answers that this table is read with, given just now or for an earlier one. Each can be changed. */
export function Answers({
  answered,
  settings,
  change,
}: SettingsProps & { answered: Preview['answered'] }): ReactNode {
  if (answered.length === 0) return null;
  return (
    <section className="space-y-2.5">
      <h3 className="font-semibold">
        Your answers
        <span className="ml-2 font-normal text-muted">remembered for tables with these headers</span>
      </h3>
      <div className="grid grid-cols-1 gap-x-3 gap-y-2.5 sm:grid-cols-2">
        {answered.map(({ key, title, options, answer }) => {
          const field = {
            label: title!,
            value: settings.answers?.find((given) => given.key === key)?.answer ?? answer!,
          };
          const revise = (value = ''): void => change(withAnswer(settings, key!, value));
          return options.length > 0 ? (
            <SelectField key={key} {...field} options={options} onChange={revise} />
          ) : (
            <SettingInput key={key} {...field} onCommit={revise} />
          );
        })}
      </div>
    </section>
  );
}
