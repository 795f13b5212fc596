/** Which hosts a webhook may be on. Without this, a webhook would let a caller reach whatever the function can. */
import { BlockList, isIP } from 'node:net';

function blockListOf(family: 'ipv4' | 'ipv6', ranges: string[]): BlockList {
  const list = new BlockList();
  for (const [network = '', bits] of ranges.map((range) => range.split('/')))
    list.addSubnet(network, Number(bits), family);
  return list;
}

const RESERVED_V4 = blockListOf('ipv4', [
  ...['0.0.0.0/8', '127.0.0.0/8', '169.254.0.0/16'], // This host and this link
  ...['10.0.0.0/8', '100.64.0.0/10', '172.16.0.0/12', '192.168.0.0/16'], // Private networks
  ...['192.0.0.0/24', '192.88.99.0/24', '198.18.0.0/15'], // Protocols and benchmarks
  ...['192.0.2.0/24', '198.51.100.0/24', '203.0.113.0/24'], // Documentation
  '224.0.0.0/3', // Multicast, unassigned and broadcast
]);

/** Outside it lie loopback, link-local and private addresses, and the mapped and NAT64 forms of IPv4. */
const GLOBAL_V6 = blockListOf('ipv6', ['2000::/3']);

/** Teredo and 6to4, which can wrap any IPv4 address, and documentation. */
const RESERVED_V6 = blockListOf('ipv6', ['2001::/23', '2002::/16', '2001:db8::/32', '3fff::/20']);

const LOCAL_NAME = /^[^.]*$|\.(localhost|localdomain|local|internal|home\.arpa)$/;

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !RESERVED_V4.check(address, 'ipv4');
  return isIP(address) === 6 && GLOBAL_V6.check(address, 'ipv6') && !RESERVED_V6.check(address, 'ipv6');
}

/** The URL parser has already brought hexadecimal, octal and short spellings of an address to one form. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$|\.+$/g, '');
}

/** As far as one can tell without resolving it. */
export function looksPublic(host: string): boolean {
  return isIP(host) ? isPublicAddress(host) : !LOCAL_NAME.test(host);
}
