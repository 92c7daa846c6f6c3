import { graphql } from '@/lib/graphql';

graphql(`
  fragment StudyCostFields on StudyCost {
    cost
    gap
  }
`);

graphql(`
  fragment ReductionFields on CostReduction {
    amount
    rate
    low
    high
  }
`);

graphql(`
  fragment CollaborationFields on CollaborationStudy {
    points {
      deviation
      alone {
        ...StudyCostFields
        vehicles
        handling
        outsourcing
      }
      together {
        ...StudyCostFields
        vehicles
        handling
        outsourcing
      }
      savings {
        ...ReductionFields
      }
    }
  }
`);

graphql(`
  fragment RobustnessFields on RobustnessStudy {
    nominalPlan {
      ...StudyCostFields
    }
    points {
      value
      nominal {
        ...StudyCostFields
      }
      robust {
        ...StudyCostFields
      }
      advantage {
        ...ReductionFields
      }
    }
  }
`);

graphql(`
  fragment SimulationFields on SimulationStudy {
    seed
    swing
    weeks
    weeksAsked
    nominalCost
    worstCase {
      ...StudyCostFields
    }
    weeksAboveWorstCase
    costs {
      mean
      standardError
      p5
      p95
      max
      histogram {
        from
        to
        weeks
      }
    }
  }
`);

export const StudiesQuery = graphql(`
  query Studies($runId: ID!, $kind: StudyKind!) {
    run(id: $runId) {
      status
      budget
      studies(kind: $kind, first: 10) {
        nodes {
          id
          status
          progress
          failure
          timeLimit
          createdAt
          collaboration {
            ...CollaborationFields
          }
          robustness {
            ...RobustnessFields
          }
          simulation {
            ...SimulationFields
          }
        }
      }
    }
  }
`);

export const StudyStart = graphql(`
  mutation StudyStart($input: StudyStartInput!) {
    studyStart(input: $input) {
      errors {
        field
        message
      }
    }
  }
`);

export const StudyCancel = graphql(`
  mutation StudyCancel($id: ID!) {
    studyCancel(input: { id: $id }) {
      errors {
        field
        message
      }
    }
  }
`);
