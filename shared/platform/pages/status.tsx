import type { Child, FC, PropsWithChildren } from 'hono/jsx';

export type Tone = 'neutral' | 'good' | 'info' | 'warning' | 'bad';

export const Badge: FC<PropsWithChildren<{ tone?: Tone }>> = ({ tone = 'neutral', children }) => (
  <span class={`badge ${tone}`}>{children}</span>
);

export const Notice: FC<PropsWithChildren<{ tone?: Tone; title?: Child }>> = ({ tone = 'info', title, children }) => (
  <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
    {title && <p class="notice-title">{title}</p>}
    {children}
  </div>
);

export const EmptyState: FC<PropsWithChildren<{ title: Child }>> = ({ title, children }) => (
  <div class="empty">
    <p class="empty-title">{title}</p>
    {children}
  </div>
);
