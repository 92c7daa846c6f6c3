import { ownCarrier, ownCarrierOnly } from '../../access/rules.js';
import type { RunResponse } from '../../generated/prisma/client.js';
import { builder } from '../../graphql/builder.js';
import { manyByKey } from '../../graphql/loader.js';
import { CarrierType } from '../../member/carrier-ref.js';
import { carrierById } from '../../member/loaders.js';
import { runReaders, RunRef } from '../run-ref.js';

export const RunResponseType = builder.objectRef<RunResponse>('RunResponse').implement({
  description: "A carrier's answer to a published run.",
  access: ownCarrier,
  fields: (t) => ({
    carrier: t.field({
      type: CarrierType,
      description: 'Who answered.',
      resolve: ({ carrierId }, _, context) => carrierById(context, carrierId),
    }),
    accepted: t.exposeBoolean('accepted', { description: 'False for an objection.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'An objection always has one.' }),
    respondedAt: t.expose('respondedAt', { type: 'DateTime', description: 'When it was last changed.' }),
  }),
});

const responsesOfRun = manyByKey<RunResponse>(
  ({ db }, runIds) =>
    db.runResponse.findMany({ where: { runId: { in: runIds } }, orderBy: { respondedAt: 'asc' } }),
  (response) => response.runId,
);

builder.objectFields(RunRef, (t) => ({
  responses: t.field({
    type: [RunResponseType],
    description: "The carriers' answers so far. A carrier gets only its own.",
    access: runReaders,
    resolve: async ({ id }, _, context) =>
      (await responsesOfRun(context, id)).filter((response) => ownCarrier.allows(context.viewer, response)),
  }),
  myResponse: t.field({
    type: RunResponseType,
    nullable: true,
    description: "Your own carrier's answer, if it has given one.",
    access: runReaders,
    resolve: async ({ id }, _, context) =>
      (await responsesOfRun(context, id)).find((response) =>
        ownCarrierOnly.allows(context.viewer, response),
      ) ?? null,
  }),
}));
