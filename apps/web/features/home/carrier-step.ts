import { countOf } from '@/lib/format';
import { paths } from '@/lib/paths';
import { type CarrierStanding, type Round, standingsOf } from './standing';
import type { Step } from './step';

export type Registration = Pick<CarrierStanding, 'terminals' | 'vehicleTypes'>;

export function carrierStep(allianceId: string, registration: Registration, round: Round | null): Step {
  const own = round ? standingsOf(round)[0] : undefined;
  if (!round || !own) {
    return (
      registrationStep(allianceId, registration) ?? {
        title: 'You are set up',
        body: 'You can enter orders as soon as the coordinator opens a round.',
      }
    );
  }
  if (round.publishedRun) {
    const newcomerStep = own.planned ? undefined : registrationStep(allianceId, registration);
    return newcomerStep ?? afterPublication(allianceId, round, round.publishedRun.id, own);
  }

  const orders = paths.round(allianceId, round.id, 'orders');
  if (own.ready) {
    return {
      stage: 'Planning',
      title: 'Your orders are in',
      body: 'Your routes and your share appear here when the coordinator publishes the plan.',
      otherwise: ['See your orders', orders],
    };
  }
  if (own.orders > 0) {
    return {
      stage: 'Orders',
      title: 'Finish your orders',
      body: `You have ${countOf(own.orders, 'order')} so far. Mark the list as ready when it is complete, so that planning can start.`,
      action: ['Check your orders', orders],
    };
  }
  const first = registrationStep(allianceId, registration);
  return first
    ? { ...first, stage: 'Orders', otherwise: ['Skip to orders', orders] }
    : {
        stage: 'Orders',
        title: 'Enter your orders',
        body: 'Type them in, import a spreadsheet, or copy the last round’s. Partners never see them.',
        action: ['Enter orders', orders],
      };
}

function registrationStep(allianceId: string, { terminals, vehicleTypes }: Registration): Step | undefined {
  if (terminals < 2) {
    return {
      title: 'Say where you drive',
      body: 'Pick the terminals that you serve, or add your own by their towns’ names. It takes two to make a lane.',
      action: ['Choose terminals', paths.alliance(allianceId, 'terminals')],
    };
  }
  if (vehicleTypes === 0) {
    return {
      title: 'Add your vehicles',
      body: 'Give each type’s capacity, and how many the plan may use.',
      action: ['Add vehicles', `${paths.alliance(allianceId, 'vehicles')}?new=1`],
    };
  }
  return undefined;
}

function afterPublication(allianceId: string, round: Round, runId: string, own: CarrierStanding): Step {
  const routes: Step['action'] = ['See your routes', paths.run(allianceId, round.id, runId, 'plan')];
  const share = paths.run(allianceId, round.id, runId, 'share');
  if (!own.planned) {
    return {
      stage: round.state === 'SETTLED' ? 'Done' : 'Answers',
      title: 'You are not part of this plan',
      body: 'The coordinator published a plan for other carriers. You move this round’s orders yourself.',
    };
  }
  if (round.state === 'SETTLED') {
    return {
      stage: 'Done',
      title: 'Your statement is ready',
      body: 'It says what you pay or receive, at the volumes that really moved.',
      action: ['See your statement', paths.round(allianceId, round.id, 'settlement')],
    };
  }
  if (!own.answer) {
    return {
      stage: 'Answers',
      title: 'Your plan is here',
      body: 'Check your routes and your share, then accept the plan or object to it.',
      action: ['Review and answer', share],
      otherwise: routes,
    };
  }
  if (!own.answer.accepted) {
    return {
      stage: 'Answers',
      title: 'You have objected',
      body: 'The coordinator has your comment, and may publish another plan.',
      otherwise: ['Change your answer', share],
    };
  }
  return own.actualsMissing > 0
    ? {
        stage: 'Actuals',
        title: 'Enter actual volumes when you know them',
        body: `Settlement uses what really moved. Still to enter: ${countOf(own.actualsMissing, 'order')}.`,
        action: ['Enter actuals', paths.round(allianceId, round.id, 'actuals')],
        otherwise: routes,
      }
    : {
        stage: 'Settlement',
        title: 'You have done your part',
        body: 'Your statement appears here when the coordinator settles the round.',
        otherwise: routes,
      };
}
