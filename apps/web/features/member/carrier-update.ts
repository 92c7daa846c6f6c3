import { graphql } from '@/lib/graphql';

export const CarrierUpdate = graphql(`
  mutation CarrierUpdate($input: CarrierUpdateInput!) {
    carrierUpdate(input: $input) {
      errors {
        field
        code
        message
      }
    }
  }
`);
