/** What the erasure's pages say about invoices. */
import type { FC } from 'hono/jsx';
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { invoiceAt } from './areas.ts';

export const InvoicesStay: FC<{ registrations: RegistrationView[] }> = ({ registrations }) =>
  registrations.some(({ payment }) => payment) ? (
    <p>
      Invoices that were issued stay, with the name and billing details on them, until their own retention period ends.
      A seat on a coming date is refunded as if it were cancelled.
    </p>
  ) : null;

export const KeptInvoices: FC<{ numbers?: string[] }> = ({ numbers }) =>
  numbers ? (
    <Card title="Invoices that are kept">
      <p>
        These name the person, as does any later credit note for them. They are deleted when their own retention period
        ends. Say so in your answer.
      </p>
      <ul>
        {numbers.map((number) => (
          <li>
            <a href={invoiceAt(number)}>{number}</a>
          </li>
        ))}
      </ul>
    </Card>
  ) : null;
