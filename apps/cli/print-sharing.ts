import { RULES, type Allocation, type RuleKey, type Sharing } from '../../src/sharing/sharing.js';
import { formatAmount } from './amounts.js';
import { formatVerdict } from './print-verdict.js';
import { figures, formatFacts, formatTable, printable } from './table.js';

export { formatAccounts } from './print-accounts.js';

const GROUPS_SHOWN = 5;

/** The rules side by side, their blocking groups, the core, and what each partner adds. */
export function formatSharing(sharing: Sharing): string {
  return [formatRules, formatVerdict, formatBlocking, formatCore, formatPartners]
    .map((format) => format(sharing))
    .filter(Boolean)
    .join('\n\n');
}

function formatRules({ kind, players, allocations, savings, estimated, coalitionsKnown }: Sharing): string {
  const table = formatTable(
    ['Member', ...RULES.map(figures)],
    [
      ...players.map((player) => [player, ...RULES.map((rule) => formatShare(allocations[rule], player))]),
      ['Verdict', ...RULES.map((rule) => allocations[rule].verdict ?? 'none')],
    ],
  );
  const notes = RULES.flatMap((rule) => {
    const allocation = allocations[rule];
    const note = allocation.shares ? allocation.note : allocation.reason;
    return note ? [`${rule}: ${note}`] : [];
  });
  if (estimated) {
    notes.unshift(
      `Only ${coalitionsKnown} of the ${2 ** players.length - 1} coalitions have figures, so no split can be called ` +
        'stable. ~ marks an estimate, ± its 95% confidence interval.',
    );
  }
  const outcome = savings < 0 ? `lose ${formatAmount(-savings)}` : `save ${formatAmount(savings)}`;
  const title = `Shares of the ${kind} under each rule (together the members ${outcome} against working alone)`;
  return [title, table, ...notes].join('\n');
}

function formatShare(allocation: Allocation, player: string): string {
  if (!allocation.shares) return '-';
  const share = allocation.shares[player];
  const margin = allocation.intervals ? ` ±${formatAmount(allocation.intervals[player].max - share)}` : '';
  return `${allocation.estimated ? '~' : ''}${formatAmount(share)}${margin}`;
}

function formatBlocking({ allocations }: Sharing): string {
  const rowsOf = (rule: RuleKey): string[][] => {
    const { blocking } = allocations[rule];
    const rows = blocking
      .slice(0, GROUPS_SHOWN)
      .map(({ members, gain }) => [rule, members.join(', '), formatAmount(gain)]);
    return blocking.length > rows.length
      ? [...rows, [rule, `and ${blocking.length - rows.length} more`]]
      : rows;
  };
  const rows = RULES.flatMap(rowsOf);
  if (rows.length === 0) return '';
  return `Groups that would gain by leaving\n${formatTable(['Rule', 'Group', figures('Gain')], rows)}`;
}

function formatCore({ core, players, kind }: Sharing): string {
  const state = core.empty ? 'empty: no split satisfies every group' : 'not empty: a stable split exists';
  const facts = formatFacts([
    ['Core', core.proven ? state : `${state} (going by the costs found so far)`],
    ['Least core value', formatAmount(core.leastCoreEpsilon)],
    ['Subsidy needed', formatAmount(core.subsidy)],
  ]);
  const { ranges } = core;
  if (!ranges) return facts;
  const table = formatTable(
    ['Member', figures('Lowest'), figures('Highest')],
    players.map((player) => [player, formatAmount(ranges[player].min), formatAmount(ranges[player].max)]),
  );
  return `${facts}\n\nRoom to negotiate: shares of the ${kind} within the core\n${table}`;
}

function formatPartners({ partners: { contributions, betterPartition } }: Sharing): string {
  if (contributions.length === 0) return '';
  const table = formatTable(
    ['Member', figures('Adds to the savings'), figures('The others save without it')],
    contributions.map(({ player, adds, savingsWithout }) => [
      player,
      formatAmount(adds),
      formatAmount(savingsWithout),
    ]),
  );
  const groups = betterPartition?.groups.map(({ members }) => `{${printable(members.join(', '))}}`).join(' ');
  const advice = betterPartition
    ? `Apart, as ${groups}, they would save ${formatAmount(betterPartition.gain)} more than all together.`
    : 'No division into smaller alliances is known to save more.';
  return `Partners\n${table}\n${advice}`;
}
