/** Each of these edits breaks a promise. They are made as the file is loaded, so the working tree stays as it is. */
export const PLANTED_BUGS = {
  'no capacity condition on the transaction': {
    file: 'shared/catalog/revision.ts',
    from: 'put(offerings, this.offering, this.#read)',
    to: "put(offerings, this.offering, 'any')",
    caughtAs: /(No overselling|A fair line|Nothing lost.*?): .*|An offering that was called off has come back/,
  },
  'no capacity condition in the rule': {
    file: 'shared/catalog/rules/offering.ts',
    from: 'freeSeats(offering) > 0 && offering.waiting === 0',
    to: 'offering.waiting === 0',
    caughtAs: /No overselling: .*/,
  },
  'no rule against jumping the line': {
    file: 'shared/catalog/rules/offering.ts',
    from: ' && offering.waiting === 0',
    to: '',
    caughtAs: /A fair line: .*/,
  },
  'a move that leaves the old seat taken': {
    file: 'shared/booking/move-registration.ts',
    from: 'to.commit(from)',
    to: 'to.commit()',
    caughtAs: /Nothing lost, nothing invented: the seats .*|No idle seat: .*/,
  },
  'a line that takes seats to go out in ticket order': {
    file: 'shared/booking/rules/move.ts',
    from: 'Math.max(offering.lineFrom, ticket + 1)',
    to: 'ticket + 1',
    caughtAs: /Nothing lost: the roster .*/,
  },
  'a group that is split without asking': {
    file: 'shared/booking/rules/seating.ts',
    from: 'group && !group.split &&',
    to: 'false &&',
    caughtAs: /All or none: .*/,
  },
  'a corrected address that claims no place': {
    file: 'shared/booking/registration-rows.ts',
    from: 'without(has, had)',
    to: "without(has, had).filter(({ sk }) => !before || !sk.startsWith('CLAIM#'))",
    caughtAs: /One place each: .*/,
  },
  'a hold that runs before its mail is out': {
    file: 'shared/booking/rules/hold.ts',
    from: 'hold: { keeps, since: now, unmailedMinutes: minutes }',
    to: 'hold: { keeps, since: now }',
    caughtAs: /No stale word: .*|\S+ got a wrong answer to its acceptance/,
  },
  'a refund that is sent again after a crash': {
    file: 'shared/payments/settle-account.ts',
    from: '.refund({ id, payment',
    to: '.refund({ id: String(Math.random()), payment',
    caughtAs: /Money and seats agree: Stripe holds .*/,
  },
  'a late payment that is lost': {
    file: 'shared/payments/catch-up.ts',
    from: "read.state === 'paid'",
    to: "read.state === 'paid' && isCurrent(account, checkout)",
    caughtAs: /Money and seats agree: Stripe holds .*/,
  },
  'no duplicate check in the mailer': {
    file: 'shared/mail/send-once.ts',
    from: 'if (sentAt !== undefined) return;',
    to: '',
    caughtAs: /Twice is once: .*/,
  },
};

/** A Vite plugin that plants the bug of this name. */
export function plant(name) {
  const { file, from, to } = PLANTED_BUGS[name];
  return {
    name: 'plant-bug',
    enforce: 'pre',
    transform(source, id) {
      if (!id.endsWith(`/${file}`)) return undefined;
      if (!source.includes(from)) throw new Error(`Cannot plant the bug: ${file} no longer has "${from}"`);
      return source.replace(from, to);
    },
  };
}
