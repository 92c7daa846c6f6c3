import type { IncomingHttpHeaders } from 'node:http';
import { findSession } from '../account/session.js';
import type { Database } from '../database/client.js';
import { hashSecret } from './secret.js';
import { loadViewer, type Viewer } from './viewer.js';

/** `lastUsedAt` is only this exact, which saves a write on nearly every request. */
const LAST_USED_PRECISION_MS = 60_000;

/** The holder of a request's API token or, if it presents none, of its sign-in cookie. */
export async function authenticate(db: Database, headers: IncomingHttpHeaders): Promise<Viewer | null> {
  const secret = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (secret !== undefined) return tokenHolder(db, secret);
  const session = await findSession(db, headers.cookie);
  return session && loadViewer(db, session.userId, false);
}

async function tokenHolder(db: Database, secret: string): Promise<Viewer | null> {
  const token = await db.apiToken.findUnique({ where: { tokenHash: hashSecret(secret) } });
  const now = new Date();
  if (!token || (token.expiresAt && token.expiresAt <= now)) return null;
  if (now.getTime() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USED_PRECISION_MS) {
    await db.apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: now } });
  }
  return loadViewer(db, token.userId, true);
}
