/** What one registration, or a whole group, costs and has paid. */
import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import { balanceOf, type Charge, costOf } from '../../../shared/booking/rules/charge.ts';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { type Account, balanceOn, dueDateOf } from '../../../shared/payments/rules/account.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { formatMoney, total, whyTooLittle } from '../../../shared/platform/values/money.ts';
import { registrationHref, type Standing } from '../booking/standing.tsx';
import { ownText, weave } from '../booking/weave.tsx';
import { useOrganisation, useSay } from '../frame/visitor.ts';
import { type Bill, chargeOf } from './bill.ts';
import { PriceWithTax } from './price-facts.tsx';

export interface Paying {
  standing: Standing;
  /** Empty unless the visitor booked the group. They then pay for all. */
  members: Standing[];
  bill: Bill;
}

interface Share extends Charge {
  of: Standing;
  cost: number;
  balance: number;
}

function sharesOf({ standing, members }: Paying): Share[] {
  return (standing.booker ? members : [standing]).flatMap((of) => {
    const charge = chargeOf(of);
    const cost = costOf({ status: of.status, charge });
    return charge ? { ...charge, of, cost, balance: balanceOf(cost, charge) } : [];
  });
}

const sum = (shares: Share[], part: (share: Share) => number): number => total(shares.map(part));

/** Its children stand beside the button, and alone if a card can pay nothing now. */
export const PayButton: FC<PropsWithChildren<Paying>> = ({ children, ...paying }) => {
  const say = useSay();
  const due = sharesOf(paying).filter(({ balance }) => balance > 0);
  const takesCard = ({ method, processing, of }: Share): boolean =>
    !processing && (method === 'card' || Boolean(of.offering.details.price?.methods.includes('card')));
  const others = children ? <Actions>{children}</Actions> : null;
  if (!due[0] || !due.every(takesCard) || paying.bill.checking) return others;
  const owed = sum(due, ({ balance }) => balance);
  if (whyTooLittle(owed, due[0].currency))
    return (
      <>
        {due[0].method === 'card' && <p>{say('pay.too-little')}</p>}
        {others}
      </>
    );
  const amount = formatMoney(owed, due[0].currency, say.locale);
  return (
    <Form action={registrationHref(paying.standing.registration, '/checkout')} layout="row">
      <Button kind={due[0].method === 'card' ? 'primary' : 'quiet'}>{say('pay.now', { amount })}</Button>
      {children}
    </Form>
  );
};

function transferFacts(
  say: Say,
  bank: string | undefined,
  account: Account | undefined,
  number: string,
): [string, Child][] {
  const dueOn = account && dueDateOf(account);
  const open = account?.lines.flatMap((line) => (balanceOn(account, line) > 0 && line.invoiced?.invoice) || []) ?? [];
  return [
    [say('pay.due-on'), dueOn && <Time at={dueOn} precision="date" />],
    [say('pay.bank'), bank && <bdi class="prose">{bank}</bdi>],
    [say('pay.reference'), bank && ownText([...new Set(open)].join(', ') || number)],
  ];
}

const Price: FC<{ shares: Share[] }> = ({ shares }) => {
  const say = useSay();
  const [first] = shares;
  if (!first) return null;
  const { currency, discount } = first;
  const taxPercent = shares.every((share) => share.taxPercent === first.taxPercent) ? first.taxPercent : undefined;
  const listed = formatMoney(
    sum(shares, (share) => share.listed),
    currency,
    say.locale,
  );
  return (
    <>
      <PriceWithTax amount={sum(shares, ({ amount }) => amount)} currency={currency} taxPercent={taxPercent} />
      {discount && <p class="hint">{weave((slot) => say('pay.discounted', { listed, code: slot(discount.code) }))}</p>}
    </>
  );
};

export const PaymentCard: FC<Paying> = (paying) => {
  const say = useSay();
  const bank = useOrganisation().invoice?.bank;
  const { standing, bill } = paying;
  const shares = sharesOf(paying);
  const [first] = shares;
  if (!first || bill.checking) return null;
  const isInvoiced = first.method === 'invoice';
  if (isInvoiced && !bill.isPayer) return <p class="hint">{say('pay.by-booker')}</p>;

  const live = shares.filter(({ of }) => isLive(of));
  const due = sum(shares, ({ balance, processing }) => (processing ? 0 : Math.max(0, balance)));
  const figures = [
    ['pay.fee', sum(shares, ({ of, cost }) => (isLive(of) ? 0 : cost))],
    ['pay.paid', sum(shares, ({ paid }) => paid)],
    ['pay.processing', sum(shares, ({ balance, processing }) => (processing ? Math.max(0, balance) : 0))],
    ['pay.refunded', sum(shares, ({ refunded }) => refunded)],
    ['pay.owed-back', sum(shares, ({ balance }) => Math.max(0, -balance))],
    ['pay.due', due],
  ] as const;
  const documents = (bill.isPayer && bill.account?.documents) || [];
  const transfers = due > 0 && first.method !== 'card' && bill.isPayer;
  const waiting = live.filter(({ of }) => of.position !== undefined);
  const brought = sum(waiting, ({ cost }) => cost);
  return (
    <Card title={say(shares.length > 1 ? 'pay.title-for-group' : 'pay.title')}>
      <Facts
        items={[
          [say('pay.price'), live.length > 0 && <Price shares={live} />],
          ...figures.map(([label, amount]): [string, Child] => [
            say(label),
            amount > 0 && formatMoney(amount, first.currency, say.locale),
          ]),
          ...(transfers ? transferFacts(say, bank, bill.account, first.account) : []),
        ]}
      />
      {waiting.length > 0 && brought === 0 && <p>{say('pay.waiting-is-free')}</p>}
      {brought > 0 && <p>{say('pay.fee-stays', { amount: formatMoney(brought, first.currency, say.locale) })}</p>}
      {live.length === 0 && figures.every(([, amount]) => amount === 0) && <p>{say('pay.nothing-due')}</p>}
      {shares.some(({ refunded, balance }) => refunded > 0 || balance < 0) && (
        <p class="hint">{say('pay.refund-time')}</p>
      )}
      {transfers && isInvoiced && documents.length === 0 && <p class="hint">{say('pay.invoice-coming')}</p>}
      {documents.length > 0 && (
        <Actions>
          {documents.map(({ kind, number }) => (
            <LinkButton href={registrationHref(standing.registration, `/invoices/${number}`)} kind="quiet" small>
              <span>{weave((slot) => say(`pay.document.${kind}`, { number: slot(number) }))}</span>
            </LinkButton>
          ))}
        </Actions>
      )}
      {!isReserved(paying) && <PayButton {...paying} />}
    </Card>
  );
};

/** The button to pay then stands first on the page, and not in the card. */
export function isReserved({ standing, members }: Paying): boolean {
  return [standing, ...members].some(({ status }) => status === 'reserved');
}
