import type { FC } from 'hono/jsx';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Facts } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { openApiDocument } from '../../../shared/reference/openapi.ts';
import { type Site, show } from '../frame/site.tsx';
import { Fields, OperationView, Words } from './operation-view.tsx';
import { type Reference, readReference } from './operations.ts';
import { fieldsOf } from './schemas.ts';

const Contents: FC<Reference> = ({ groups }) => (
  <nav class="contents" aria-label="Contents">
    <a href="#basics">Basics</a>
    {groups.map(([tag, operations]) => (
      <details>
        <summary>{tag}</summary>
        {operations.map(({ operationId, summary }) => (
          <a href={`#${operationId}`}>{summary}</a>
        ))}
      </details>
    ))}
    <a href="#schemas">Schemas</a>
  </nav>
);

const Basics: FC<Reference & { publicUrl: string }> = ({ components, publicUrl }) => (
  <Section title="Basics" id="basics">
    <p>
      The API is at <code>{publicUrl}</code>. Every error is a <a href="#schema-Problem">Problem</a> with a stable{' '}
      <code>code</code>. A list has <code>items</code> and <code>next</code>: pass <code>next</code> as{' '}
      <code>cursor</code> until it is <code>null</code>. Keys and tokens go in <code>Authorization: Bearer …</code>, and
      each operation says whom it is for.
    </p>
    <Facts items={Object.entries(components.securitySchemes).map(([name, { description }]) => [name, description])} />
  </Section>
);

const Schemas: FC<Reference> = ({ components }) => (
  <Section title="Schemas" id="schemas">
    {Object.entries(components.schemas).map(([name, schema]) => (
      <article class="operation stack" id={`schema-${name}`}>
        <h3>{name}</h3>
        {schema.description && (
          <p>
            <Words text={schema.description} />
          </p>
        )}
        <Fields caption={name} fields={fieldsOf(schema)} />
      </article>
    ))}
  </Section>
);

export function serveReference(site: Site): void {
  const { publicUrl } = site.provider;
  let reference: Reference | undefined;

  site.app.get('/docs', (c) => {
    reference ??= readReference(openApiDocument(publicUrl));
    const download = (
      <LinkButton href={href('/openapi.json')} kind="quiet">
        OpenAPI document
      </LinkButton>
    );
    return show(
      site,
      c,
      { title: 'API reference', width: 'wide' },
      <>
        <PageHeading title="API reference" lead={<Words text={reference.info.description} />} actions={download} />
        <div class="reference">
          <Contents {...reference} />
          <div>
            <Basics {...reference} publicUrl={publicUrl} />
            {reference.groups.map(([tag, operations]) => (
              <Section title={tag}>
                {operations.map((operation) => (
                  <OperationView operation={operation} publicUrl={publicUrl} />
                ))}
              </Section>
            ))}
            <Schemas {...reference} />
          </div>
        </div>
      </>,
    );
  });
}
