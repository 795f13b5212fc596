/** Small pieces that many pages have. */
import type { FC, PropsWithChildren } from 'hono/jsx';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Pagination } from '../../../shared/platform/pages/page.tsx';
import type { Typed } from './posted-form.ts';
import type { Visit } from './visit.tsx';

interface PostButtonProps {
  visit: Visit;
  action: string;
  hidden?: Typed;
  kind?: 'primary' | 'quiet';
  small?: boolean;
}

/** For a change that is harmless enough to need no confirmation. */
export const PostButton: FC<PropsWithChildren<PostButtonProps>> = ({ visit, action, hidden, children, ...look }) => (
  <Form action={action} hidden={{ ...hidden, csrf: visit.csrf }} layout="row">
    <Button kind="quiet" {...look}>
      {children}
    </Button>
  </Form>
);

export const Pager: FC<{ visit: Visit; next: string | null }> = ({ visit: { path, query }, next }) => (
  <Pagination
    next={next && href(path, { ...query, cursor: next })}
    first={query.cursor && href(path, { ...query, cursor: undefined })}
  />
);

/** Completes the name of a button that every row has, for those who hear it without its row. */
export const Unseen: FC<PropsWithChildren> = ({ children }) => <span class="visually-hidden"> {children}</span>;

/** A table cell's second line. */
export const Aside: FC<PropsWithChildren> = ({ children }) => <div class="aside">{children}</div>;

export const CheckAgain: FC<{ visit: Visit }> = ({ visit }) => (
  <LinkButton href={href(visit.path)}>Check again</LinkButton>
);
