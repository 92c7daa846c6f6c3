'use client';

import { type ReactNode, useState } from 'react';
import { SuggestInput } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useDebounced } from '@/lib/use-debounced';
import { orderKey } from '../journeys/journey';
import { setInAddress, usePlanFilters } from '../plan/filters';
import { usePlan } from '../plan/plan-scope';

const OrderChoicesQuery = graphql(`
  query OrderChoices($runId: ID!, $volumes: Volumes, $carrier: String, $search: String) {
    run(id: $runId) {
      id
      plan {
        loadPlan(volumes: $volumes) {
          journeys(carrier: $carrier, search: $search, sortBy: REF, first: 20) {
            nodes {
              carrier
              ref
              from
              to
            }
          }
        }
      }
    }
  }
`);

/** Finds an order on the server, by reference, terminal or consignment number, and puts it in the address. */
export function OrderPicker(): ReactNode {
  const { runId, ownCode, terminalName, carrierName } = usePlan();
  const { volumes, carrier } = usePlanFilters();
  const [text, setText] = useState('');
  const query = useGraphQuery(
    OrderChoicesQuery,
    { runId, volumes, carrier, search: useDebounced(text.trim()) },
    { keepPrevious: true },
  );
  const orders = query.data?.run?.plan?.loadPlan?.journeys.nodes ?? [];
  return (
    <div className="w-full sm:w-80">
      <SuggestInput
        aria-label="Follow an order"
        placeholder="Follow an order…"
        maxLength={100}
        text={text}
        onType={setText}
        suggestions={orders.map((order) => ({
          value: orderKey(order),
          label: order.ref,
          description: `${terminalName(order.from)} to ${terminalName(order.to)}${ownCode === null ? `, ${carrierName(order.carrier)}` : ''}`,
        }))}
        onPick={({ value }) => {
          const order = orders.find((choice) => orderKey(choice) === value)!;
          setInAddress({ owner: order.carrier, order: order.ref });
          setText('');
        }}
      />
    </div>
  );
}
