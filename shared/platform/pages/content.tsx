import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import type { Tone } from './status.tsx';

export const Card: FC<PropsWithChildren<{ title?: Child; level?: 2 | 3 }>> = ({ title, level = 2, children }) => {
  const Heading = `h${level}` as const;
  return (
    <div class="card">
      {title && <Heading class="card-title">{title}</Heading>}
      {children}
    </div>
  );
};

export const Stats: FC<{ items: { label: Child; value: Child; note?: Child; tone?: Tone }[] }> = ({ items }) => (
  <dl class="stats">
    {items.map(({ label, value, note, tone }) => (
      <div class={tone}>
        <dt>{label}</dt>
        <dd class="stat-value">{value}</dd>
        {note && <dd class="hint">{note}</dd>}
      </div>
    ))}
  </dl>
);

/** A definition list. A fact with nothing to say is left out. */
export const Facts: FC<{ items: [term: string, detail: Child][] }> = ({ items }) => (
  <dl class="facts">
    {items
      .filter(([, detail]) => detail || detail === 0)
      .map(([term, detail]) => (
        <div>
          <dt>{term}</dt>
          <dd>{detail}</dd>
        </div>
      ))}
  </dl>
);

export const Timeline: FC<{ items: { title: Child; when: Child; detail?: Child; tone?: Tone }[] }> = ({ items }) => (
  <ol class="timeline">
    {items.map(({ title, when, detail, tone = 'neutral' }) => (
      <li class={tone}>
        <p class="timeline-title">{title}</p>
        <p class="hint">{when}</p>
        {detail && <div>{detail}</div>}
      </li>
    ))}
  </ol>
);

export const CodeBlock: FC<{ text: string }> = ({ text }) => (
  <pre>
    <code>{text}</code>
  </pre>
);

export const Disclosure: FC<PropsWithChildren<{ summary: Child; open?: boolean }>> = ({ summary, open, children }) => (
  <details open={open}>
    <summary>{summary}</summary>
    <div class="stack">{children}</div>
  </details>
);
