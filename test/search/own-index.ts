/** The console on a table of its own, with the relay's and the indexer's work done on request. */

import { unmarshall } from '@aws-sdk/util-dynamodb';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { voidTally } from '../../shared/reports/tally.ts';
import { keepIndex } from '../../shared/search/indexer.ts';
import { ownConsole } from '../support/own-console.ts';
import { itemsIn } from '../support/own-table.ts';
import { ok } from '../support/stack.ts';

export async function ownIndex() {
  const own = await ownConsole();
  let serial = 0;
  const relayed = new Set();
  const rows = async () => (await itemsIn(own)).map((item) => unmarshall(item));
  return {
    ...own,
    rows,
    async register(offering, name, email = `student${serial++}@example.com`) {
      return (await ok(own.staff('POST', `/v1/offerings/${offering}/registrations`, { name, email })))
        .confirmationNumber;
    },
    async index() {
      const events = (await rows()).filter(({ sk }) => sk.startsWith('EVENT#') && !relayed.has(sk));
      for (const { sk } of events) relayed.add(sk);
      const sent = events
        .flatMap(({ data }) => dispatchesFor(data, []))
        .filter(({ queue }) => queue?.name === 'indexing');
      for (const message of sent.map(({ message }) => JSON.parse(message.body))) {
        if (message.type === 'recount.due') await voidTally(own.store.table, message.data.offering);
        else await keepIndex(own.store, message, () => true);
      }
    },
  };
}

/** The store, with something else done in place of one of its table's methods. */
export function withTable(store, changes) {
  const table = new Proxy(store.table, { get: (real, name) => changes[name] ?? real[name].bind(real) });
  return { ...store, table };
}
