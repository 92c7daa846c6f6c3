import type { Terminal } from '../generated/prisma/client.js';
import { builder } from '../graphql/builder.js';

export const TerminalType = builder.objectRef<Terminal>('Terminal');
