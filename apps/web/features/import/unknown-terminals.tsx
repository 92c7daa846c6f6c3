'use client';

import type { ReactNode } from 'react';
import { Button, SelectField } from '@/kit';
import { countOf } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import { GRID } from './mapping';
import type { Preview } from './operations';
import type { SettingsProps } from './use-preview';

const NAMES_SHOWN = 12;

const ImportTerminals = graphql(`
  query ImportTerminals($allianceId: ID!) {
    alliance(id: $allianceId) {
      terminals(first: 1000, sortBy: NAME) {
        nodes {
          code
          name
        }
      }
    }
  }
`);

/** Lets the person say which terminal each unknown name means, rather than edit the file. */
export function UnknownTerminals({
  unknown,
  settings,
  change,
}: SettingsProps & { unknown: Preview['unknownTerminals'] }): ReactNode {
  const { aliases = [] } = settings;
  const query = useGraphQuery(
    ImportTerminals,
    { allianceId: useAlliance().id },
    { enabled: unknown.length > 0 },
  );
  const open = unknown.filter(({ text }) => !aliases.some((alias) => alias.text === text));
  if (open.length + aliases.length === 0) return null;

  const options = (query.data?.alliance?.terminals.nodes ?? []).map(({ code, name }) => ({
    value: code,
    label: name && name !== code ? `${name} (${code})` : code,
  }));
  const choose = (text: string, terminal: string): void =>
    change({
      aliases: [...aliases.filter((alias) => alias.text !== text), ...(terminal ? [{ text, terminal }] : [])],
    });
  const names = [
    ...aliases.map((alias) => ({ ...alias, suggestions: [] as string[] })),
    ...open.slice(0, NAMES_SHOWN).map((name) => ({ ...name, terminal: '' })),
  ];

  return (
    <section className="space-y-2.5">
      <div>
        <h3 className="font-semibold">Unknown terminals</h3>
        <p className="text-[13px] text-muted">
          Say which terminal each name means, or add the missing ones under Terminals and upload again.
          {open.length > NAMES_SHOWN &&
            ` There are ${countOf(open.length - NAMES_SHOWN, 'more name')} among the problems below.`}
        </p>
      </div>
      <div className={GRID}>
        {names
          .toSorted((a, b) => a.text.localeCompare(b.text))
          .map(({ text, terminal, suggestions }) => {
            const suggested = options.find(({ value }) => value === suggestions[0]);
            return (
              <div key={text} className="min-w-0 space-y-1 wrap-anywhere">
                <SelectField
                  label={text}
                  value={terminal}
                  options={[{ value: '', label: 'Unknown' }, ...options]}
                  onChange={(code) => choose(text, code)}
                />
                {suggested && (
                  <Button size="sm" className="max-w-full" onClick={() => choose(text, suggested.value)}>
                    <span className="truncate">Use {suggested.label}</span>
                  </Button>
                )}
              </div>
            );
          })}
      </div>
    </section>
  );
}
