import { ALL_DISCOUNTS, discountKey, discounts } from '../booking/discount-rows.ts';
import { getRegistrations } from '../booking/registration-rows.ts';
import { isLive } from '../booking/rules/registration.ts';
import { keptOnCancelling } from '../booking/rules/seating.ts';
import { getOffering } from '../catalog/catalog-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { getAll, listByIndex, put, remove } from '../platform/store/table.ts';
import { notFound } from '../platform/values/refusal.ts';
import { accountRows, NEEDING_A_PERSON, OWING } from './account-rows.ts';
import type { AccountView } from './account-view.ts';
import { lastOverdue, viewAccount } from './account-view.ts';
import { correctCharge, orderRefund, recordTransfer, remindPayer, removeTransfer } from './desk-entries.ts';
import type { Till } from './ledger.ts';
import { ledgerOf } from './ledger.ts';
import {
  correctChargeRoute,
  deleteDiscountRoute,
  getAccountRoute,
  getDiscountRoute,
  listAccountsRoute,
  listDiscountsRoute,
  putDiscountRoute,
  recordTransferRoute,
  refundRoute,
  remindRoute,
  removeTransferRoute,
} from './routes.ts';
import type { Account } from './rules/account.ts';

export function serveAccounts(api: Api, till: Till, publicUrl: string): void {
  const { store } = api;
  const { table } = store;

  async function view(account: Account): Promise<AccountView> {
    const members = await getRegistrations(
      table,
      account.lines.slice(0, 2).map(({ number }) => number),
    );
    return viewAccount(account, members[0]?.value, publicUrl, store.now());
  }

  api.serve(getAccountRoute, async ({ params: { confirmationNumber } }) => {
    const { account, members } = await ledgerOf(store, confirmationNumber);
    const own = members.find(({ value }) => value.confirmationNumber === confirmationNumber)?.value;
    const keptIfCancelled =
      own && isLive(own)
        ? keptOnCancelling((await getOffering(table, own.offering)).value, own, {}, store.now())
        : undefined;
    return { status: 200, body: { ...(await view(account)), keptIfCancelled } };
  });

  api.serve(recordTransferRoute, async ({ params, headers, body, origin }) => {
    const entered = { ...body, idempotencyKey: headers['idempotency-key'] };
    return { status: 201, body: await view(await recordTransfer(till, params.confirmationNumber, entered, origin)) };
  });

  api.serve(removeTransferRoute, async ({ params, origin }) => ({
    status: 200,
    body: await view(await removeTransfer(till, params.confirmationNumber, params.id, origin)),
  }));

  api.serve(refundRoute, async ({ params, headers, body, origin }) => {
    const entered = { ...body, idempotencyKey: headers['idempotency-key'] };
    return { status: 202, body: await view(await orderRefund(till, params.confirmationNumber, entered, origin)) };
  });

  api.serve(remindRoute, async ({ params, origin }) => {
    await remindPayer(till, params.confirmationNumber, origin);
    return { status: 202 };
  });

  api.serve(correctChargeRoute, async ({ params, body, origin }) => {
    await correctCharge(till, params.confirmationNumber, body, origin);
    return { status: 202 };
  });

  api.serve(listAccountsRoute, async ({ query: { which, ...paging } }) => {
    const overdue: [string, string] = ['0', `${lastOverdue(store.now())}~`];
    const { items, next } =
      which === 'needing-a-person'
        ? await table.queryIndex('owner', { pk: NEEDING_A_PERSON, ...paging })
        : await table.queryIndex('list', { pk: OWING, between: which === 'overdue' ? overdue : undefined, ...paging });
    const rows = await getAll(
      table,
      accountRows,
      items.map(({ key }) => key),
    );
    return { status: 200, body: { items: await Promise.all(rows.map(({ value }) => view(value))), next } };
  });
}

export function serveDiscounts(api: Api): void {
  const { table } = api.store;

  api.serve(listDiscountsRoute, async ({ query }) => {
    const { items, next } = await listByIndex(table, discounts, 'list', { pk: ALL_DISCOUNTS, ...query });
    return { status: 200, body: { items: items.map(({ value }) => value), next } };
  });

  api.serve(getDiscountRoute, async ({ params: { code } }) => {
    const row = await table.get(discounts, discountKey(code));
    if (!row) throw notFound(`discount code ${code}`);
    return { status: 200, body: row.value };
  });

  api.serve(putDiscountRoute, ({ params: { code }, body }) =>
    untilCommitted(async () => {
      const row = await table.get(discounts, discountKey(code));
      const discount = { ...body, code: row?.value.code ?? code, used: row?.value.used ?? 0 };
      await table.commit([put(discounts, discount, row)]);
      return { status: row ? 200 : 201, body: discount };
    }),
  );

  api.serve(deleteDiscountRoute, async ({ params: { code } }) => {
    await table.commit([remove(discountKey(code))]);
    return { status: 204 };
  });
}
