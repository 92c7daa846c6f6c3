import { graphql } from '@/lib/graphql';

graphql(`
  fragment LaneRow on Lane {
    from {
      id
      name
    }
    to {
      id
      name
    }
    version
    closed
    distanceKm
    periods
    fixedCost
    unitCost
    override {
      distanceKm
      periods
      fixedCost
      unitCost
    }
  }
`);

export const LanesQuery = graphql(`
  query LaneList(
    $id: ID!
    $fromId: ID
    $toId: ID
    $overridden: Boolean
    $first: Int
    $offset: Int
    $search: String
    $sortBy: LaneSort
    $descending: Boolean
  ) {
    alliance(id: $id) {
      lanes(
        fromId: $fromId
        toId: $toId
        overridden: $overridden
        first: $first
        offset: $offset
        search: $search
        sortBy: $sortBy
        descending: $descending
      ) {
        totalCount
        nodes {
          ...LaneRow
        }
      }
    }
  }
`);

export const LaneSet = graphql(`
  mutation LaneSet($input: LaneSetInput!) {
    laneSet(input: $input) {
      errors {
        field
        code
        message
      }
    }
  }
`);

export const LaneReset = graphql(`
  mutation LaneReset($input: LaneResetInput!) {
    laneReset(input: $input) {
      errors {
        message
      }
    }
  }
`);
