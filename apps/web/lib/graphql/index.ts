export type { ResultOf, VariablesOf } from '@graphql-typed-document-node/core';
export { graphql } from '@/generated/gql';
export { useGraphMutation, useGraphQuery } from './hooks';
export { request, RequestError } from './request';
export { useGraphSubscription } from './subscription';
