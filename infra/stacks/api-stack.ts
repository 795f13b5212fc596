import { CfnOutput, Duration, Stack, type StackProps } from 'aws-cdk-lib';
import { EndpointType, LambdaIntegration, ResponseType, RestApi } from 'aws-cdk-lib/aws-apigateway';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import type * as z from 'zod';
import { formPath } from '../../shared/booking/form-paths.ts';
import { registerRoute } from '../../shared/booking/register-route.ts';
import type { providerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { CATALOG_TOPIC, INDEXES, MAIL_CONFIGURATION_SET } from '../../shared/platform/deployment/names.ts';
import { publicEnvironment, registerEnvironment, staffEnvironment } from '../../shared/platform/http/environments.ts';
import { filesForDrawing } from '../../shared/print/font-files.ts';
import { ROUTES } from '../../shared/reference/all-routes.ts';
import { acceptFinding } from '../accept-finding.ts';
import { ServiceFunction } from '../constructs/service-function.ts';
import { type Deployment, webhookHostsOf } from '../deployment.ts';
import type { DataStack } from './data-stack.ts';
import { routingFor } from './routing.ts';

export interface HttpFunctions {
  /** What a rush hits, kept small for a quick cold start. */
  register: ServiceFunction;
  public: ServiceFunction;
  staff: ServiceFunction;
}

const STAGE = 'live';
/** API Gateway gives up after 29 seconds. */
const TIMEOUT_SECONDS = 28;

/** A method with a throttle of its own draws on no other. */
const REGISTERING = [registerRoute.path, formPath('{code}')];

/** What API Gateway answers by itself, in the form of our own problem documents. */
const GATEWAY_PROBLEMS = [
  {
    type: ResponseType.THROTTLED,
    status: 429,
    title: 'Too Many Requests',
    code: 'too-many-requests',
    detail: 'The service is busy. Try again shortly.',
  },
  {
    type: ResponseType.WAF_FILTERED,
    status: 429,
    title: 'Too Many Requests',
    code: 'too-many-requests',
    detail: 'You have sent too many requests. Try again in a few minutes.',
  },
  {
    type: ResponseType.REQUEST_TOO_LARGE,
    status: 413,
    title: 'Content Too Large',
    code: 'body-too-large',
    detail: 'The body is too large.',
  },
  {
    type: ResponseType.DEFAULT_5XX,
    status: 503,
    title: 'Service Unavailable',
    code: 'unavailable',
    detail: 'The service did not answer. Try again.',
  },
];

export class ApiStack extends Stack {
  readonly api: RestApi;
  /** Who the provider is and where students reach it, as environment variables. */
  readonly provider: z.input<typeof providerEnvironment>;
  readonly #deployment: Deployment;
  readonly #data: DataStack;
  readonly #grants: ((functions: HttpFunctions) => void)[] = [];

  constructor(scope: Construct, id: string, deployment: Deployment, data: DataStack, props: StackProps) {
    super(scope, id, props);
    const { settings, prefix, localUrl, watch } = deployment;
    this.#deployment = deployment;
    this.#data = data;

    const { rate, burst } = settings.registrationThrottle ?? settings.throttle;
    const ownShare = { throttlingRateLimit: rate, throttlingBurstLimit: burst };
    this.api = new RestApi(this, 'Api', {
      restApiName: `${prefix}api`,
      endpointTypes: [EndpointType.REGIONAL],
      // Spreadsheets come in and PDFs go out, and a body in the wrong encoding must reach us as it was sent.
      binaryMediaTypes: ['*/*'],
      cloudWatchRole: false,
      deployOptions: {
        stageName: STAGE,
        throttlingRateLimit: settings.throttle.rate,
        throttlingBurstLimit: settings.throttle.burst,
        methodOptions: Object.fromEntries(REGISTERING.map((path) => [`${path}/POST`, ownShare])),
      },
    });
    for (const { type, ...problem } of GATEWAY_PROBLEMS) {
      this.api.addGatewayResponse(type.responseType, {
        type,
        statusCode: String(problem.status),
        responseHeaders: { 'Content-Type': "'application/problem+json'" },
        templates: { 'application/json': JSON.stringify({ type: 'about:blank', ...problem }) },
      });
    }
    const loggedByFunctions =
      "Gateway logs need an account-wide role that this app should not own. The functions log each request, without the address's secrets.";
    acceptFinding(this.api, 'APIG1', loggedByFunctions);
    acceptFinding(this.api, 'APIG6', loggedByFunctions);
    acceptFinding(this.api, 'APIG2', 'The functions validate every request, and name each bad field.');
    acceptFinding(
      this.api,
      'APIG3',
      'A WAF costs more than all the rest when idle. The clientRateLimit setting adds one.',
    );
    acceptFinding(
      this.api,
      'APIG4',
      'The functions check keys and tokens. A test walks every route with every kind of caller.',
    );
    acceptFinding(this.api, 'COG4', 'Students have no accounts, and staff use keys.');

    const stageUrl = `https://${this.api.restApiId}.execute-api.${this.region}.${this.urlSuffix}/${STAGE}`;
    // Other stacks import the id until a domain is set, and CloudFormation refuses to drop an export that is in use.
    this.exportValue(this.api.restApiId);
    this.provider = {
      ORGANISATION: settings.organisation,
      PUBLIC_URL: localUrl ?? settings.publicUrl ?? (settings.domain ? `https://${settings.domain.name}` : stageUrl),
      SENDER: JSON.stringify(settings.sender),
    };
    watch.alarm(this, {
      runbook: 'api-errors',
      meaning: 'The API has failed five or more requests in five minutes.',
      metric: this.api.metricServerError({ period: Duration.minutes(5) }),
      atLeast: 5,
    });
    new CfnOutput(this, 'ApiId', { value: this.api.restApiId });
    new CfnOutput(this, 'ApiStage', { value: STAGE });
    new CfnOutput(this, 'Url', { value: this.provider.PUBLIC_URL });
  }

  /** The HTTP functions are made last, because they need to know every queue. A feature gives them rights here. */
  onceServed(grant: (functions: HttpFunctions) => void): void {
    this.#grants.push(grant);
  }

  /** Makes the HTTP functions and routes to them. Call it once every queue exists. */
  serve(): void {
    const functions = this.#addFunctions();
    for (const grant of this.#grants) grant(functions);
    for (const [path, methods] of routingFor(ROUTES, registerRoute)) {
      for (const [method, name] of Object.entries(methods)) {
        const integration = new LambdaIntegration(functions[name].function, { scopePermissionToMethod: false });
        this.api.root.resourceForPath(path).addMethod(method, integration);
      }
    }
  }

  #addFunctions(): HttpFunctions {
    const deployment = this.#deployment;
    const data = this.#data;
    const { queues, settings, prefix } = deployment;
    const common = { deployment, timeoutSeconds: TIMEOUT_SECONDS, memorySize: 1024 };
    const catalogArn = this.formatArn({ service: 'sns', resource: `${prefix}${CATALOG_TOPIC}` });
    const least = {
      TABLE_NAME: data.table.tableName,
      PUBLIC_URL: this.provider.PUBLIC_URL,
      PARTNERS: JSON.stringify(settings.partners),
    };
    const more = {
      ...least,
      ...this.provider,
      QUEUE_URL_PREFIX: queues.urlPrefix,
      BUCKET_NAME: data.bucket.bucketName,
    };
    const most = {
      ...more,
      ...webhookHostsOf(deployment),
      CATALOG_TOPIC_ARN: catalogArn,
      CONFIGURATION_SET: `${prefix}${MAIL_CONFIGURATION_SET}`,
      ...(settings.signIn && { SIGN_IN: JSON.stringify(settings.signIn) }),
      QUEUES: JSON.stringify(queues.all),
    };

    const register = new ServiceFunction(this, 'Register', {
      ...common,
      name: 'register',
      schema: registerEnvironment,
      environment: least,
    });
    data.grantTable(register, { may: ['read', 'put'] });

    const open = new ServiceFunction(this, 'Public', {
      ...common,
      name: 'public',
      schema: publicEnvironment,
      environment: more,
    });
    data.grantTable(open, { may: ['read', 'put', 'delete'], indexes: ['list', 'owner'] });

    const staff = new ServiceFunction(this, 'Staff', {
      ...common,
      name: 'staff',
      schema: staffEnvironment,
      // For the sign-in sheet.
      files: filesForDrawing(),
      environment: most,
    });
    data.grantTable(staff, { may: ['read', 'put', 'delete', 'check'], indexes: INDEXES, administers: true });
    queues.grantOnAll(staff, [
      'GetQueueAttributes',
      'SendMessage',
      'ReceiveMessage',
      'ChangeMessageVisibility',
      'DeleteMessage',
      'PurgeQueue',
    ]);
    acceptFinding(
      staff,
      'IAM5',
      'Staff look after every queue of this deployment. Naming each would outgrow the policy size limit.',
    );
    staff.grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({ actions: ['sns:Publish'], resources: [catalogArn] }),
    );
    // These two take no resource.
    staff.grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({ actions: ['ses:GetIdentityVerificationAttributes', 'ses:GetSendQuota'], resources: ['*'] }),
    );

    return { register, public: open, staff };
  }
}
