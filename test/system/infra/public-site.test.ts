import { App, Stack } from 'aws-cdk-lib';
import { Match, Template } from 'aws-cdk-lib/assertions';
import { RestApi } from 'aws-cdk-lib/aws-apigateway';
import { expect, test, vi } from 'vitest';
import { addPublicSite } from '../../../infra/constructs/public-site.ts';

// CDK's own template checks take seconds to load.
vi.stubEnv('CDK_VALIDATION', 'false');

const domain = { name: 'courses.example.com', certificateArn: 'arn:aws:acm:eu-west-1:123456789012:certificate/abc' };

function synthesize(settings, localUrl) {
  const stack = new Stack(new App());
  const api = new RestApi(stack, 'Api');
  api.root.addMethod('ANY');
  addPublicSite({ settings, prefix: 'test-', localUrl }, Object.assign(stack, { api }));
  return Template.fromStack(stack);
}

test('a custom domain serves the stage at its root', () => {
  const template = synthesize({ domain });
  template.hasResourceProperties('AWS::ApiGateway::DomainName', {
    DomainName: domain.name,
    RegionalCertificateArn: domain.certificateArn,
    SecurityPolicy: 'TLS_1_2',
  });
  template.hasResourceProperties('AWS::ApiGateway::BasePathMapping', {
    BasePath: Match.absent(),
    Stage: Match.anyValue(),
  });
  template.hasOutput('DomainTarget', {});
});

test('the rate limit blocks by client address, on the stage', () => {
  const template = synthesize({ clientRateLimit: 300 });
  template.hasResourceProperties('AWS::WAFv2::WebACL', {
    Rules: [{ Action: { Block: {} }, Statement: { RateBasedStatement: { AggregateKeyType: 'IP', Limit: 300 } } }],
  });
  expect(JSON.stringify(template.findResources('AWS::WAFv2::WebACLAssociation'))).toContain('ApiDeploymentStage');
});

test('neither is made without its setting, nor on the local stack', () => {
  for (const template of [synthesize({}), synthesize({ domain, clientRateLimit: 300 }, 'http://localhost:3000')]) {
    expect(JSON.stringify(template.toJSON())).not.toMatch(/WAFv2|DomainName/);
  }
});
