/** Stripe as far as the port shows it, in memory, for tests that set the time or choose who goes next. */

/** `around` gets each call's effect to run, and can delay it or crash after it. */
export function fakeCards(around = (effect) => effect()) {
  const sessions = [];
  const refunds = [];
  const disputes = [];
  const sessionAt = (id) => sessions.find((session) => session.id === id || session.url === id);
  const returned = (payment) =>
    refunds
      .filter((refund) => refund.payment === payment && refund.state !== 'failed')
      .reduce((sum, { amount }) => sum + amount, 0);

  function refund({ id: ours, payment, amount }) {
    const earlier = ours && refunds.find((each) => each.ours === ours && each.payment === payment);
    if (earlier) return { ...earlier };
    if (returned(payment) + amount > sessionAt(payment.slice(3)).amount)
      return { amount, state: 'failed', failure: 'amount_too_large' };
    refunds.push({ id: `re_${refunds.length}`, ours, payment, amount, state: 'succeeded' });
    return { ...refunds.at(-1) };
  }

  const effects = {
    open({ account, items }) {
      const id = `cs_${sessions.length}`;
      sessions.push({
        id,
        url: `https://pay.example.com/${id}`,
        account,
        state: 'open',
        amount: items.reduce((sum, { amount }) => sum + amount, 0),
      });
      return { session: id, url: sessions.at(-1).url };
    },
    read: (id) => ({ state: sessionAt(id).state, payment: `pi_${id}` }),
    expire(id) {
      if (sessionAt(id).state === 'open') sessionAt(id).state = 'expired';
    },
    returnsOn: (payment) =>
      structuredClone({
        refunds: refunds.filter((each) => each.payment === payment),
        disputes: disputes.filter((each) => each.payment === payment),
      }),
    returnedSince: () => [...refunds, ...disputes].map(({ payment }) => payment),
    refund,
  };

  return {
    port: Object.fromEntries(
      Object.entries(effects).map(([name, effect]) => [name, (...input) => around(async () => effect(...input), name)]),
    ),
    sessions,
    refunds,
    disputes,
    refundInDashboard: (amount, payment = `pi_${sessions.findLast(({ state }) => state === 'paid').id}`) =>
      refund({ payment, amount }),
    /** What a payer or their bank does. Returns whether the session still took it. */
    pay(url, state = 'paid') {
      const session = sessionAt(url);
      if (session.state !== 'open' && session.state !== 'processing') return false;
      session.state = state;
      return true;
    },
    /** What Stripe holds for an account: paid, less refunded. */
    held: (account) =>
      sessions
        .filter((session) => session.state === 'paid' && (session.account === account || !account))
        .reduce((sum, { id, amount }) => sum + amount - returned(`pi_${id}`), 0),
  };
}
