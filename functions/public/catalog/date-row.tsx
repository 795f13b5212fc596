import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { useSay } from '../frame/visitor.ts';
import { When } from './when.tsx';

/** One entry of a list of dates. Its children are what can be done about it. */
export const DateRow: FC<PropsWithChildren<{ offering: Offering; title?: Child; note?: string }>> = ({
  offering,
  title,
  note,
  children,
}) => {
  const { startsAt, timeZone, location } = offering.details;
  const { locale } = useSay();
  return (
    <li class="date">
      <p class="date-leaf" aria-hidden="true">
        <span>{formatTime(startsAt, timeZone, 'month', locale)}</span>
        {formatTime(startsAt, timeZone, 'dayOfMonth', locale)}
      </p>
      <div>
        {title && (
          <p class="date-period">
            <bdi>{title}</bdi>
          </p>
        )}
        <p class={title ? undefined : 'date-period'}>
          <When offering={offering} />
        </p>
        <p class="hint">
          <bdi>{location}</bdi>
        </p>
        {note && <p class="hint">{note}</p>}
      </div>
      <div class="actions">{children}</div>
    </li>
  );
};

/** Names its date for those who hear a page's links one after another. */
export const DateButton: FC<PropsWithChildren<{ offering: Offering; href: string; primary: boolean }>> = ({
  offering: { details },
  href,
  primary,
  children,
}) => (
  <LinkButton href={href} kind={primary ? 'primary' : 'quiet'}>
    {children}
    <span class="visually-hidden">
      : {formatTime(details.startsAt, details.timeZone, 'date', useSay().locale)}, {details.location}
    </span>
  </LinkButton>
);
