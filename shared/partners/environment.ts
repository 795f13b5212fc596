import { jsonVariable, listenerEnvironment } from '../platform/deployment/environments.ts';
import { partnersSchema } from '../platform/deployment/partner-settings.ts';

export const partnerListenerEnvironment = listenerEnvironment.extend({ PARTNERS: jsonVariable(partnersSchema) });
