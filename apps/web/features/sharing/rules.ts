import type { SharingRule } from '@/generated/graphql';

/** The sharing rules in an owner's words. */
export const RULE_TEXT: Record<SharingRule, { name: string; meaning: string }> = {
  equal: { name: 'Equal', meaning: 'Every carrier saves the same amount.' },
  investment: {
    name: 'Investment',
    meaning: 'Savings go by what each carrier spends on vehicles in the joint plan.',
  },
  proportional: {
    name: 'Proportional',
    meaning: 'Every carrier saves the same percentage of its cost alone.',
  },
  shapley: {
    name: 'Shapley',
    meaning: 'Each carrier gets what it adds on joining, averaged over every order of joining.',
  },
  nucleolus: {
    name: 'Nucleolus',
    meaning:
      'The group most tempted to leave is treated as well as can be. It is stable whenever any split is.',
  },
  equalProfit: {
    name: 'Equal profit',
    meaning: 'Percentage savings are as near equal as they can be without tempting a group to leave.',
  },
  provenStable: {
    name: 'Proven stable',
    meaning: 'The nucleolus, moved as little as it takes to prove that no group would do better on its own.',
  },
};
