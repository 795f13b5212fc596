import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination, Dispatch } from '../platform/events/destination.ts';
import { on } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { foldCode } from '../platform/values/fields.ts';
import { courseFact, offeringFact } from './facts.ts';

function publish(event: RecordedEvent, courses: string[]): Dispatch[] {
  const body = JSON.stringify(cloudEvent(event, event.type, event.data));
  return [{ topic: 'catalog', message: { body, attributes: { type: [event.type], course: courses.map(foldCode) } } }];
}

export const catalogDestinations: Destination[] = [
  on(courseFact, (event) => publish(event, [event.subject])),
  on(offeringFact, (event) => publish(event, [event.data.course, ...(event.formerCourse ? [event.formerCourse] : [])])),
];
