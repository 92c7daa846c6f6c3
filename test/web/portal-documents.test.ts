import { buildSchema } from 'graphql';
import { expect, it } from 'vitest';
import { keepValidDocuments } from '../../scripts/portal-documents.js';

const schema = buildSchema('type Query { lane: Lane } type Lane { from: String, to: String }');

it('leaves out only the faulty operations, and says where they are', () => {
  const { documents, problems } = keepValidDocuments(
    schema,
    Object.entries({
      good: 'query Good { lane { ...Ends } }',
      ends: 'fragment Ends on Lane { to ...Start }',
      start: 'fragment Start on Lane { from }',
      unparsable: 'query Cut {',
      twin: 'query Good { lane { to } }',
      badFragment: 'fragment Priced on Lane { price }',
      itsUser: 'query Prices { lane { ...Priced } }',
    }).map(([location, rawSDL]) => ({ location, rawSDL })),
  );

  expect(documents.map(({ location }) => location)).toEqual(['good', 'ends', 'start']);
  expect(problems).toEqual([
    expect.stringMatching(/^unparsable: Syntax Error/),
    'twin: Good is taken by good.',
    expect.stringMatching(/^badFragment: .*"price"/),
    expect.stringMatching(/^itsUser: .*"price"/),
  ]);
});
