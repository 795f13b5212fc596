import { deleteCourseRoute, getCourseRoute, putCourseRoute } from '../../../shared/catalog/routes.ts';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at, courseAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { COURSES } from './areas.ts';
import { courseEditIn, courseFields } from './course-fields.tsx';
import { unchangedSince, underNewCode } from './preconditions.ts';

async function openCourse(visit: Visit) {
  const course = await visit.api.call(getCourseRoute, { params: { code: visit.param('code') } });
  return { course, trail: [areaLink(COURSES), { label: course.title, href: courseAt(course.code) }] };
}

export function serveCourseForms(pages: Pages): void {
  serveForm(pages, '/new-course', async (visit) => {
    const fields = await courseFields(visit);
    return {
      title: 'New course',
      trail: [areaLink(COURSES)],
      ...fields,
      labels: { code: 'Code', ...fields.labels },
      content: (
        <>
          <TextField name="code" label="Code" hint="A short name such as AID-101. It cannot be changed later." />
          {fields.content}
        </>
      ),
      button: 'Create course',
      async submit(typed) {
        const params = { code: typed.code?.trim() ?? '' };
        const body = await courseEditIn(visit);
        const { code } = await underNewCode((headers) => visit.api.call(putCourseRoute, { params, headers, body }));
        return visit.goTo(courseAt(code), 'The course is created. Give it a date with “New offering”.');
      },
    };
  });

  serveForm(pages, '/courses/:code/edit', async (visit) => {
    const { course, trail } = await openCourse(visit);
    const { code, version } = course;
    return {
      title: 'Edit course',
      trail,
      ...(await courseFields(visit, course)),
      version,
      button: 'Save',
      async submit(typed) {
        await visit.api.call(putCourseRoute, {
          params: { code },
          headers: unchangedSince(typed),
          body: await courseEditIn(visit),
        });
        return visit.goTo(courseAt(code), 'The course is saved.');
      },
    };
  });

  serveForm(pages, '/courses/:code/remove', async (visit) => {
    const { course, trail } = await openCourse(visit);
    return {
      title: 'Remove this course?',
      trail,
      content: (
        <p>
          <strong>{course.title}</strong> leaves the catalog, and partners are told. This is possible only when each of
          its offerings is over or called off.
        </p>
      ),
      button: 'Remove course',
      destroys: true,
      async submit() {
        await visit.api.call(deleteCourseRoute, { params: { code: course.code } });
        return visit.goTo(at('/courses'), 'The course is removed.');
      },
    };
  });
}
