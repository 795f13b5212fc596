import type { FC } from 'hono/jsx';
import { interestPaths } from '../../../shared/interest/interests.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { useOrganisation, useSay } from '../frame/visitor.ts';

export const InterestForm: FC<{ course: string; state?: FormState }> = ({ course, state }) => {
  const say = useSay();
  const privacy = useOrganisation().links?.privacy;
  return (
    <Card title={say('interest.ask.title')}>
      <p>
        {say('interest.ask.lead')} {privacy && <a href={privacy}>{say('site.legal.privacy')}</a>}
      </p>
      <Form action={href(interestPaths.ask(course))} {...state}>
        <TextField name="email" label={say('booking.email')} type="email" autocomplete="email" spellcheck={false} />
        <Button>{say('interest.ask.button')}</Button>
      </Form>
    </Card>
  );
};
