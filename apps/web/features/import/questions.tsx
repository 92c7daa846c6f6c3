'use client';

import type { ReactNode } from 'react';
import { Button, Notice } from '@/kit';
import type { Preview } from './operations';
import { SettingInput } from './setting-input';
import { type SettingsProps, withAnswer, withColumn, type Settings } from './use-preview';

type Question = Preview['questions'][number];

const TITLES: Record<string, string> = {
  sheet: 'Which sheet is it?',
  decimalMark: 'Which is the decimal mark?',
  dateOrder: 'Does the day or the month come first?',
  matrixField: 'What does this matrix hold?',
  sumLines: 'Are repeated rows meant?',
  outsourceCost: 'What does outsourcing cost?',
};

function answering({ setting, key }: Question, value: string, settings: Settings): Settings {
  if (setting === 'mapping') return withColumn(settings, key!, value);
  if (setting === 'answers') return withAnswer(settings, key!, value);
  return { [setting]: setting === 'sumLines' ? value === 'true' : value };
}

export function Questions({
  questions,
  settings,
  change,
}: SettingsProps & { questions: Question[] }): ReactNode {
  return questions.map((question) => {
    const { setting, key, title, message, options } = question;
    const answer = (value?: string): void =>
      void (value !== undefined && change(answering(question, value, settings)));
    const needsFactor = options.length === 0 && setting !== 'outsourceCost';
    return (
      <Notice key={`${setting} ${key}`} title={title ?? TITLES[setting]}>
        <p className="first-letter:uppercase">{message}.</p>
        <div className="mt-2 flex flex-wrap items-end gap-2">
          {options.length === 0 && (
            <SettingInput
              label={needsFactor ? 'Multiply by' : 'Outsourcing cost per unit'}
              placeholder={needsFactor ? 'Such as 0.5 or 1/750' : undefined}
              value=""
              onCommit={answer}
            />
          )}
          {(needsFactor ? [{ value: '1', label: 'Take the figures as they are' }] : options).map(
            ({ value, label }) => (
              <Button
                key={value}
                size="sm"
                className="h-auto! min-h-8 max-w-full py-1 text-left whitespace-normal!"
                onClick={() => answer(value)}
              >
                {label}
              </Button>
            ),
          )}
        </div>
      </Notice>
    );
  });
}
