import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_RULE, RULES } from '../../src/sharing/sharing.js';

export function ruleOption(description = 'the sharing rule that the members have agreed on'): Option {
  return new Option('--rule <rule>', description).choices(RULES).default(DEFAULT_RULE);
}

export function currencyOption(): Option {
  return new Option(
    '--currency <code>',
    'round money to this currency, such as JPY (default: to hundredths)',
  ).argParser((code) => {
    if (!/^[a-z]{3}$/i.test(code))
      throw new InvalidArgumentError('It must be a three-letter code such as EUR.');
    return code.toUpperCase();
  });
}
