import { jsonVariable, listenerEnvironment, webhookHostsEnvironment } from '../platform/deployment/environments.ts';
import { partnersSchema } from '../platform/deployment/partner-settings.ts';

export const partnerListenerEnvironment = listenerEnvironment.extend({ PARTNERS: jsonVariable(partnersSchema) });

export const webhooksEnvironment = listenerEnvironment.extend(webhookHostsEnvironment.shape);
