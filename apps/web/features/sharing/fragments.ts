import { graphql } from '@/lib/graphql';

graphql(`
  fragment Cash on Money {
    amount
    digits
  }
`);

graphql(`
  fragment AllocationTotals on AllocationSummary {
    standAloneCost {
      ...Cash
    }
    jointCost {
      ...Cash
    }
    savings {
      ...Cash
    }
    agreedRule
    appliedRule
    fallbackReason
    verdict
    estimated
    provisional
  }
`);

graphql(`
  fragment AccountLines on CarrierAccount {
    carrier {
      id
      name
    }
    standAloneCost {
      ...Cash
    }
    share {
      ...Cash
    }
    savings {
      ...Cash
    }
    vehicles {
      ...Cash
    }
    handling {
      ...Cash
    }
    storage {
      ...Cash
    }
    outsourcing {
      ...Cash
    }
    reserve {
      ...Cash
    }
    outlay {
      ...Cash
    }
    payment {
      ...Cash
    }
  }
`);

graphql(`
  fragment VerdictDetails on SharingAnalysis {
    estimated
    jointGap
    stableAlternatives
    rules {
      rule
      verdict
      maxGain
      closest {
        members {
          name
        }
        margin
        possibleGain
      }
      shares {
        savings
      }
    }
  }
`);

graphql(`
  fragment AllianceBooks on Allocation {
    summary {
      ...AllocationTotals
    }
    accounts {
      ...AccountLines
    }
    transfers {
      from {
        id
        name
      }
      to {
        id
        name
      }
      amount {
        ...Cash
      }
    }
    analysis {
      ...VerdictDetails
    }
  }
`);
