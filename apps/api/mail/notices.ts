import type { Transaction } from '../database/client.js';
import { log } from '../server/log.js';
import { publicUrl } from '../server/public-url.js';
import { canSendMail, type Letter, post } from './outbox.js';

interface InvitationNotice {
  kind: 'invited';
  to: string;
  allianceName: string;
  link: string;
}

interface RoundNotice {
  kind: 'published' | 'settled';
  roundId: string;
}

export type Notice = InvitationNotice | RoundNotice;

// Mail travels and rests in the open, so a notice carries no figures: only where to find them.
const ROUND_NEWS = {
  published: {
    headline: 'is published',
    next: 'Sign in to see your routes and your share, and to accept or object:',
  },
  settled: { headline: 'is settled', next: 'Sign in to see your statement:' },
};

const PROVISIONAL =
  'The shares are provisional: the planning ended before every carrier and group had a schedule of its own, so they are rough.';

function invitationLetter({ to, allianceName, link }: InvitationNotice): Letter {
  return {
    to,
    subject: `You are invited to ${allianceName}`,
    text: `You are invited to join ${allianceName} on Interline.\n\n${link}\n\nThe link works once, and it expires. If you did not expect it, ignore this message.\n`,
  };
}

async function roundLetters(db: Transaction, { kind, roundId }: RoundNotice): Promise<Letter[]> {
  const round = await db.round.findUniqueOrThrow({
    where: { id: roundId },
    select: {
      name: true,
      allianceId: true,
      alliance: { select: { name: true } },
      publishedRun: { select: { provisional: true } },
    },
  });
  const members = await db.user.findMany({
    where: { memberships: { some: { allianceId: round.allianceId } } },
    select: { email: true },
  });
  const { headline, next } = ROUND_NEWS[kind];
  const subject = `${round.alliance.name}: ${round.name} ${headline}`;
  const link = publicUrl(`/alliances/${round.allianceId}/rounds/${roundId}`);
  const caveat = round.publishedRun?.provisional ? ` ${PROVISIONAL}` : '';
  const text = `${subject}.${caveat}\n\n${next}\n\n${link}\n`;
  return members.map(({ email }) => ({ to: email, subject, text }));
}

/** Call it after the change is committed. It never throws, and never waits for the mail server. */
export async function sendNotice(db: Transaction, notice: Notice): Promise<void> {
  if (!canSendMail()) return;
  try {
    const letters = notice.kind === 'invited' ? [invitationLetter(notice)] : await roundLetters(db, notice);
    letters.forEach(post);
  } catch (err) {
    log.error({ err, kind: notice.kind }, 'Could not prepare a notice');
  }
}
