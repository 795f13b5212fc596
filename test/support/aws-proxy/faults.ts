import type { Access } from './access.ts';
import type { Touch } from './items.ts';
import type { Operation } from './operation.ts';
import type { Answer, Request, Send } from './wire.ts';

/** One HTTP request to AWS. Each retry by the SDK is a call of its own. */
export interface Call {
  /** The function that made it (`api`, `relay`), or `test`. */
  caller: string;
  /** The same for all calls of one invocation of a function. */
  invocation?: string;
  /** Its place among the calls of that invocation, from 1. */
  ordinal: number;
  service: string;
  action: string;
  access: Access[];
  partitionKeys: string[];
  requestBytes: number;
  responseBytes: number;
  /** Milliseconds on the proxy's `performance.now()`. */
  start: number;
  end: number;
  /** The HTTP status, or 0 when the caller got no answer. */
  status: number;
  /** What the proxy did to it. */
  faults: (keyof Faults)[];
  /** Only with `keepBodies`. */
  request?: string;
  response?: string;
}

/** How often a fault strikes: a probability, or a function that gives one (or yes or no) for each call. */
export type Odds = number | ((call: Call, input: Operation['input']) => number | boolean);

export interface Faults {
  /** Added to every call: half on the way out, half on the way back. Items stay locked meanwhile. */
  latencyMs?: number;
  /** Calls that overlap a transaction on an item are refused. */
  conflicts?: boolean;
  /** A transaction is cancelled as if a rival held its items. */
  unseenRival?: Odds;
  throttle?: Odds;
  /** Units a second for each partition key, of the table and of its indexes. DynamoDB's are 3,000 and 1,000. */
  partitionUnits?: { read: number; write: number };
  /** The service answers 503 and does nothing. */
  outage?: Odds;
  /** SES refuses a mail as it does for a paused account. */
  sendingPaused?: Odds;
  /** SES refuses this one mail, for good. */
  mailRefused?: Odds;
  /** The call takes effect, and the connection breaks before the answer. */
  loseAnswer?: Odds;
  /** Some entries of a batch fail, and the call answers 200. */
  halfFail?: Odds;
  /** A read that is not strongly consistent misses the writes of the last `staleMs`. */
  staleRead?: Odds;
  staleMs?: number;
  /** A query or scan returns at most three items, or none, and a key to go on from. */
  shortPage?: Odds;
  /** Messages are delivered a second time within `messageDelayMs`, past FIFO deduplication. */
  repeatMessage?: Odds;
  /** Messages arrive up to `messageDelayMs` late. Later ones overtake them, except on a FIFO queue. */
  delayMessage?: Odds;
  /** Where this strikes, messages overtake each other on a FIFO queue too. */
  reorderFifo?: Odds;
  messageDelayMs?: number;
  /** The call takes effect, and the function's process is killed before it reads the answer. */
  kill?: Odds;
  /** Milliseconds to add to a function's clock, from its next call on. Lets a test skip a long wait. */
  clockShift?: (caller: string) => number;
}

/** A call on its way through the proxy. */
export interface Exchange {
  request: Request;
  operation: Operation;
  touches: Touch[];
  call: Call;
  faults: Faults;
  random: () => number;
  /** It repeats a transaction that has committed, which DynamoDB knows by its token and never cancels. */
  alreadyCommitted: boolean;
  /** Rolls the dice for a fault, and notes a hit on the call. */
  strikes: (fault: keyof Faults) => boolean;
}

/** One kind of misbehaviour. It answers the call itself, or passes a request on. */
export type Layer = (exchange: Exchange, next: Send) => Promise<Answer>;
