/** A page that is one form. When the API refuses it, it comes back as it was typed, with the reasons. */
import type { Child } from 'hono/jsx';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { type Link, PageHeading } from '../../../shared/platform/pages/page.tsx';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { ApiFailure } from './api-client.ts';
import { Conflict, type Lists } from './conflict.tsx';
import type { Pages } from './desk.tsx';
import { formErrors, type Labels } from './form-errors.ts';
import type { Typed } from './posted-form.ts';
import type { Visit } from './visit.tsx';

export interface FormPage {
  title: string;
  /** "Go back" leads to the last of these. */
  trail: Link[];
  lead?: Child;
  content: Child;
  labels?: Labels;
  /** For an edit: the choices of its lists, so that a colleague's edit is shown in their words. */
  lists?: Lists;
  /** What the fields start with. For an edit: what is saved now. */
  values?: Typed;
  /** The version of what is being edited. The form carries it, so that a colleague's edit is not overwritten. */
  version?: number;
  hidden?: Typed;
  hasFile?: boolean;
  button: string;
  /** The form asks before something that cannot be undone. */
  destroys?: boolean;
  moreButtons?: Child;
  aside?: Child;
  submit(typed: Typed): Promise<Response>;
}

function show(visit: Visit, page: FormPage, failure?: Refusal | ApiFailure): Promise<Response> {
  const { title, trail, lead, labels = {}, values = {}, version } = page;
  const refusal = failure instanceof Refusal ? failure : undefined;
  const isConflict = refusal?.code === 'edit-conflict' && version !== undefined;
  const errors = refusal ? formErrors(refusal, labels) : failure && { '': failure.message };
  // Only someone who has been shown the other edit may save over it.
  const seen = failure && !isConflict ? visit.typed.version : version?.toString();
  const form = (
    <Card>
      <Form
        action={href(visit.path, visit.query)}
        values={failure ? visit.typed : values}
        errors={isConflict ? undefined : errors}
        hidden={{ ...page.hidden, csrf: visit.csrf, version: seen }}
        multipart={page.hasFile}
      >
        {page.content}
        <Actions>
          <Button kind={page.destroys ? 'danger' : 'primary'}>{page.button}</Button>
          {page.moreButtons}
          <LinkButton kind="quiet" href={trail.at(-1)?.href}>
            Go back
          </LinkButton>
        </Actions>
      </Form>
    </Card>
  );
  return visit.show(
    failure ? `Problem: ${title}` : title,
    <>
      <PageHeading title={title} trail={trail} lead={lead} />
      <div class={page.aside ? 'columns' : 'sheet stack'}>
        {isConflict && <Conflict labels={labels} lists={page.lists} saved={values} typed={visit.typed} />}
        {form}
        {page.aside}
      </div>
    </>,
    failure && (refusal ? REFUSALS[refusal.code] : 503),
  );
}

export function serveForm(pages: Pages, path: string, open: (visit: Visit) => Promise<FormPage>): void {
  pages.get(path, async (visit) => show(visit, await open(visit)));
  pages.post(path, async (visit) => {
    const page = await open(visit);
    try {
      return await page.submit(visit.typed);
    } catch (error) {
      if (error instanceof Refusal || error instanceof ApiFailure) return show(visit, page, error);
      throw error;
    }
  });
}
