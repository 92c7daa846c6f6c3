import {
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  Kind,
  NoUnusedFragmentsRule,
  parse,
  specifiedRules,
  validate,
  visit,
} from 'graphql';

/** The text of one `graphql(…)` call, and the file it stands in. */
export interface PortalDocument {
  location: string;
  rawSDL: string;
}

export interface ParsedDocument extends PortalDocument {
  document: DocumentNode;
}

const RULES = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);

/** Checks each document by itself, so that one mistake does not take the types of all the others away. */
export function keepValidDocuments(
  schema: GraphQLSchema,
  sources: PortalDocument[],
): { documents: ParsedDocument[]; problems: string[] } {
  const problems: string[] = [];
  const locationOfName = new Map<string, string>();
  const fragments = new Map<string, FragmentDefinitionNode>();

  const parsed = sources.flatMap((source) => {
    try {
      const document = parse(source.rawSDL);
      for (const definition of document.definitions) {
        const name = 'name' in definition ? definition.name?.value : undefined;
        if (name === undefined) throw new Error('An operation needs a name.');
        const key = `${definition.kind} ${name}`;
        if (locationOfName.has(key)) throw new Error(`${name} is taken by ${locationOfName.get(key)}.`);
        locationOfName.set(key, source.location);
        if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(name, definition);
      }
      return [{ ...source, document }];
    } catch (error) {
      problems.push(`${source.location}: ${(error as Error).message}`);
      return [];
    }
  });

  const documents = parsed.filter(({ location, document }) => {
    const errors = validate(schema, withFragments(document, fragments), RULES);
    problems.push(...errors.map((error) => `${location}: ${error.message}`));
    return errors.length === 0;
  });
  return { documents, problems };
}

function withFragments(document: DocumentNode, fragments: Map<string, FragmentDefinitionNode>): DocumentNode {
  const definitions = new Set(document.definitions);
  // A set's iterator also visits what is added on the way: fragments within fragments.
  for (const definition of definitions) {
    visit(definition, {
      FragmentSpread(spread) {
        const fragment = fragments.get(spread.name.value);
        if (fragment) definitions.add(fragment);
      },
    });
  }
  return { ...document, definitions: [...definitions] };
}
