export const offeringPath = (code: string): string => `/offerings/${code}`;

/** Where the form for one student is sent. API Gateway gives it to the `register` function. */
export const formPath = (code: string): string => `${offeringPath(code)}/registration`;

export const checkMailPath = (code: string): string => `${offeringPath(code)}/check-your-mail`;
