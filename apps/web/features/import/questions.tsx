'use client';

import type { ReactNode } from 'react';
import { Button, Notice } from '@/kit';
import type { Preview } from './operations';
import { SettingInput } from './setting-input';
import type { SettingsProps } from './use-preview';

const TITLES: Record<string, string> = {
  sheet: 'Which sheet is it?',
  decimalMark: 'Which is the decimal mark?',
  dateOrder: 'Does the day or the month come first?',
  matrixField: 'What does this matrix hold?',
  sumLines: 'Are repeated rows meant?',
  outsourceCost: 'What does outsourcing cost?',
};

export function Questions({
  questions,
  change,
}: SettingsProps & { questions: Preview['questions'] }): ReactNode {
  return questions.map(({ setting, message, options }) => (
    <Notice key={setting} title={TITLES[setting]}>
      <p className="first-letter:uppercase">{message}.</p>
      <div className="mt-2 flex flex-wrap gap-2">
        {options.map(({ value, label }) => (
          <Button
            key={value}
            size="sm"
            onClick={() => change({ [setting]: setting === 'sumLines' ? value === 'true' : value })}
          >
            {label}
          </Button>
        ))}
        {options.length === 0 && (
          <SettingInput
            label="Outsourcing cost per unit"
            value=""
            onCommit={(outsourceCost) => change({ outsourceCost })}
          />
        )}
      </div>
    </Notice>
  ));
}
