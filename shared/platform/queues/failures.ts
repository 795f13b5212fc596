/** A failure's type says what happens to the message. Any error not named here is retried for a while. */

/** The message can never succeed: dead-letter it now, with this reason. A `Refusal` is treated the same way. */
export class Undeliverable extends Error {
  override readonly name = 'Undeliverable';
}

/** Nothing is wrong with the message, but its turn has not come. Waiting does not use up the listener's patience. */
export class NotYet extends Error {
  override readonly name = 'NotYet';
  readonly seconds: number | undefined;

  constructor(message: string, seconds?: number) {
    super(message);
    this.seconds = seconds;
  }
}

/** A `NotYet` that should not last: if it does, it sets off the alarm as any other failure would. */
export class Throttled extends NotYet {}
