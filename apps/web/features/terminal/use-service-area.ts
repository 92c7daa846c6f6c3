import { useState } from 'react';
import { attempt, describeProblems, toast } from '@/kit';
import { graphql, useGraphMutation } from '@/lib/graphql';
import type { CarrierSummary } from '@/lib/scope';

const ServiceAreaUpdate = graphql(`
  mutation ServiceAreaUpdate($input: ServiceAreaUpdateInput!) {
    serviceAreaUpdate(input: $input) {
      errors {
        message
      }
    }
  }
`);

interface Terminal {
  id: string;
  name: string;
  carriers: readonly { code: string }[];
}

export interface ServiceArea {
  carrier: CarrierSummary;
  serves(terminal: Terminal): boolean;
  toggle(terminal: Terminal): Promise<void>;
}

/** One carrier's service area. A change shows at once, and is taken back if the API refuses it. */
export function useServiceArea(carrier: CarrierSummary | undefined): ServiceArea | undefined {
  const update = useGraphMutation(ServiceAreaUpdate);
  const [pending, setPending] = useState<{ carrierId: string; terminalId: string; served: boolean }[]>([]);
  if (!carrier) return undefined;

  const changeOf = (terminal: Terminal): { served: boolean } | undefined =>
    pending.find(({ carrierId, terminalId }) => carrierId === carrier.id && terminalId === terminal.id);
  const serves = (terminal: Terminal): boolean =>
    changeOf(terminal)?.served ?? terminal.carriers.some(({ code }) => code === carrier.code);

  return {
    carrier,
    serves,
    async toggle(terminal) {
      if (changeOf(terminal)) return;
      const change = { carrierId: carrier.id, terminalId: terminal.id, served: !serves(terminal) };
      setPending((changes) => [...changes, change]);
      const input = { carrierId: carrier.id, [change.served ? 'add' : 'remove']: [terminal.id] };
      const outcome = await attempt(async () => (await update({ input })).serviceAreaUpdate);
      setPending((changes) => changes.filter((other) => other !== change));
      if (outcome.ok)
        toast(`${carrier.name} ${change.served ? 'now serves' : 'no longer serves'} ${terminal.name}`);
      else toast(describeProblems(outcome.problems), 'bad');
    },
  };
}
