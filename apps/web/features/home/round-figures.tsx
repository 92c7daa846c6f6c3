import type { ReactNode } from 'react';
import { ProvisionalNotice, SavingsLabel, savingsTone } from '@/features/provisional/provisional';
import { Section, Stat, Stats } from '@/kit';
import { useFormat } from '@/lib/format';
import { useAlliance } from '@/lib/scope';
import { type CarrierStanding, type Round, standingsOf } from './standing';

/** What has been entered or, once there is a plan, what it saves. */
export function RoundFigures({ round }: { round: Round }): ReactNode {
  const { isCoordinator } = useAlliance();
  const format = useFormat();
  const { summary, myAccount } = round.publishedRun?.allocation ?? {};
  const money = isCoordinator
    ? summary && { ...summary, together: summary.jointCost }
    : myAccount && { ...myAccount, together: myAccount.share };

  if (money) {
    const [alone, savings] = [money.standAloneCost.amount, money.savings.amount];
    const { provisional } = round.publishedRun!;
    const who = isCoordinator ? 'they' : 'you';
    return (
      <Section
        title="The published plan"
        description="Planned figures for the alliance’s worst case, not cash. A statement follows the actual volumes, and can come out higher or lower."
      >
        {provisional && <ProvisionalNotice />}
        <Stats>
          <Stat label={`Alone ${who} would pay`} value={format.money(alone)} />
          <Stat
            label={`Together ${who} pay`}
            value={format.money(money.together.amount)}
            hint={money.together.amount < 0 && 'You receive more than you lay out'}
          />
          <Stat
            label={
              <SavingsLabel
                provisional={provisional}
              >{`${isCoordinator ? 'They' : 'You'} ${savings < 0 ? 'lose' : 'save'}`}</SavingsLabel>
            }
            value={format.money(Math.abs(savings))}
            tone={savingsTone(savings, provisional)}
            hint={alone > 0 && `${format.percent(Math.abs(savings) / alone)} of the cost alone`}
          />
        </Stats>
      </Section>
    );
  }

  const carriers = standingsOf(round);
  const total = (figure: (carrier: CarrierStanding) => number): number =>
    carriers.reduce((sum, carrier) => sum + figure(carrier), 0);
  return (
    <Stats>
      {isCoordinator && (
        <Stat label="Carriers ready" value={`${total(({ ready }) => Number(ready))} of ${carriers.length}`} />
      )}
      <Stat
        label={isCoordinator ? 'Orders' : 'Your orders'}
        value={format.number(total(({ orders }) => orders))}
      />
      <Stat label="Expected volume" value={format.quantity(total(({ volume }) => volume))} />
      {!isCoordinator && <Stat label="Terminals you serve" value={total(({ terminals }) => terminals)} />}
      {!isCoordinator && (
        <Stat label="Your vehicle types" value={total(({ vehicleTypes }) => vehicleTypes)} />
      )}
    </Stats>
  );
}
