import { lookup } from 'node:dns/promises';
import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';

export interface Peer {
  /** The name that its certificate must have. */
  host: string;
  /** The only addresses that may be tried. */
  addresses: string[];
  port: number;
  secure: boolean;
}

export interface Network {
  resolve(host: string): Promise<string[]>;
  connect(peer: Peer): Socket;
}

export const realNetwork: Network = {
  resolve: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  connect({ host, addresses, port, secure }) {
    // A second look-up could give another answer than the one that was checked.
    const checked: LookupFunction = (_host, _options, answer) =>
      process.nextTick(
        answer,
        null,
        addresses.map((address) => ({ address, family: isIP(address) })),
      );
    const options = { host, port, lookup: checked, autoSelectFamily: true };
    return secure ? connectSecurely({ ...options, servername: isIP(host) ? undefined : host }) : connect(options);
  },
};
