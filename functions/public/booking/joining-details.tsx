import type { FC } from 'hono/jsx';
import { hasSeat } from '../../../shared/booking/rules/registration.ts';
import { Card } from '../../../shared/platform/pages/content.tsx';
import type { Standing } from './standing.tsx';

/** A web or mail address, without the punctuation of the sentence around it. */
const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]]|(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+)/;

/** Shows nothing to someone without a seat. */
export const JoiningDetails: FC<Standing> = (standing) => {
  const { status, details } = standing.offering;
  if (!details.joining || status !== 'scheduled' || !hasSeat(standing)) return null;
  return (
    <Card title="How to join">
      <p class="prose joining">
        {details.joining.split(ADDRESS).map((part, at) =>
          at % 2 === 0 ? (
            part
          ) : (
            <a href={part.includes('://') ? part : `mailto:${part}`} rel="noreferrer">
              {part}
            </a>
          ),
        )}
      </p>
    </Card>
  );
};
