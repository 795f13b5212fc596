import type { FC, JSX, PropsWithChildren } from 'hono/jsx';

interface Look {
  kind?: 'primary' | 'quiet' | 'danger';
  small?: boolean;
}

const classOf = ({ kind = 'primary', small }: Look): string => `button ${kind}${small ? ' small' : ''}`;

export const Button: FC<Look & JSX.IntrinsicElements['button']> = ({ kind, small, ...attributes }) => (
  <button type="submit" class={classOf({ kind, small })} {...attributes} />
);

export const LinkButton: FC<Look & JSX.IntrinsicElements['a']> = ({ kind, small, ...attributes }) => (
  <a class={classOf({ kind, small })} {...attributes} />
);

export const Actions: FC<PropsWithChildren> = ({ children }) => <div class="actions">{children}</div>;
