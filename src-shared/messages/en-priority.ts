export const priority = {} as const;
