import type { FC } from 'hono/jsx';
import type { AccountView, InvoiceView } from '../../../shared/payments/account-view.ts';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { Aside } from '../frame/parts.tsx';

export const KINDS: Record<InvoiceView['kind'], string> = { invoice: 'Invoice', 'credit-note': 'Credit note' };

export const WHAT_TO_DO: Record<AccountView['needs'][number], { title: string; advice: string }> = {
  'refund-failed': {
    title: 'A refund failed',
    advice: 'Try the card again, or ask for their bank details, transfer the money and record that as a refund.',
  },
  'pay-back': {
    title: 'Money is to be paid back',
    advice: 'It cannot go back to a card. Transfer it, and record that as a refund.',
  },
  disputed: {
    title: 'A card payment is disputed',
    advice: 'Answer in Stripe’s dashboard before its deadline. Refund nothing until the bank has decided.',
  },
};

export function payerOf({ payer, partner, method }: AccountView): string {
  if (partner && method === 'account') return payer ? `${partner}, for ${payer}` : partner;
  return payer ?? 'Someone whose data is erased';
}

export function canBeReminded({ due, payer, partner, method }: AccountView): boolean {
  return due > 0 && payer !== undefined && !(partner && method === 'account');
}

export const Day: FC<{ at: string }> = ({ at }) => <Time at={at} precision="date" />;

export const DueDate: FC<AccountView> = ({ dueOn, overdue, remindedAt }) => (
  <>
    {dueOn ? <Day at={dueOn} /> : 'No date'} {overdue && <Badge tone="bad">Overdue</Badge>}
    {remindedAt && (
      <Aside>
        reminded <Day at={remindedAt} />
      </Aside>
    )}
  </>
);
