import { CfnOutput } from 'aws-cdk-lib';
import { EndpointType, SecurityPolicy } from 'aws-cdk-lib/aws-apigateway';
import { Certificate } from 'aws-cdk-lib/aws-certificatemanager';
import { CfnWebACL, CfnWebACLAssociation } from 'aws-cdk-lib/aws-wafv2';
import type { Settings } from '../../shared/platform/deployment/settings.ts';
import type { Deployment } from '../deployment.ts';
import type { ApiStack } from '../stacks/api-stack.ts';

function addDomain(stack: ApiStack, { name, certificateArn }: NonNullable<Settings['domain']>): void {
  const domain = stack.api.addDomainName('Domain', {
    domainName: name,
    certificate: Certificate.fromCertificateArn(stack, 'DomainCertificate', certificateArn),
    endpointType: EndpointType.REGIONAL,
    securityPolicy: SecurityPolicy.TLS_1_2,
  });
  new CfnOutput(stack, 'DomainTarget', {
    description: `Point a CNAME or alias record for ${name} here`,
    value: domain.domainNameAliasDomainName,
  });
}

function addRateLimit(stack: ApiStack, prefix: string, limit: number): void {
  // A sampled request would show a student's token to anyone who can open the WAF console.
  const counted = (name: string): CfnWebACL.VisibilityConfigProperty => ({
    metricName: `${prefix}${name}`,
    cloudWatchMetricsEnabled: true,
    sampledRequestsEnabled: false,
  });
  const firewall = new CfnWebACL(stack, 'Firewall', {
    scope: 'REGIONAL',
    defaultAction: { allow: {} },
    visibilityConfig: counted('firewall'),
    rules: [
      {
        name: 'client-rate-limit',
        priority: 0,
        statement: { rateBasedStatement: { aggregateKeyType: 'IP', limit, evaluationWindowSec: 300 } },
        action: { block: {} },
        visibilityConfig: counted('client-rate-limit'),
      },
    ],
  });
  new CfnWebACLAssociation(stack, 'FirewallOnStage', {
    webAclArn: firewall.attrArn,
    resourceArn: stack.api.deploymentStage.stageArn,
  });
}

/** The `domain` and `clientRateLimit` settings. The local stack has an address of its own, and one client. */
export function addPublicSite({ settings, prefix, localUrl }: Deployment, api: ApiStack): void {
  if (localUrl !== undefined) return;
  if (settings.domain) addDomain(api, settings.domain);
  if (settings.clientRateLimit) addRateLimit(api, prefix, settings.clientRateLimit);
}
