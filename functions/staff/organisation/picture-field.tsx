import type { FC } from 'hono/jsx';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import { uploadPictureRoute } from '../../../shared/organisation/routes.ts';
import { MAX_PICTURE_BYTES } from '../../../shared/organisation/rules/picture.ts';
import { Checkbox, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import type { Visit } from '../frame/visit.tsx';

/** Its form needs `hasFile`, and a label for `file`. */
export const PictureField: FC<{ label: string; hint: string; current?: string }> = ({ label, hint, current }) => (
  <>
    <TextField
      name="file"
      type="file"
      accept="image/png,image/jpeg"
      label={label}
      hint={`PNG or JPEG, at most 1 MB. ${hint}`}
      optional
    />
    {current && (
      <>
        <img class="thumbnail" src={href(picturePath(current))} alt="The one in use" />
        <Checkbox name="removePicture" label="Remove it" />
      </>
    )}
  </>
);

/** As an edit takes it: the name of the file that was chosen, null to remove the picture, or undefined to keep it. */
export async function chosenPicture({ api, file, typed }: Visit): Promise<string | null | undefined> {
  if (!file) return typed.removePicture ? null : undefined;
  if (file.size > MAX_PICTURE_BYTES) {
    const message = `It has ${Math.ceil(file.size / 1e5) / 10} MB, and the limit is 1 MB. Save it smaller: a width of 1200 pixels is plenty`;
    throw invalidFields([{ field: 'file', message }]);
  }
  return (await api.call(uploadPictureRoute, { file })).name;
}
