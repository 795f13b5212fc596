import { App } from 'aws-cdk-lib';
import { CourseManager } from 'course-manager';

const app = new App({ outdir: 'cdk.out' });

new CourseManager(app, 'Courses', {
  settings: {
    stage: 'prod',
    organisation: 'Northlight Training',
    sender: { address: 'courses@northlight.example' },
    partners: [{ name: 'acme', account: '111122223333', booking: true }],
  },
});

app.synth();
