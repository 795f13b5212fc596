import { isDeepStrictEqual } from 'node:util';
import type { FC } from 'hono/jsx';
import { CodeBlock } from '../../../shared/platform/pages/content.tsx';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { type Content, callersOf, curlFor, type Operation } from './operations.ts';
import { type Field, fieldsOf, type JsonSchema, notesOn, typeOf } from './schemas.ts';

/** Backticks are the only Markdown that the document uses. */
export const Words: FC<{ text: string }> = ({ text }) => (
  <>{text.split('`').map((part, at) => (at % 2 === 1 ? <code>{part}</code> : part))}</>
);

const TypeName: FC<{ schema: JsonSchema }> = ({ schema }) => (
  <>
    {typeOf(schema).map((part) =>
      typeof part === 'string' ? part : <a href={`#schema-${part.schema}`}>{part.schema}</a>,
    )}
  </>
);

export const Fields: FC<{ caption: string; fields: Field[] }> = ({ caption, fields }) =>
  fields.length === 0 ? null : (
    <Table
      caption={caption}
      rows={fields}
      columns={[
        {
          label: 'Name',
          cell: ({ name, place, required }) => (
            <>
              <code>{name}</code>{' '}
              <small class="muted">{[place, !required && 'optional'].filter(Boolean).join(', ')}</small>
            </>
          ),
        },
        { label: 'Type', cell: ({ schema }) => <TypeName schema={schema} /> },
        { label: 'Notes', cell: ({ schema }) => <Words text={notesOn(schema)} /> },
      ]}
    />
  );

const Body: FC<{ caption: string; content: Content }> = ({ caption, content }) => (
  <>
    {Object.entries(content).map(([mediaType, { schema }]) => {
      const fields = fieldsOf(schema);
      return fields.length > 0 ? (
        <Fields caption={caption} fields={fields} />
      ) : (
        <p class="hint">
          <code>{mediaType}</code>: <TypeName schema={schema} />
        </p>
      );
    })}
  </>
);

const hasBody = ({ content }: { content: Content }): boolean => Object.keys(content).length > 0;

const methodTones: Record<string, Tone> = { GET: 'info', POST: 'good', PUT: 'warning', DELETE: 'bad' };

export const OperationView: FC<{ operation: Operation; publicUrl: string }> = ({ operation, publicUrl }) => {
  const { operationId, method, path, summary, description, parameters, requestBody } = operation;
  const responses = Object.entries(operation.responses);
  return (
    <article class="operation stack" id={operationId}>
      <h3>{summary}</h3>
      <p>
        <Badge tone={methodTones[method]}>{method}</Badge> <code>{path}</code>{' '}
        <span class="hint">for {callersOf(operation).join(', ')}</span>
      </p>
      {description && (
        <p>
          <Words text={description} />
        </p>
      )}
      <CodeBlock text={curlFor(operation, publicUrl)} />
      {parameters.length > 0 && <h4>Parameters</h4>}
      <Fields caption="Parameters" fields={parameters.map((parameter) => ({ ...parameter, place: parameter.in }))} />
      {requestBody && <h4>{requestBody.required ? 'Body' : 'Body (optional)'}</h4>}
      {requestBody && <Body caption="Body" content={requestBody.content} />}
      {responses
        .filter(([status]) => status < '400')
        .map(([status, response], at, all) => (
          <>
            <h4>
              Answer {status}{' '}
              <span class="muted">
                <Words text={response.description} />
              </span>
            </h4>
            {hasBody(response) && isDeepStrictEqual(response.content, all[at - 1]?.[1].content) ? (
              <p class="hint">The same fields.</p>
            ) : (
              <Body caption={`Answer ${status}`} content={response.content} />
            )}
          </>
        ))}
      <p class="hint">
        Problems:{' '}
        <Words
          text={responses
            .filter(([status]) => status >= '400')
            .map(([status, response]) => `${status}\u00a0${response.description}`)
            .join(' · ')}
        />
      </p>
    </article>
  );
};
